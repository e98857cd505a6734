#pragma once

#include "core/image.h"

#include <QImage>
#include <QRect>

namespace penumbra {

/// A copy of an 8-bit RGBA frame in the layout that Qt paints fastest.
inline QImage toImage(const Frame& frame) {
    return QImage(frame.bytes.data(), frame.width, frame.height, QImage::Format_RGBX8888)
        .convertToFormat(QImage::Format_RGB32);
}

/// The largest rectangle of a picture's shape in the middle of an area.
inline QRect fitted(const QSize& picture, const QRect& area) {
    QRect place(QPoint(), picture.scaled(area.size(), Qt::KeepAspectRatio));
    place.moveCenter(area.center());
    return place;
}

} // namespace penumbra
