#pragma once

#include <QStringList>

namespace penumbra {

/// The choice that `typed` is most likely a slip for, or an empty string if none is near.
QString nearestSpelling(const QString& typed, const QStringList& choices);

} // namespace penumbra
