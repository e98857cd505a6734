#include "render/objects/vertex_transfer.h"

#include "core/parallel.h"

#include <algorithm>
#include <numeric>

namespace penumbra {
namespace {

constexpr int side = VertexTransfer::tableSide;

struct TableRay {
    Vec3 direction;
    float solidAngle;
    int cell;
};

std::vector<TableRay> tableRays(int raysPerCell) {
    std::vector<TableRay> rays;
    for (int cell = 0; cell < side * side; ++cell) {
        for (int i = 0; i < raysPerCell; ++i) {
            const float along = (i + 0.5F) / raysPerCell;
            const int row = cell / side;
            const Vec2 inTable(cell % side + along, row + ((cell + row) % 2 == 0 ? along : 1 - along));
            const Vec3 direction = octahedralDirection(inTable * 2 / side - Vec2::Ones());
            const float stretch = direction.lpNorm<1>();
            rays.push_back({direction, 4 * stretch * stretch * stretch / (side * side * raysPerCell), cell});
        }
    }
    return rays;
}

std::vector<const Vertex*> allVertices(const Model& model) {
    std::vector<const Vertex*> vertices;
    for (const Mesh& mesh : model.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            vertices.push_back(&vertex);
        }
    }
    return vertices;
}

using Counts = std::array<int, std::size_t{side} * side>;

/// A cell below the horizon takes after those beside it: the cosine darkens a light there, and the table must not too.
void fillTable(VertexTransfer& transfer, const Counts& cast, const Counts& open) {
    for (int cell = 0; cell < side * side; ++cell) {
        const int reach = cast.at(cell) > 0 ? 0 : 1;
        int castHere = 0;
        int openHere = 0;
        for (int y = std::max(cell / side - reach, 0); y <= std::min(cell / side + reach, side - 1); ++y) {
            for (int x = std::max(cell % side - reach, 0); x <= std::min(cell % side + reach, side - 1); ++x) {
                castHere += cast[y * side + x];
                openHere += open[y * side + x];
            }
        }
        transfer.table.at(cell) = castHere > 0 ? 255 * openHere / castHere : 255;
    }
}

VertexTransfer bakeOne(const Vertex& vertex, const Solid& solid, const Patches& patches,
                       const std::vector<TableRay>& rays, float lift) {
    // Nearer the horizon than this, a ray meets the facets that the smooth normal stands for.
    constexpr float leastCosine = 0.06F;
    const Vec3 origin = vertex.position + lift * vertex.normal;
    VertexTransfer transfer;
    Counts cast{};
    Counts open{};
    std::array<float, Patches::count> filled{};
    for (const TableRay& ray : rays) {
        const float cosine = ray.direction.dot(vertex.normal);
        if (cosine < leastCosine) {
            continue;
        }
        ++cast[ray.cell];
        if (const auto hit = solid.rays().cast(origin, ray.direction)) {
            transfer.blocked.add(ray.direction, cosine * ray.solidAngle);
            filled.at(patches.at(origin, ray.direction, *hit)) += cosine * ray.solidAngle;
        } else {
            ++open[ray.cell];
        }
    }
    fillTable(transfer, cast, open);
    keepLargestPatches(transfer, filled);
    return transfer;
}

VertexTransfer halfHidden(VertexTransfer transfer, const Vec3& normal, const std::vector<TableRay>& rays) {
    Moments& blocked = transfer.blocked;
    blocked = {blocked.low / 2, blocked.squares / 2, blocked.products / 2};
    for (const TableRay& ray : rays) {
        blocked.add(ray.direction, std::max(ray.direction.dot(normal), 0.0F) * ray.solidAngle / 2);
    }
    for (std::uint8_t& visibility : transfer.table) {
        visibility /= 2;
    }
    return transfer;
}

} // namespace

void keepLargestPatches(VertexTransfer& transfer, const std::array<float, Patches::count>& filled) {
    std::array<std::uint8_t, Patches::count> order{};
    std::iota(order.begin(), order.end(), 0);
    std::ranges::partial_sort(order, order.begin() + VertexTransfer::patchesKept, std::greater(),
                              [&](int patch) { return filled.at(patch); });
    for (int i = 0; i < VertexTransfer::patchesKept && filled.at(order[0]) > 0; ++i) {
        transfer.patches.at(i) = order.at(i);
        transfer.shares.at(i) = std::lround(255 * filled.at(order.at(i)) / filled.at(order[0]));
    }
}

Vec3 octahedralDirection(const Vec2& point) {
    const float z = 1 - point.lpNorm<1>();
    const float fold = std::max(-z, 0.0F);
    return Vec3(point.x() - std::copysign(fold, point.x()), point.y() - std::copysign(fold, point.y()), z).normalized();
}

std::vector<char> exposedVertices(const Model& surface, const Solid& solid, float lift) {
    const std::vector<const Vertex*> vertices = allVertices(surface);
    std::vector<char> exposed(vertices.size());
    parallelFor(static_cast<int>(vertices.size()),
                [&](int i) { exposed[i] = solid.holds(vertices[i]->position + lift * vertices[i]->normal) ? 0 : 1; });
    return exposed;
}

std::vector<VertexTransfer> bakeVertexTransfer(const Model& surface, const Solid& solid, const Patches& patches,
                                               const std::vector<char>& exposed, float lift, const Progress& progress) {
    const std::vector<const Vertex*> vertices = allVertices(surface);
    const std::vector<TableRay> rays = tableRays(vertices.size() < 30000 ? 2 : 1);
    std::vector<VertexTransfer> transfers(vertices.size());
    const auto bake = [&](int i) {
        if (exposed[i] != 0) {
            transfers[i] = bakeOne(*vertices[i], solid, patches, rays, lift);
        }
    };
    parallelFor(static_cast<int>(vertices.size()), bake, progress);

    // A vertex buried in another part is black, and would smear that over the part of its triangles that shows.
    // It takes after a neighbour instead, as that would be in the crease between the parts.
    std::size_t first = 0;
    for (const Mesh& mesh : surface.meshes) {
        for (std::size_t corner = 0; corner < mesh.indices.size(); ++corner) {
            const std::size_t buried = first + mesh.indices[corner];
            for (std::size_t k = 0; k < 3 && exposed[buried] == 0; ++k) {
                if (const std::size_t other = first + mesh.indices[corner / 3 * 3 + k]; exposed[other] != 0) {
                    transfers[buried] = halfHidden(transfers[other], vertices[other]->normal, rays);
                }
            }
        }
        first += mesh.vertices.size();
    }
    return transfers;
}

} // namespace penumbra
