#include "capture/simulated/emitters.h"

#include "capture/simulated/surface.h"

namespace penumbra {
namespace {

/// Twice the area, along the normal.
Vec3 areaVector(const Mesh& mesh, int triangle) {
    const auto corner = [&](int k) { return mesh.vertices[mesh.indices[3 * triangle + k]].position; };
    return (corner(1) - corner(0)).cross(corner(2) - corner(0));
}

} // namespace

std::pair<int, float> WeightedChoice::pick(float number) const {
    const double target = number * total();
    const auto chosen = std::min(std::ranges::upper_bound(sums_, target), sums_.end() - 1);
    const double before = chosen == sums_.begin() ? 0 : *(chosen - 1);
    return {static_cast<int>(chosen - sums_.begin()), *chosen > before ? (target - before) / (*chosen - before) : 0};
}

Lamps::Lamps(const Model& model, int onlyMesh) : model_(model) {
    for (int index = 0; index < std::ssize(model.meshes); ++index) {
        const Mesh& mesh = model.meshes[index];
        const float brightness = luminance(mesh.material.emission);
        if (brightness <= 0 || (onlyMesh >= 0 && index != onlyMesh)) {
            continue;
        }
        for (int triangle = 0; triangle < std::ssize(mesh.indices) / 3; ++triangle) {
            meshAndTriangle_.emplace_back(index, triangle);
            choice_.add(brightness * areaVector(mesh, triangle).norm() / 2);
        }
    }
}

LampPoint Lamps::pointAt(const Vec2& square) const {
    const auto [chosen, across] = choice_.pick(square.x());
    const auto [mesh, triangle] = meshAndTriangle_[chosen];
    const float along = std::sqrt(square.y());
    const Vec3 normal = areaVector(model_.meshes[mesh], triangle).normalized();
    const Vertex vertex = surfaceAt(model_, {0, mesh, triangle, along * Vec2(1 - across, across), normal});
    return {vertex.position, normal, emissionAt(model_.meshes[mesh].material, vertex.uv), densityPerArea(mesh)};
}

float Lamps::densityPerArea(int mesh) const {
    return static_cast<float>(luminance(model_.meshes[mesh].material.emission) / choice_.total());
}

Sky::Sky(const RgbImage& map) : map_(map) {
    for (int y = 0; y < map.height; ++y) {
        const float solidAngle = latLongSolidAngle(y, map.width, map.height);
        for (int x = 0; x < map.width; ++x) {
            choice_.add(luminance(map.at(x, y)) * solidAngle);
        }
    }
}

Rgb Sky::radiance(const Vec3& direction) const {
    const Vec2 uv = latLongUv(direction);
    return map_.at(std::clamp(static_cast<int>(uv.x() * map_.width), 0, map_.width - 1),
                   std::clamp(static_cast<int>(uv.y() * map_.height), 0, map_.height - 1));
}

Vec3 Sky::directionAt(const Vec2& square) const {
    const auto [pixel, across] = choice_.pick(square.x());
    const int row = pixel / map_.width;
    const float step = pi / map_.height;
    const float height = std::lerp(std::cos(row * step), std::cos((row + 1) * step), square.y());
    return latLongDirection({(pixel % map_.width + across) / map_.width, std::acos(height) / pi});
}

float Sky::densityPerSolidAngle(const Rgb& radiance) const {
    return choice_.total() > 0 ? static_cast<float>(luminance(radiance) / choice_.total()) : 0;
}

} // namespace penumbra
