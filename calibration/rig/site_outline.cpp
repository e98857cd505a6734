#include "calibration/rig/site_outline.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace penumbra {
namespace {

constexpr std::size_t mostOutlineEdges = 20000;

/// A place to a tenth of a millimetre, so that vertices that were split for their normals are one again.
using WeldedPlace = std::array<std::int64_t, 3>;

WeldedPlace welded(const Vec3d& place) {
    return {std::llround(place.x() * 1e4), std::llround(place.y() * 1e4), std::llround(place.z() * 1e4)};
}

struct TriangleSide {
    std::uint32_t low = 0; ///< the numbers of its welded ends
    std::uint32_t high = 0;
    int mesh = 0;
    Vec3 normal; ///< as if the side ran from `low` to `high`, which makes the test of a crease blind to winding

    [[nodiscard]] auto ends() const { return std::pair(low, high); }
};

/// Fills `places` with the welded vertices.
std::vector<TriangleSide> sortedSides(const Model& model, std::vector<Vec3d>& places) {
    std::map<WeldedPlace, std::uint32_t> numbers;
    std::vector<TriangleSide> sides;
    int meshNumber = 0;
    for (const Mesh& mesh : model.meshes) {
        std::vector<std::uint32_t> numberOf;
        for (const Vertex& vertex : mesh.vertices) {
            const auto [entry, added] = numbers.try_emplace(welded(vertex.position.cast<double>()), places.size());
            if (added) {
                places.emplace_back(vertex.position.cast<double>());
            }
            numberOf.push_back(entry->second);
        }
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            const auto corner = [&](int k) { return numberOf[mesh.indices[i + k % 3]]; };
            const Vec3d area = (places[corner(1)] - places[corner(0)]).cross(places[corner(2)] - places[corner(0)]);
            const Vec3 normal = area.normalized().cast<float>();
            for (int k = 0; k < 3 && area.norm() > 0; ++k) {
                const std::uint32_t from = corner(k);
                const std::uint32_t to = corner(k + 1);
                sides.push_back({std::min(from, to), std::max(from, to), meshNumber, from < to ? normal : -normal});
            }
        }
        ++meshNumber;
    }
    std::ranges::sort(sides, {}, &TriangleSide::ends);
    return sides;
}

std::vector<Vec3d> cornersOfEdges(const std::vector<SiteEdge>& edges) {
    std::map<WeldedPlace, std::pair<Vec3d, std::vector<Vec3d>>> ways;
    for (const SiteEdge& edge : edges) {
        for (const int end : {0, 1}) {
            auto& [place, directions] = ways[welded(edge[end])];
            place = edge[end];
            directions.push_back((edge[1 - end] - edge[end]).normalized());
        }
    }
    std::vector<Vec3d> corners;
    for (const auto& [key, entry] : ways) {
        const auto& [place, directions] = entry;
        if (directions.size() != 2 || directions[0].dot(directions[1]) > -std::cos(radians(25.0))) {
            corners.push_back(place);
        }
    }
    return corners;
}

} // namespace

SiteOutline outlineOf(const Model& model) {
    std::vector<Vec3d> places;
    const std::vector<TriangleSide> sides = sortedSides(model, places);
    std::vector<SiteEdge> edges;
    for (auto first = sides.begin(); first != sides.end();) {
        const auto last = std::find_if(first, sides.end(), [&](auto& side) { return side.ends() != first->ends(); });
        // The faces of a smooth surface lie in pairs on opposite sides of their edge; a two-sided sheet has two pairs.
        const bool smooth = std::all_of(first, last, [&](const TriangleSide& side) {
            return std::any_of(first, last, [&](const TriangleSide& other) {
                return other.mesh == side.mesh && other.normal.dot(side.normal) < -std::cos(radians(30.0F));
            });
        });
        if (!smooth) {
            edges.push_back({places[first->low], places[first->high]});
        }
        first = last;
    }
    if (edges.size() > mostOutlineEdges) {
        std::ranges::nth_element(edges, edges.begin() + mostOutlineEdges, std::greater(),
                                 [](const SiteEdge& edge) { return (edge[1] - edge[0]).squaredNorm(); });
        edges.resize(mostOutlineEdges);
    }
    return {edges, cornersOfEdges(edges)};
}

std::vector<std::array<Vec2d, 2>> projectEdges(const std::vector<SiteEdge>& edges, const Lens& lens,
                                               const Pose& cameraFromWorld) {
    // One cone round the picture stands in for `Lens::pixelOf`, which is too slow for thousands of points a frame.
    double leastCosine = 1;
    for (const double x : {-0.02, 1.02}) {
        for (const double y : {-0.02, 1.02}) {
            leastCosine = std::min(leastCosine, lens.ray({x * lens.width, y * lens.height}).z());
        }
    }
    std::vector<std::array<Vec2d, 2>> lines;
    for (const SiteEdge& edge : edges) {
        const Vec3d from = cameraFromWorld * edge[0];
        const Vec3d to = cameraFromWorld * edge[1];
        if (from.z() > leastCosine * from.norm() && to.z() > leastCosine * to.norm()) {
            lines.push_back({lens.project(from), lens.project(to)});
        }
    }
    return lines;
}

} // namespace penumbra
