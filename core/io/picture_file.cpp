#include "core/io/picture_file.h"

#include "core/frame_colour.h"
#include "core/io/exr_file.h"
#include "core/io/files.h"
#include "core/io/picture_codec.h"
#include "core/io/radiance_file.h"

#include <cstring>

namespace penumbra {
namespace {

constexpr qint64 signatureBytes = 4096;

template <class Sample>
Sample sampleAt(const Frame& frame, std::size_t index) {
    Sample sample;
    std::memcpy(&sample, &frame.bytes[index * sizeof(Sample)], sizeof(Sample));
    return sample;
}

/// Copies the green samples, and returns by how much the others differ from them on average.
template <class Sample>
double copyGreen(const Frame& from, Frame& to) {
    const std::size_t count = static_cast<std::size_t>(from.width) * from.height;
    double difference = 0;
    for (std::size_t i = 0; i < count; ++i) {
        const auto [r, g, b, alpha] = sampleAt<std::array<Sample, 4>>(from, i);
        difference += std::abs(r - g) + std::abs(b - g);
        std::memcpy(&to.bytes[i * sizeof(Sample)], &g, sizeof(Sample));
    }
    return difference / (2.0 * count);
}

Frame frameOf(const RgbImage& image, const Path& file, Warnings& warnings) {
    Frame frame(image.width, image.height, 4, SampleType::F32);
    int repairs = 0;
    for (std::size_t i = 0; i < image.pixels.size(); ++i) {
        Vec4 pixel = image.pixels[i].homogeneous();
        if (!pixel.allFinite()) {
            constexpr float largestHalf = 65504;
            pixel = pixel.unaryExpr([](float v) { return std::isfinite(v) ? v : (v > 0 ? largestHalf : 0); }).eval();
            ++repairs;
        }
        std::memcpy(&frame.bytes[i * sizeof(Vec4)], pixel.data(), sizeof(Vec4));
    }
    if (repairs > 0) {
        warnings.push_back({file, FileText::tr("Pixels that are NaN or infinite: %1.").arg(repairs),
                            FileText::tr("They were set to black and white.")});
    }
    return frame;
}

Frame frameOf(QImage image, bool keepGrey) {
    const bool deep = image.depth() == 64 || image.format() == QImage::Format_Grayscale16;
    const bool grey = keepGrey && image.pixelFormat().colorModel() == QPixelFormat::Grayscale;
    if (!grey) {
        image.convertTo(deep ? QImage::Format_RGBA64 : QImage::Format_RGBA8888);
    }
    Frame frame(image.width(), image.height(), grey ? 1 : 4, deep ? SampleType::U16 : SampleType::U8);
    for (int y = 0; y < frame.height; ++y) {
        std::memcpy(&frame.bytes[y * frame.rowBytes()], image.constScanLine(y), frame.rowBytes());
    }
    if (!grey) {
        makeOpaque(frame);
    }
    return frame;
}

} // namespace

bool isPictureFile(const Path& file) {
    const QByteArray start = readBytes(file, signatureBytes);
    return isExr(start) || isRadiance(start) || isIntegerPicture(start);
}

void makeOpaque(Frame& frame) {
    const std::size_t sampleBytes = frame.type == SampleType::U16 ? 2 : 1;
    for (std::size_t alpha = 3 * sampleBytes; alpha < frame.bytes.size(); alpha += 4 * sampleBytes) {
        frame.bytes[alpha] = frame.bytes[alpha + sampleBytes - 1] = 255;
    }
}

Frame mosaicOf(const Frame& grey, const Path& file) {
    Frame mosaic(grey.width, grey.height, 1, grey.type);
    const double colourfulness = grey.type == SampleType::U8    ? copyGreen<std::uint8_t>(grey, mosaic) / 255
                                 : grey.type == SampleType::U16 ? copyGreen<std::uint16_t>(grey, mosaic) / 65535
                                                                : copyGreen<float>(grey, mosaic);
    // A lossy codec leaves grey a level or so off.
    if (colourfulness > 1.5 / 255) {
        throw InputError(file, FileText::tr("The picture is in colour, but the video is said to be a Bayer mosaic."),
                         FileText::tr("Remove \"bayer\" from the video, or use the camera's raw frames."));
    }
    return mosaic;
}

Frame readPicture(const Path& file, bool mosaic, Warnings& warnings) {
    const QByteArray start = readBytes(file, signatureBytes);
    Frame frame = isExr(start)        ? frameOf(readExr(file, warnings).image, file, warnings)
                  : isRadiance(start) ? frameOf(readRadiance(file), file, warnings)
                                      : frameOf(decodePicture(readBytes(file), file), mosaic);
    if (mosaic && frame.channels != 1) {
        return mosaicOf(frame, file);
    }
    return frame;
}

void writePicture(const Path& file, const Frame& picture) {
    const bool linear = picture.type == SampleType::F32;
    const std::string extension = linear ? ".exr" : ".png";
    if (extensionOf(file) != extension) {
        throw InputError(file, FileText::tr("This picture cannot be written in the format that the name asks for."),
                         FileText::tr("End the name with %1.").arg(QString::fromStdString(extension)));
    }
    if (linear) {
        writeExr(file, linearPicture(picture, Bayer::None, {}));
        return;
    }
    const bool deep = picture.type == SampleType::U16;
    const QImage::Format grey = deep ? QImage::Format_Grayscale16 : QImage::Format_Grayscale8;
    const QImage::Format colour = deep ? QImage::Format_RGBX64 : QImage::Format_RGBX8888;
    const QImage image(picture.bytes.data(), picture.width, picture.height, static_cast<qsizetype>(picture.rowBytes()),
                       picture.channels == 1 ? grey : colour);
    writeBytes(file, encodePng(image));
}

} // namespace penumbra
