#include "core/io/raw_file.h"

#include "core/io/files.h"
#include "core/response.h"

#include <QDateTime>
#include <libraw/libraw.h>

#include <memory>

namespace penumbra {
namespace {

std::unique_ptr<LibRaw> openRaw(const Path& file) {
    requireFile(file);
    auto raw = std::make_unique<LibRaw>(LIBRAW_OPIONS_NO_DATAERR_CALLBACK);
    const int status = raw->open_file(file.c_str());
    if (status == LIBRAW_FILE_UNSUPPORTED) {
        throw InputError(file, FileText::tr("This RAW file is damaged, or from a camera that is not known."),
                         FileText::tr("Copy it again, or convert it to DNG."));
    }
    if (status != LIBRAW_SUCCESS) {
        throw damagedFile(file, LibRaw::strerror(status));
    }
    requireSaneSize(file, raw->imgdata.sizes.width, raw->imgdata.sizes.height);
    return raw;
}

/// Nothing here may depend on what the picture shows, or a bracket's exposures would be developed differently.
Rgb16Image developRaw(LibRaw& raw, const Path& file) {
    libraw_output_params_t& settings = raw.imgdata.params;
    settings.no_auto_bright = 1;
    settings.adjust_maximum_thr = 0;
    settings.user_flip = 0;
    settings.user_qual = 0; // bilinear, which keeps a small lamp's energy
    settings.output_bps = 16;
    settings.gamm[0] = settings.gamm[1] = 1;
    int status = raw.unpack();
    status = status == LIBRAW_SUCCESS ? raw.dcraw_process() : status;
    if (status != LIBRAW_SUCCESS || raw.error_count() > 0) {
        throw damagedFile(file, status == LIBRAW_SUCCESS ? "" : LibRaw::strerror(status));
    }
    int width = 0;
    int height = 0;
    int channels = 0;
    int bits = 0;
    raw.get_mem_image_format(&width, &height, &channels, &bits);
    std::vector<std::uint16_t> linear(static_cast<std::size_t>(width) * height * channels);
    raw.copy_mem_image(linear.data(), 2 * width * channels, 0);

    std::vector<std::uint16_t> coded(65536);
    for (int value = 0; value < 65536; ++value) {
        coded[value] = std::lround(65535 * Response().encode(value / 65535.0F));
    }
    Rgb16Image image(width, height, {});
    for (std::size_t i = 0; i < image.pixels.size(); ++i) {
        for (int channel = 0; channel < 3; ++channel) {
            image.pixels[i][channel] = coded[linear[i * channels + std::min(channel, channels - 1)]];
        }
    }
    return image;
}

void takeRawBalance(LibRaw& raw, const LibRaw& from) {
    if (const float* asShot = from.imgdata.color.cam_mul; asShot[0] > 0 && asShot[1] > 0) {
        std::copy_n(asShot, 4, raw.imgdata.params.user_mul);
    }
}

} // namespace

PhotographTags readRawTags(const Path& file) {
    const auto raw = openRaw(file);
    const libraw_imgother_t& other = raw->imgdata.other;
    const int flip = raw->imgdata.sizes.flip;
    return {.seconds = other.shutter,
            .fNumber = other.aperture,
            .iso = other.iso_speed,
            .quarterTurns = flip == 6 ? 1 : (flip == 3 ? 2 : (flip == 5 ? 3 : 0)),
            .takenAt = QDateTime::fromSecsSinceEpoch(other.timestamp).toString("yyyy:MM:dd hh:mm:ss")};
}

ReducedPicture readRawPreview(const Path& file, int longestSide) {
    const auto raw = openRaw(file);
    const QSize fullSize(raw->imgdata.sizes.width, raw->imgdata.sizes.height);
    raw->imgdata.params.half_size = 1;
    takeRawBalance(*raw, *raw);
    const Rgb16Image half = developRaw(*raw, file);
    QImage image(half.width, half.height, QImage::Format_RGB32);
    for (int y = 0; y < half.height; ++y) {
        std::transform(&half.at(0, y), &half.at(0, y) + half.width, reinterpret_cast<QRgb*>(image.scanLine(y)),
                       [](const auto& pixel) { return qRgb(pixel[0] / 257, pixel[1] / 257, pixel[2] / 257); });
    }
    return {image.scaled(longestSide, longestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation), fullSize};
}

Rgb16Image readRaw(const Path& file, const Path& balancedAs) {
    const auto raw = openRaw(file);
    takeRawBalance(*raw, *openRaw(balancedAs));
    return developRaw(*raw, file);
}

} // namespace penumbra
