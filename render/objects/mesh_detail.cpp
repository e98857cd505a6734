#include "render/objects/mesh_detail.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <limits>
#include <unordered_map>

namespace penumbra {
namespace {

/// Orders the triangles for the vertex cache, and drops unused vertices.
void tidy(Mesh& mesh) {
    meshopt_optimizeVertexCache(mesh.indices.data(), mesh.indices.data(), mesh.indices.size(), mesh.vertices.size());
    mesh.vertices.resize(meshopt_optimizeVertexFetch(mesh.vertices.data(), mesh.indices.data(), mesh.indices.size(),
                                                     mesh.vertices.data(), mesh.vertices.size(), sizeof(Vertex)));
}

const float* positions(const Mesh& mesh) {
    return mesh.vertices.front().position.data();
}

void collapseEdges(Mesh& mesh, float error, std::size_t fewestTriangles) {
    const float size = meshopt_simplifyScale(positions(mesh), mesh.vertices.size(), sizeof(Vertex));
    std::vector<std::uint32_t> indices(mesh.indices.size());
    indices.resize(meshopt_simplify(
        indices.data(), mesh.indices.data(), mesh.indices.size(), positions(mesh), mesh.vertices.size(), sizeof(Vertex),
        std::min(3 * fewestTriangles, mesh.indices.size()), std::min(error / std::max(size, 1e-9F), 1.0F), 0, nullptr));
    if (!indices.empty()) {
        mesh.indices = std::move(indices);
    }
}

/// The last resort, for loose triangles and meshes that are all seams, in which no edge can collapse.
void mergeVertices(Mesh& mesh, std::size_t mostTriangles) {
    std::vector<std::uint32_t> indices(mesh.indices.size());
    indices.resize(meshopt_simplifySloppy(indices.data(), mesh.indices.data(), mesh.indices.size(), positions(mesh),
                                          mesh.vertices.size(), sizeof(Vertex), 3 * mostTriangles, 1, nullptr));
    if (!indices.empty()) {
        mesh.indices = std::move(indices);
    }
}

/// Far from the origin, the middle of a short edge is rounded to one of its ends, and halving it would never end.
float shortestHalvable(const Mesh& mesh) {
    float farthest = 0;
    for (const Vertex& vertex : mesh.vertices) {
        farthest = std::max(farthest, vertex.position.cwiseAbs().maxCoeff());
    }
    return 16 * std::numeric_limits<float>::epsilon() * farthest;
}

class Subdivider {
public:
    /// It stops short once it has more than `mostTriangles`.
    Subdivider(const Mesh& mesh, float longestEdge, std::size_t mostTriangles = std::numeric_limits<std::size_t>::max())
        : result_(mesh), limit_(std::max(longestEdge, shortestHalvable(mesh))) {
        limit_ *= limit_;
        result_.indices.clear();
        for (std::size_t i = 0; i + 2 < mesh.indices.size() && result_.indices.size() / 3 <= mostTriangles; i += 3) {
            add({mesh.indices[i], mesh.indices[i + 1], mesh.indices[i + 2]});
        }
    }

    Mesh take() { return std::move(result_); }
    [[nodiscard]] const std::vector<HalvedEdge>& halved() const { return halved_; }

private:
    // Whether an edge is halved depends on its length alone, so the triangles on its two sides agree.
    void add(std::array<std::uint32_t, 3> corners) {
        std::array<float, 3> lengths{};
        for (int i = 0; i < 3; ++i) {
            lengths.at(i) =
                (result_.vertices[corners.at(i)].position - result_.vertices[corners.at((i + 1) % 3)].position)
                    .squaredNorm();
        }
        const auto* longest = std::ranges::max_element(lengths);
        if (*longest <= limit_) {
            result_.indices.insert(result_.indices.end(), corners.begin(), corners.end());
            return;
        }
        std::ranges::rotate(corners, corners.begin() + (longest - lengths.begin()));
        const std::uint32_t middle = midpoint(corners[0], corners[1]);
        add({corners[0], middle, corners[2]});
        add({middle, corners[1], corners[2]});
    }

    std::uint32_t midpoint(std::uint32_t first, std::uint32_t second) {
        const std::uint64_t edge = std::uint64_t{std::min(first, second)} << 32U | std::max(first, second);
        const auto [entry, isNew] = midpoints_.try_emplace(edge, result_.vertices.size());
        if (isNew) {
            result_.vertices.push_back(halfway(result_.vertices[first], result_.vertices[second]));
            halved_.push_back({first, second});
        }
        return entry->second;
    }

    Mesh result_;
    float limit_; ///< squared
    std::unordered_map<std::uint64_t, std::uint32_t> midpoints_;
    std::vector<HalvedEdge> halved_;
};

} // namespace

Mesh simplified(const Mesh& mesh, float error, std::size_t mostTriangles) {
    Mesh result = mesh;
    if (mesh.indices.empty()) {
        return result;
    }
    const Rgb& colour = mesh.vertices.front().colour;
    if (std::ranges::all_of(mesh.vertices, [&](const Vertex& vertex) { return vertex.colour == colour; })) {
        collapseEdges(result, error, 0);
    }
    if (result.indices.size() > 3 * mostTriangles) {
        collapseEdges(result, 20 * error, mostTriangles);
    }
    if (result.indices.size() > 3 * mostTriangles) {
        mergeVertices(result, mostTriangles);
    }
    tidy(result);
    return result;
}

Mesh subdivided(const Mesh& mesh, float longestEdge) {
    return *subdividedWithin(mesh, longestEdge, std::numeric_limits<std::size_t>::max());
}

std::optional<Mesh> subdividedWithin(const Mesh& mesh, float longestEdge, std::size_t mostTriangles) {
    Mesh result = Subdivider(mesh, longestEdge, mostTriangles).take();
    if (result.indices.size() / 3 > mostTriangles) {
        return std::nullopt;
    }
    tidy(result);
    return result;
}

Mesh subdividedInOrder(const Mesh& mesh, float longestEdge, std::vector<HalvedEdge>& halved) {
    Subdivider subdivider(mesh, longestEdge);
    halved = subdivider.halved();
    return subdivider.take();
}

Vertex halfway(const Vertex& a, const Vertex& b) {
    const Vec3 normal = a.normal + b.normal;
    return {(a.position + b.position) / 2, normal.isZero() ? a.normal : normal.normalized(), (a.uv + b.uv) / 2,
            (a.colour + b.colour) / 2};
}

Mesh reversed(const Mesh& mesh) {
    Mesh result = mesh;
    std::ranges::reverse(result.indices);
    for (Vertex& vertex : result.vertices) {
        vertex.normal = -vertex.normal;
    }
    return result;
}

Model shadowCaster(const Model& model, float error) {
    Model caster;
    Mesh opaque;
    for (const Mesh& mesh : model.meshes) {
        if (mesh.material.alphaCutoff > 0) {
            caster.meshes.push_back(simplified(mesh, error, mesh.indices.size()));
            continue;
        }
        // Vertices that differ only in normal or texture are joined, or their seams would hold the detail in place.
        std::vector<std::uint32_t> welded(mesh.indices.size());
        meshopt_generateShadowIndexBuffer(welded.data(), mesh.indices.data(), mesh.indices.size(), mesh.vertices.data(),
                                          mesh.vertices.size(), sizeof(Vec3), sizeof(Vertex));
        for (const std::uint32_t index : welded) {
            opaque.indices.push_back(index + static_cast<std::uint32_t>(opaque.vertices.size()));
        }
        for (const Vertex& vertex : mesh.vertices) {
            opaque.vertices.push_back({vertex.position, vertex.normal});
        }
    }
    if (!opaque.indices.empty()) {
        tidy(opaque);
        caster.meshes.push_back(simplified(opaque, error, opaque.indices.size()));
    }
    return caster;
}

} // namespace penumbra
