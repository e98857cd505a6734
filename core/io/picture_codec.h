#pragma once

#include "core/error.h"
#include "core/image.h"

#include <QImage>

namespace penumbra {

/// Whether the first bytes of a file are those of a picture with integer samples that `decodePicture` knows.
bool isIntegerPicture(const QByteArray& firstBytes);

/// Decodes PNG, JPEG or another of Qt's formats as stored: no colour profile or EXIF orientation is applied.
/// Problems name `file`. Throws InputError.
QImage decodePicture(const QByteArray& bytes, const Path& file);

struct ReducedPicture {
    QImage image;
    QSize fullSize;
};

/// As `decodePicture`, but made smaller if it does not fit a square.
ReducedPicture decodeReducedPicture(const QByteArray& bytes, const Path& file, int longestSide);

QByteArray encodePng(const QImage& image);

Rgba8Image toRgba8(const QImage& image);

} // namespace penumbra
