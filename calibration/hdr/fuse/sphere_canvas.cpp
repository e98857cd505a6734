#include "calibration/hdr/fuse/sphere_canvas.h"

#include "core/parallel.h"

namespace penumbra::hdr {
namespace {

/// The logarithm of radiance, and last how far it is known, from 0 to 1.
using KnownImage = Image<Vec4>;

KnownImage halved(const KnownImage& fine) {
    KnownImage coarse((fine.width + 1) / 2, (fine.height + 1) / 2, Vec4::Zero());
    for (int y = 0; y < fine.height; ++y) {
        for (int x = 0; x < fine.width; ++x) {
            const Vec4& pixel = fine.at(x, y);
            coarse.at(x / 2, y / 2) += pixel.w() * pixel.head<3>().homogeneous();
        }
    }
    for (Vec4& pixel : coarse.pixels) {
        pixel << pixel.head<3>() / std::max(pixel.w(), 1e-20F), std::min(pixel.w() / 2, 1.0F);
    }
    return coarse;
}

/// A mean along a row over the same angle at every latitude, so that a filled pole has no spokes.
void smoothRow(std::vector<Vec4>& row, double polarAngle) {
    const int width = static_cast<int>(row.size());
    const int reach = std::min(static_cast<int>(2 / std::sin(polarAngle)), (width - 1) / 2);
    const std::vector<Vec4> before = row;
    Eigen::Vector4d sum = Eigen::Vector4d::Zero();
    for (int x = -reach; x <= reach; ++x) {
        sum += before[(x + width) % width].cast<double>();
    }
    for (int x = 0; x < width; ++x) {
        row[x] = (sum / (2 * reach + 1)).cast<float>();
        sum += (before[(x + reach + 1) % width] - before[(x - reach + width) % width]).cast<double>();
    }
}

/// Gortler's pull and push.
void fillFromCoarser(KnownImage& image) {
    if (image.width == 1) {
        return;
    }
    KnownImage coarse = halved(image);
    fillFromCoarser(coarse);
    std::vector<Vec4> row(image.width);
    for (int y = 0; y < image.height; ++y) {
        if (std::all_of(&image.at(0, y), &image.at(0, y) + image.width, [](const Vec4& p) { return p.w() >= 1; })) {
            continue;
        }
        for (int x = 0; x < image.width; ++x) {
            row[x] = sampleLatLong(coarse, Vec2d(x - 0.5, y - 0.5) / 2);
        }
        smoothRow(row, std::numbers::pi * (y + 0.5) / image.height);
        for (int x = 0; x < image.width; ++x) {
            Vec4& pixel = image.at(x, y);
            pixel = pixel.w() * pixel + (1 - pixel.w()) * row[x];
        }
    }
}

} // namespace

SphereCanvas::SphereCanvas(int width)
    : sums_(RgbImage(width, width / 2, Rgb::Zero())), weights_(width, width / 2, 0), clippedWeights_(weights_) {}

void SphereCanvas::add(const Source& source, double sourcePxPerRadian, const Progress& progress) {
    const int width = weights_.width;
    const int taps = std::clamp(static_cast<int>(std::ceil(1.3 * sourcePxPerRadian * 2 * pi / width)), 1, 64);
    std::vector<Vec2d> headings(static_cast<std::size_t>(width) * taps);
    for (int i = 0; i < width * taps; ++i) {
        const double azimuth = (0.5 - (i + 0.5) / (width * taps)) * 2 * std::numbers::pi;
        headings[i] = {std::cos(azimuth), std::sin(azimuth)};
    }
    const auto addRow = [&](int y) {
        for (int row = y * taps; row < (y + 1) * taps; ++row) {
            const double polar = (row + 0.5) / (weights_.height * taps) * std::numbers::pi;
            const double sine = std::sin(polar);
            const double cosine = std::cos(polar);
            for (int i = 0; i < width * taps; ++i) {
                const SphereSample sample = source({sine * headings[i].x(), sine * headings[i].y(), cosine});
                if (sample.weight > 0) {
                    const bool clipped = sample.measure == Measure::Clipped;
                    const float weight = sample.weight * static_cast<float>(sine) / (taps * taps);
                    const int x = i / taps;
                    sums_.radiance.at(x, y) += weight * sample.radiance;
                    weights_.at(x, y) += weight;
                    clippedWeights_.at(x, y) += clipped ? weight : 0;
                }
            }
        }
    };
    parallelFor(weights_.height, addRow, progress);
}

RadianceMap SphereCanvas::map() const {
    RadianceMap map = sums_;
    for (std::size_t i = 0; i < weights_.pixels.size(); ++i) {
        if (const float weight = weights_.pixels[i]; weight > 1e-20F) {
            map.radiance.pixels[i] /= weight;
            map.measure.pixels[i] = clippedWeights_.pixels[i] > 0.01F * weight ? Measure::Clipped : Measure::Good;
        } else {
            map.measure.pixels[i] = Measure::Unseen;
        }
    }
    fillUnseen(map);
    return map;
}

void fillUnseen(RadianceMap& latLong) {
    const auto unseen = std::ranges::count(latLong.measure.pixels, Measure::Unseen);
    if (unseen == 0 || unseen == std::ssize(latLong.measure.pixels)) {
        return;
    }
    const float floor = std::max(medianLuminance(latLong.radiance) / 1000, 1e-30F);
    KnownImage logs(latLong.width(), latLong.height(), Vec4::Zero());
    for (std::size_t i = 0; i < logs.pixels.size(); ++i) {
        if (latLong.measure.pixels[i] != Measure::Unseen) {
            logs.pixels[i] = latLong.radiance.pixels[i].homogeneous().array().max(floor).log();
            logs.pixels[i].w() = 1;
        }
    }
    fillFromCoarser(logs);
    for (std::size_t i = 0; i < logs.pixels.size(); ++i) {
        if (latLong.measure.pixels[i] == Measure::Unseen) {
            latLong.radiance.pixels[i] = logs.pixels[i].array().exp().head<3>();
        }
    }
}

RadianceMap resampled(const RadianceMap& latLong, int width, const Eigen::Matrix3d& newFromOld,
                      const Progress& progress) {
    if (width == latLong.width() && latLong.height() == width / 2 && newFromOld.isIdentity(1e-9)) {
        return latLong;
    }
    const auto pixelOf = [&](const Vec3d& direction) -> Vec2d {
        const Vec2d uv = latLongUv((newFromOld.transpose() * direction).cast<float>()).cast<double>();
        return uv.cwiseProduct(Vec2d(latLong.width(), latLong.height())).array() - 0.5;
    };
    SphereCanvas canvas(width);
    canvas.add(
        [&](const Vec3d& direction) {
            const Vec2d pixel = pixelOf(direction);
            return SphereSample{sampleLatLong(latLong.radiance, pixel), 1, nearestAt(latLong.measure, pixel)};
        },
        latLong.width() / (2 * pi), progress);
    RadianceMap map = canvas.map();
    if (std::ranges::count(latLong.measure.pixels, Measure::Unseen) > 0) {
        parallelFor(map.height(), [&](int y) {
            for (int x = 0; x < width; ++x) {
                if (nearestAt(latLong.measure, pixelOf(directionAt(Vec2d(x, y), width))) == Measure::Unseen) {
                    map.measure.at(x, y) = Measure::Unseen;
                }
            }
        });
    }
    return map;
}

} // namespace penumbra::hdr
