#include "calibration/projector/captured_albedo.h"

#include <algorithm>

namespace penumbra {
namespace {

/// The sum of weights from which the captures replace a stand-in wholly.
constexpr float fullyCovered = 0.05F;

/// How far a point may lie off the surface that a pixel saw, in pixels at that distance.
constexpr float sameSurfacePx = 4;

/// The weighted albedo of the four nearest pixels that saw the point's surface, and the sum of their weights.
Vec4 weightedAlbedoIn(const ReflectanceMap& map, const Vec3& point, const Vec3& normal) {
    Vec4 sum = Vec4::Zero();
    const Vec3d inCamera = map.cameraFromSite * point.cast<double>();
    const std::optional<Vec2d> pixel = map.lens.pixelOf(inCamera);
    if (!pixel || (map.cameraFromSite.linear() * normal.cast<double>()).dot(inCamera) >= 0 || !(pixel->x() > -1) ||
        !(pixel->y() > -1) || pixel->x() >= map.weight.width || pixel->y() >= map.weight.height) {
        return sum;
    }
    const auto distance = static_cast<float>(inCamera.norm());
    const auto tolerance = static_cast<float>(distance * (sameSurfacePx / map.lens.fx + 0.002));
    const auto left = static_cast<int>(std::floor(pixel->x()));
    const auto top = static_cast<int>(std::floor(pixel->y()));
    for (int y = std::max(top, 0); y <= std::min(top + 1, map.weight.height - 1); ++y) {
        for (int x = std::max(left, 0); x <= std::min(left + 1, map.weight.width - 1); ++x) {
            if (std::abs(map.distance.at(x, y) - distance) < tolerance) {
                const auto share = static_cast<float>((1 - std::abs(pixel->x() - x)) * (1 - std::abs(pixel->y() - y)));
                sum += share * map.weight.at(x, y) * map.albedo.at(x, y).homogeneous();
            }
        }
    }
    return sum;
}

} // namespace

CapturedAlbedo::CapturedAlbedo(std::vector<ReflectanceMap> maps) : maps_(std::move(maps)) {}

CapturedAlbedo::Sample CapturedAlbedo::at(const Vec3& point, const Vec3& normal) const {
    Vec4 sum = Vec4::Zero();
    for (const ReflectanceMap& map : maps_) {
        sum += weightedAlbedoIn(map, point, normal);
    }
    if (!(sum.w() > 1e-9F)) {
        return {};
    }
    return {sum.head<3>() / sum.w(), std::min(1.F, sum.w() / fullyCovered)};
}

} // namespace penumbra
