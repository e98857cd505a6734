#include "calibration/projector/captured_albedo.h"

#include <algorithm>

namespace penumbra {
namespace {

/// The sum of weights from which the captures replace a stand-in wholly.
constexpr float fullyCovered = 0.003F;

/// How far a point may lie off the surface that a pixel saw, in pixels at that distance.
constexpr float sameSurfacePx = 4;

} // namespace

Vec4 ReflectanceMap::weightedAlbedoAt(const Vec3& point, const Vec3& normal) const {
    Vec4 sum = Vec4::Zero();
    const Vec3d inCamera = cameraFromSite * point.cast<double>();
    const std::optional<Vec2d> pixel = lens.pixelOf(inCamera);
    if (!pixel || (cameraFromSite.linear() * normal.cast<double>()).dot(inCamera) >= 0 || !(pixel->x() > -1) ||
        !(pixel->y() > -1) || pixel->x() >= weight.width || pixel->y() >= weight.height) {
        return sum;
    }
    const auto away = static_cast<float>(inCamera.norm());
    const auto tolerance = static_cast<float>(away * (sameSurfacePx / lens.fx + 0.002));
    const auto left = static_cast<int>(std::floor(pixel->x()));
    const auto top = static_cast<int>(std::floor(pixel->y()));
    for (int y = std::max(top, 0); y <= std::min(top + 1, weight.height - 1); ++y) {
        for (int x = std::max(left, 0); x <= std::min(left + 1, weight.width - 1); ++x) {
            if (std::abs(distance.at(x, y) - away) < tolerance) {
                const auto share = static_cast<float>((1 - std::abs(pixel->x() - x)) * (1 - std::abs(pixel->y() - y)));
                sum += share * weight.at(x, y) * albedo.at(x, y).homogeneous();
            }
        }
    }
    return sum;
}

CapturedAlbedo::CapturedAlbedo(std::vector<ReflectanceMap> maps) : maps_(std::move(maps)) {}

CapturedAlbedo::Sample CapturedAlbedo::at(const Vec3& point, const Vec3& normal) const {
    Vec4 sum = Vec4::Zero();
    for (const ReflectanceMap& map : maps_) {
        sum += map.weightedAlbedoAt(point, normal);
    }
    if (!(sum.w() > 1e-9F)) {
        return {};
    }
    return {sum.head<3>() / sum.w(), std::min(1.F, sum.w() / fullyCovered)};
}

} // namespace penumbra
