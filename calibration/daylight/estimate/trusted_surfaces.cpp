#include "calibration/daylight/estimate/trusted_surfaces.h"

#include "core/parallel.h"

#include <random>

namespace penumbra {
namespace {

/// Glass, water and polished metal show as black, as whiter than white, or as glints.
bool looksDiffuse(const DaylightModel& model, int x, int y) {
    const Image<DaylightModel::Pixel>& pixels = model.pixels();
    const DaylightModel::Pixel& pixel = pixels.at(x, y);
    const Vec3 view = (pixel.spot.position - model.position()).normalized();
    const bool underTripod = view.z() < -std::cos(radians(15.0F));
    if (underTripod || -view.dot(pixel.spot.normal) < 0.1F || luminance(pixel.albedo) < 0.03F ||
        pixel.albedo.maxCoeff() > 1) {
        return false;
    }
    const float own = luminance(pixel.albedo);
    const auto alike = [&](int column, int row) {
        const float other = luminance(pixels.at(column % pixels.width, std::clamp(row, 0, pixels.height - 1)).albedo);
        return other < 1.5F * own && own < 1.5F * other;
    };
    return alike(x + 1, y) && alike(x + pixels.width - 1, y) && alike(x, y - 1) && alike(x, y + 1);
}

bool isTrusted(const DaylightModel& model, const std::vector<TrustDab>& dabs, int x, int y) {
    const DaylightModel::Pixel& pixel = model.pixels().at(x, y);
    if (!pixel.sound || pixel.albedo.minCoeff() <= 1e-3F) {
        return false;
    }
    const Vec3d position = pixel.spot.position.cast<double>();
    const auto last = std::find_if(dabs.rbegin(), dabs.rend(), [&](const TrustDab& dab) {
        return (dab.centre - position).squaredNorm() <= dab.radius * dab.radius;
    });
    return last != dabs.rend() ? last->trusted : looksDiffuse(model, x, y);
}

} // namespace

TrustedSurfaces findTrusted(const DaylightModel& model, const std::vector<TrustDab>& dabs) {
    const Image<DaylightModel::Pixel>& pixels = model.pixels();
    const RgbImage black(pixels.width, pixels.height, Rgb::Zero());
    TrustedSurfaces trusted{{}, {black, black, model.skyTerm().irradiance, black}};
    parallelFor(pixels.height, [&](int y) {
        for (int x = 0; x < pixels.width; ++x) {
            trusted.maps.albedo.at(x, y) = pixels.at(x, y).albedo;
            trusted.maps.normals.at(x, y) = pixels.at(x, y).spot.normal;
            trusted.maps.trust.at(x, y) = Rgb::Constant(isTrusted(model, dabs, x, y) ? 1 : 0);
        }
    });
    // A pixel comes early in proportion to the area that it shows, within bounds, so that the samples do not crowd
    // round the probe where one passer-by would cover them.
    std::minstd_rand random(1);
    std::vector<std::pair<float, int>> order;
    for (int i = 0; i < std::ssize(pixels.pixels); ++i) {
        const float chance = static_cast<float>(random() % 65536 + 1);
        if (trusted.maps.trust.pixels[i].x() > 0) {
            const float distance = (pixels.pixels[i].spot.position - model.position()).norm();
            const float area = latLongSolidAngle(i / pixels.width, pixels.width, pixels.height) * distance;
            order.emplace_back(chance / area, i);
        }
    }
    std::ranges::sort(order);
    trusted.pixels.reserve(order.size());
    for (const auto& [rank, pixel] : order) {
        trusted.pixels.push_back(pixel);
    }
    return trusted;
}

} // namespace penumbra
