#include "core/io/exif_tags.h"

#include "core/io/files.h"

#include <QtEndian>
#include <libexif/exif-data.h>
#include <tiffio.h>

#include <memory>
#include <optional>

namespace penumbra {
namespace {

int quarterTurnsOfOrientation(int orientation) {
    return orientation == 6 ? 1 : orientation == 3 ? 2 : orientation == 8 ? 3 : 0;
}

/// The block as libexif takes it, from a JPEG's APP1 segment or a PNG's eXIf chunk.
QByteArray exifBlockOf(const QByteArray& bytes) {
    const QByteArray signature("Exif\0\0", 6);
    if (!bytes.startsWith("\x89PNG")) {
        const qsizetype at = bytes.indexOf(signature);
        return at < 0 ? QByteArray() : bytes.mid(at, 0xFFFE);
    }
    for (qsizetype at = 8; at + 8 <= bytes.size();) {
        const qsizetype length = qFromBigEndian<quint32>(bytes.constData() + at);
        if (bytes.mid(at + 4, 4) == "eXIf") {
            const QByteArray block = bytes.mid(at + 8, length);
            return block.startsWith(signature) ? block : signature + block;
        }
        at += length + 12;
    }
    return {};
}

std::optional<double> exifNumber(ExifData* data, ExifTag tag) {
    const ExifEntry* entry = exif_data_get_entry(data, tag);
    if (entry == nullptr || entry->data == nullptr || entry->size < exif_format_get_size(entry->format)) {
        return std::nullopt;
    }
    const ExifByteOrder order = exif_data_get_byte_order(data);
    const auto quotient = [](auto fraction) { return 1.0 * fraction.numerator / fraction.denominator; };
    switch (entry->format) {
    case EXIF_FORMAT_SHORT:
        return exif_get_short(entry->data, order);
    case EXIF_FORMAT_LONG:
        return exif_get_long(entry->data, order);
    case EXIF_FORMAT_RATIONAL:
        return quotient(exif_get_rational(entry->data, order));
    case EXIF_FORMAT_SRATIONAL:
        return quotient(exif_get_srational(entry->data, order));
    default:
        return std::nullopt;
    }
}

PhotographTags tagsInExifBlock(const QByteArray& block) {
    const std::unique_ptr<ExifData, decltype(&exif_data_unref)> data(exif_data_new(), exif_data_unref);
    // Some writers put the tags in the wrong directory, where libexif would otherwise drop them.
    exif_data_unset_option(data.get(), EXIF_DATA_OPTION_FOLLOW_SPECIFICATION);
    exif_data_unset_option(data.get(), EXIF_DATA_OPTION_IGNORE_UNKNOWN_TAGS);
    exif_data_load_data(data.get(), reinterpret_cast<const unsigned char*>(block.constData()), block.size());
    const auto number = [&](ExifTag tag) { return exifNumber(data.get(), tag); };
    const auto apexTime = number(EXIF_TAG_SHUTTER_SPEED_VALUE);
    const double orientation = number(EXIF_TAG_ORIENTATION).value_or(1);
    PhotographTags tags{.seconds = number(EXIF_TAG_EXPOSURE_TIME).value_or(apexTime ? std::exp2(-*apexTime) : 0),
                        .fNumber = number(EXIF_TAG_FNUMBER).value_or(0),
                        .iso = number(EXIF_TAG_ISO_SPEED_RATINGS).value_or(0),
                        .quarterTurns =
                            std::abs(orientation) < 9 ? quarterTurnsOfOrientation(static_cast<int>(orientation)) : 0};
    if (const ExifEntry* entry = exif_data_get_entry(data.get(), EXIF_TAG_DATE_TIME_ORIGINAL);
        entry != nullptr && entry->data != nullptr) {
        tags.takenAt = QString::fromLatin1(reinterpret_cast<const char*>(entry->data), std::min(entry->size, 19U));
    }
    return tags;
}

/// libexif reads only the first 64 kB, and a TIFF's directories usually follow its pixels.
PhotographTags tagsInTiff(const Path& file) {
    const std::unique_ptr<TIFFOpenOptions, decltype(&TIFFOpenOptionsFree)> options(TIFFOpenOptionsAlloc(),
                                                                                   TIFFOpenOptionsFree);
    const auto silent = [](TIFF*, void*, const char*, const char*, va_list) { return 1; };
    TIFFOpenOptionsSetErrorHandlerExtR(options.get(), silent, nullptr);
    TIFFOpenOptionsSetWarningHandlerExtR(options.get(), silent, nullptr);
    const std::unique_ptr<TIFF, decltype(&TIFFClose)> tiff(TIFFOpenExt(file.c_str(), "r", options.get()), TIFFClose);
    PhotographTags tags;
    if (!tiff) {
        return tags;
    }
    std::uint16_t orientation = 1;
    TIFFGetField(tiff.get(), TIFFTAG_ORIENTATION, &orientation);
    tags.quarterTurns = quarterTurnsOfOrientation(orientation);
    toff_t directory = 0;
    if (TIFFGetField(tiff.get(), TIFFTAG_EXIFIFD, &directory) == 0 ||
        TIFFReadEXIFDirectory(tiff.get(), directory) == 0) {
        return tags;
    }
    for (const auto& [tag, number] :
         {std::pair(EXIFTAG_EXPOSURETIME, &tags.seconds), std::pair(EXIFTAG_FNUMBER, &tags.fNumber)}) {
        if (float value = 0; TIFFGetField(tiff.get(), tag, &value) != 0) {
            *number = value;
        }
    }
    std::uint16_t count = 0;
    if (const std::uint16_t* speeds = nullptr;
        TIFFGetField(tiff.get(), EXIFTAG_ISOSPEEDRATINGS, &count, &speeds) != 0 && count > 0) {
        tags.iso = *speeds;
    }
    if (const char* time = nullptr; TIFFGetField(tiff.get(), EXIFTAG_DATETIMEORIGINAL, &time) != 0) {
        tags.takenAt = QString::fromLatin1(time);
    }
    return tags;
}

} // namespace

PhotographTags readExifTags(const Path& file) {
    const QByteArray start = readBytes(file, 1 << 18);
    if (start.startsWith("II") || start.startsWith("MM")) {
        return tagsInTiff(file);
    }
    return tagsInExifBlock(exifBlockOf(start.startsWith("\x89PNG") ? readBytes(file) : start));
}

} // namespace penumbra
