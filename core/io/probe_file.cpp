#include "core/io/probe_file.h"

#include "core/io/exr_file.h"
#include "core/io/files.h"
#include "core/io/radiance_file.h"
#include "core/parallel.h"

#include <ImathBox.h>
#include <ImfEnvmap.h>

namespace penumbra {
namespace {

/// The finite values of one channel around a pixel, wrapping at the seam.
std::vector<float> finiteNeighbours(const RgbImage& image, int x, int y, int channel) {
    std::vector<float> values;
    for (int row = std::max(y - 1, 0); row <= std::min(y + 1, image.height - 1); ++row) {
        for (int column = x - 1; column <= x + 1; ++column) {
            const float value = image.at((column + image.width) % image.width, row)[channel];
            if (std::isfinite(value)) {
                values.push_back(std::max(value, 0.0F));
            }
        }
    }
    return values;
}

float repaired(const RgbImage& image, int x, int y, int channel) {
    const float value = image.at(x, y)[channel];
    if (std::isfinite(value) || value < 0) {
        return std::max(value, 0.0F);
    }
    std::vector<float> around = finiteNeighbours(image, x, y, channel);
    if (around.empty()) {
        return 0;
    }
    std::ranges::sort(around);
    // Infinity is a lamp that overflowed, so it is at least as bright as anything beside it.
    return std::isinf(value) ? around.back() : around[around.size() / 2];
}

void repair(RgbImage& image, const Path& file, Warnings& warnings) {
    int notFinite = 0;
    int negative = 0;
    for (int y = 0; y < image.height; ++y) {
        for (int x = 0; x < image.width; ++x) {
            Rgb& pixel = image.at(x, y);
            if (!pixel.allFinite() || pixel.minCoeff() < 0) {
                ++(pixel.allFinite() ? negative : notFinite);
                pixel = Rgb(repaired(image, x, y, 0), repaired(image, x, y, 1), repaired(image, x, y, 2));
            }
        }
    }
    if (2 * static_cast<std::size_t>(notFinite) > image.pixels.size()) {
        throw InputError(file, FileText::tr("Most of the probe's pixels are NaN or infinite."),
                         FileText::tr("Export it again, with 32-bit floats."));
    }
    if (notFinite > 0) {
        warnings.push_back({file, FileText::tr("Pixels that are NaN or infinite: %1.").arg(notFinite),
                            FileText::tr("They were filled in from their neighbours.")});
    }
    if (negative > 0) {
        warnings.push_back({file, FileText::tr("Pixels with negative values: %1.").arg(negative),
                            FileText::tr("Those values were set to zero.")});
    }
}

Rgb bilinear(const RgbImage& image, const Imath::V2f& pixel) {
    const float x = std::clamp(pixel.x, 0.0F, image.width - 1.0F);
    const float y = std::clamp(pixel.y, 0.0F, image.height - 1.0F);
    const int left = static_cast<int>(x);
    const int top = static_cast<int>(y);
    const int right = std::min(left + 1, image.width - 1);
    const auto inRow = [&](int row) -> Rgb {
        return image.at(left, row) * (left + 1 - x) + image.at(right, row) * (x - left);
    };
    return inRow(top) * (top + 1 - y) + inRow(std::min(top + 1, image.height - 1)) * (y - top);
}

/// OpenEXR's maps have +Y up and +Z in the middle, and their outermost pixels are centred on the poles and seams.
RgbImage resampleEnvironment(const ExrPicture& picture) {
    const RgbImage& source = picture.image;
    const bool cube = picture.layout == ExrPicture::Layout::Cube;
    const Imath::Box2i window({0, 0}, {source.width - 1, source.height - 1});
    const int height = cube ? 2 * source.width : source.height;
    RgbImage map(2 * height, height, Rgb::Zero());
    parallelFor(height, [&](int y) {
        for (int x = 0; x < map.width; ++x) {
            const Vec3 world = latLongDirection({(x + 0.5F) / map.width, (y + 0.5F) / height});
            const Imath::V3f direction(world.y(), world.z(), world.x());
            if (cube) {
                Imf::CubeMapFace face{};
                Imath::V2f inFace;
                Imf::CubeMap::faceAndPixelPosition(direction, window, face, inFace);
                map.at(x, y) = bilinear(source, Imf::CubeMap::pixelPosition(face, window, inFace));
            } else {
                map.at(x, y) = bilinear(source, Imf::LatLongMap::pixelPosition(window, direction));
            }
        }
    });
    return map;
}

void requireShape(const ExrPicture& picture, const Path& file) {
    const int width = picture.image.width;
    const int height = picture.image.height;
    if (picture.layout == ExrPicture::Layout::Cube && height != 6 * width) {
        throw damagedFile(file, FileText::tr("a cube map must be six times as high as it is wide"));
    }
    if (picture.layout != ExrPicture::Layout::Cube && (height < 2 || std::abs(width - 2 * height) > 1 + height / 50)) {
        throw InputError(
            file,
            FileText::tr("The picture is %1 x %2 pixels, so it is not a map of every direction.")
                .arg(width)
                .arg(height),
            FileText::tr("Use a lat-long map, which is twice as wide as it is high, or an OpenEXR cube map."));
    }
}

RgbImage readLight(const Path& file, bool wholeSphere, Warnings& warnings) {
    const QByteArray start = readBytes(file, 16);
    if (!isExr(start) && !isRadiance(start)) {
        throw InputError(file, FileText::tr("This is not an OpenEXR or Radiance HDR picture."),
                         FileText::tr("A probe needs the full range of the light: use an .exr or .hdr file."));
    }
    ExrPicture picture = isExr(start) ? readExr(file, warnings) : ExrPicture{readRadiance(file)};
    if (wholeSphere || picture.layout != ExrPicture::Layout::Plain) {
        requireShape(picture, file);
    }
    repair(picture.image, file, warnings);
    RgbImage probe =
        picture.layout == ExrPicture::Layout::Plain ? std::move(picture.image) : resampleEnvironment(picture);
    if (std::ranges::none_of(probe.pixels, [](const Rgb& pixel) { return pixel.maxCoeff() > 0; })) {
        throw InputError(file, FileText::tr("The probe is black all over, so it gives no light."),
                         FileText::tr("Check its exposure, and export it again."));
    }
    return probe;
}

} // namespace

RgbImage readProbe(const Path& file, Warnings& warnings) {
    return readLight(file, true, warnings);
}

RgbImage readRadiancePicture(const Path& file, Warnings& warnings) {
    return readLight(file, false, warnings);
}

void writeProbe(const Path& file, const RgbImage& probe) {
    writeExr(file, probe);
}

} // namespace penumbra
