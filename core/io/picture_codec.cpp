#include "core/io/picture_codec.h"

#include "core/io/files.h"

#include <QBuffer>
#include <QImageReader>
#include <QImageWriter>

#include <cstring>
#include <limits>

namespace penumbra {
namespace {

/// A JPEG decoder fills what is missing with grey and reports success. Segments are stepped over, because a
/// thumbnail inside one has an end marker of its own.
bool jpegReachesItsEnd(const QByteArray& bytes) {
    const auto byte = [&](qsizetype at) { return static_cast<std::uint8_t>(bytes.at(at)); };
    for (qsizetype at = bytes.indexOf('\xff', 2); at >= 0 && at + 1 < bytes.size(); at = bytes.indexOf('\xff', at)) {
        const int marker = byte(at + 1);
        if (marker == 0xD9) {
            return true;
        }
        const bool hasLength = marker >= 0xC0 && marker != 0xFF && (marker < 0xD0 || marker > 0xD8);
        at += hasLength && at + 3 < bytes.size() ? 2 + byte(at + 2) * 256 + byte(at + 3) : 1;
    }
    return false;
}

QByteArray formatOf(QByteArray bytes) {
    // Asking Qt loads every plug-in, which the commonest format can do without.
    if (bytes.startsWith("\x89PNG")) {
        return "png";
    }
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    return QImageReader::imageFormat(&buffer);
}

} // namespace

bool isIntegerPicture(const QByteArray& firstBytes) {
    static const QByteArrayList stills{"png", "jpeg", "jpg", "bmp", "pbm", "pgm", "ppm", "tiff", "tif", "webp"};
    return stills.contains(formatOf(firstBytes));
}

QImage decodePicture(const QByteArray& bytes, const Path& file) {
    return decodeReducedPicture(bytes, file, std::numeric_limits<int>::max()).image;
}

ReducedPicture decodeReducedPicture(const QByteArray& bytes, const Path& file, int longestSide) {
    QByteArray format = formatOf(bytes);
    if (format.isEmpty() && extensionOf(file) == ".tga") {
        format = "tga"; // which has no signature
    }
    if (format.isEmpty()) {
        throw InputError(file, FileText::tr("This is not a picture of a known kind."),
                         FileText::tr("Use PNG, JPEG or OpenEXR."));
    }
    if ((format.startsWith("jp") && !jpegReachesItsEnd(bytes)) || (format == "png" && !bytes.contains("IEND"))) {
        throw damagedFile(file);
    }
    QBuffer buffer;
    buffer.setData(bytes);
    QImageReader::setAllocationLimit(1100);
    QImageReader reader(&buffer, format);
    reader.setAutoTransform(false);
    const QSize size = reader.size();
    if (size.isValid()) {
        requireSaneSize(file, size.width(), size.height());
    }
    const bool reduce = std::max(size.width(), size.height()) > longestSide;
    const QSize reduced = reduce ? size.scaled(longestSide, longestSide, Qt::KeepAspectRatio).expandedTo({1, 1}) : size;
    if (reduce && format.startsWith("jp")) {
        reader.setScaledSize(reduced); // which skips most of the decoder's work
    }
    QImage image = reader.read();
    if (image.isNull()) {
        throw damagedFile(file, reader.errorString());
    }
    if (reduce) {
        return {image.scaled(reduced, Qt::IgnoreAspectRatio, Qt::SmoothTransformation), size};
    }
    return {image, image.size()};
}

QByteArray encodePng(const QImage& image) {
    QBuffer buffer;
    QImageWriter writer(&buffer, "png");
    writer.setCompression(25); // several times faster than the default, and nearly as small on noisy video
    if (!writer.write(image)) {
        throw std::runtime_error(writer.errorString().toStdString());
    }
    return buffer.data();
}

Rgba8Image toRgba8(const QImage& image) {
    const QImage converted = image.convertToFormat(QImage::Format_RGBA8888);
    Rgba8Image result(image.width(), image.height(), {});
    for (int y = 0; y < result.height; ++y) {
        std::memcpy(&result.at(0, y), converted.constScanLine(y), sizeof(Rgba8) * result.width);
    }
    return result;
}

} // namespace penumbra
