#include "core/io/photograph_file.h"

#include "core/io/exif_tags.h"
#include "core/io/files.h"
#include "core/io/picture_codec.h"
#include "core/io/raw_file.h"

#include <set>

namespace penumbra {
namespace {

Rgb8Image packedBytes(QImage image) {
    if (image.format() != QImage::Format_RGB32) {
        image.convertTo(QImage::Format_ARGB32);
    }
    Rgb8Image packed(image.width(), image.height(), {});
    for (int y = 0; y < packed.height; ++y) {
        const auto* row = reinterpret_cast<const QRgb*>(image.constScanLine(y));
        std::transform(row, row + packed.width, &packed.at(0, y), [](QRgb pixel) {
            return std::array{static_cast<std::uint8_t>(qRed(pixel)), static_cast<std::uint8_t>(qGreen(pixel)),
                              static_cast<std::uint8_t>(qBlue(pixel))};
        });
    }
    return packed;
}

Rgb16Image packedWords(QImage image) {
    image.convertTo(QImage::Format_RGBA64);
    Rgb16Image packed(image.width(), image.height(), {});
    for (int y = 0; y < packed.height; ++y) {
        const auto* row = reinterpret_cast<const QRgba64*>(image.constScanLine(y));
        std::transform(row, row + packed.width, &packed.at(0, y),
                       [](QRgba64 pixel) { return std::array{pixel.red(), pixel.green(), pixel.blue()}; });
    }
    return packed;
}

} // namespace

bool isRawPhotograph(const Path& file) {
    static const std::set<std::string> endings{".3fr", ".arw", ".cr2", ".cr3", ".crw", ".dcr", ".dng", ".erf",
                                               ".iiq", ".kdc", ".mef", ".mos", ".mrw", ".nef", ".nrw", ".orf",
                                               ".pef", ".raf", ".raw", ".rw2", ".rwl", ".sr2", ".srf", ".srw"};
    return endings.contains(extensionOf(file));
}

bool isPhotograph(const Path& file) {
    static const std::set<std::string> endings{".jpg", ".jpeg", ".jpe", ".png", ".tif", ".tiff"};
    return endings.contains(extensionOf(file)) || isRawPhotograph(file);
}

PhotographTags readPhotographTags(const Path& file) {
    PhotographTags tags = isRawPhotograph(file) ? readRawTags(file) : readExifTags(file);
    for (double* number : {&tags.seconds, &tags.fNumber, &tags.iso}) {
        *number = std::isfinite(*number) && *number > 0 ? *number : 0;
    }
    return tags;
}

PhotographPreview readPhotographPreview(const Path& file, int longestSide) {
    const ReducedPicture reduced = isRawPhotograph(file) ? readRawPreview(file, longestSide)
                                                         : decodeReducedPicture(readBytes(file), file, longestSide);
    return {toRgba8(reduced.image), reduced.fullSize.width(), reduced.fullSize.height()};
}

Photograph readPhotograph(const Path& file, const Path& balancedAs) {
    if (isRawPhotograph(file)) {
        return readRaw(file, isRawPhotograph(balancedAs) ? balancedAs : file);
    }
    QImage image = decodePicture(readBytes(file), file);
    if (image.depth() >= 64 || image.format() == QImage::Format_Grayscale16) {
        return packedWords(std::move(image));
    }
    return packedBytes(std::move(image));
}

} // namespace penumbra
