#pragma once

#include <QByteArray>

namespace penumbra {

/// An OBJ or MTL file as Assimp needs it, which silently skips what is indented, in capitals, in UTF-16 or written as
/// ".5", and stumbles on a remark after numbers.
QByteArray tidiedObjText(QByteArray bytes);

} // namespace penumbra
