#pragma once

#include "core/lens.h"

#include <QImage>

namespace penumbra {

/// A picture as an ideal pinhole would have taken it, with straight lines straight. It is drawn back far enough to show
/// all of the picture, up to 60 degrees off the axis. The picture may have any size; it stands for the lens's whole
/// one.
QImage straightenedPicture(const QImage& picture, const Lens& lens);

/// A square grid as it appears through a lens, for when there is no picture.
QImage gridThrough(const Lens& lens);

} // namespace penumbra
