#include "core/mesh_repair.h"

#include <numeric>
#include <span>
#include <string_view>
#include <unordered_map>

namespace penumbra {
namespace {

struct Corner {
    Vec3 faceNormal;
    float angle = 0;
};

Corner cornerAt(const std::vector<Vertex>& corners, std::size_t index) {
    const std::size_t first = index - index % 3;
    const Vec3d here = corners[index].position.cast<double>();
    const Vec3d toNext = corners[first + (index + 1) % 3].position.cast<double>() - here;
    const Vec3d toLast = corners[first + (index + 2) % 3].position.cast<double>() - here;
    const Vec3d cross = toNext.cross(toLast);
    return {cross.normalized().cast<float>(), static_cast<float>(std::atan2(cross.norm(), toNext.dot(toLast)))};
}

/// Weighting by the angle at the corner makes the result independent of how faces were cut into triangles.
void smoothAround(std::vector<Vertex>& corners, std::span<const std::uint32_t> atOnePlace, float creaseCosine) {
    // Comparing every pair is too slow at the tip of a huge fan, where the flat normal serves as well.
    constexpr std::size_t largestFan = 512;
    std::vector<Corner> fan;
    for (const std::uint32_t index : atOnePlace) {
        fan.push_back(cornerAt(corners, index));
    }
    for (std::size_t i = 0; i < fan.size(); ++i) {
        Vec3& normal = corners[atOnePlace[i]].normal;
        if (!normal.isZero()) {
            continue;
        }
        for (std::size_t other = 0; fan.size() <= largestFan && other < fan.size(); ++other) {
            if (fan[other].faceNormal.dot(fan[i].faceNormal) >= creaseCosine) {
                normal += fan[other].angle * fan[other].faceNormal;
            }
        }
        normal = normal.isZero() ? fan[i].faceNormal : normal.normalized();
    }
}

} // namespace

std::size_t dropUnsoundTriangles(Mesh& mesh) {
    std::size_t notFinite = 0;
    std::vector<std::uint32_t> kept;
    for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
        const auto corner = [&](int k) -> Vec3d { return mesh.vertices[mesh.indices[i + k]].position.cast<double>(); };
        const double area = (corner(1) - corner(0)).cross(corner(2) - corner(0)).norm();
        if (!std::isfinite(area)) {
            ++notFinite;
        } else if (area > 0) {
            kept.insert(kept.end(), &mesh.indices[i], &mesh.indices[i] + 3);
        }
    }
    mesh.indices = std::move(kept);
    return notFinite;
}

void fillMissingNormals(Mesh& mesh, float creaseDeg) {
    std::vector<Vertex> corners;
    corners.reserve(mesh.indices.size());
    for (const std::uint32_t index : mesh.indices) {
        corners.push_back(mesh.vertices[index]);
    }
    std::iota(mesh.indices.begin(), mesh.indices.end(), 0U);

    std::vector<std::uint32_t> byPlace = mesh.indices;
    const auto placeOf = [&](std::uint32_t index) {
        const Vec3& p = corners[index].position;
        return std::array{p.x(), p.y(), p.z()};
    };
    std::ranges::stable_sort(byPlace, {}, placeOf);
    for (auto first = byPlace.begin(); first != byPlace.end();) {
        const auto last = std::find_if(first, byPlace.end(), [&](auto i) { return placeOf(i) != placeOf(*first); });
        smoothAround(corners, {first, last}, std::cos(radians(creaseDeg)));
        first = last;
    }
    mesh.vertices = std::move(corners);
}

void joinIdenticalVertices(Mesh& mesh) {
    static_assert(sizeof(Vertex) == 11 * sizeof(float), "vertices are compared as bytes, so they may have no padding");
    std::unordered_map<std::string_view, std::uint32_t> known;
    known.reserve(mesh.vertices.size());
    std::vector<Vertex> joined;
    for (std::uint32_t& index : mesh.indices) {
        const Vertex& vertex = mesh.vertices[index];
        const auto [entry, added] =
            known.try_emplace({reinterpret_cast<const char*>(&vertex), sizeof(Vertex)}, joined.size());
        if (added) {
            joined.push_back(vertex);
        }
        index = entry->second;
    }
    mesh.vertices = std::move(joined);
}

} // namespace penumbra
