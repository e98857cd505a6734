#include "render/objects/baked_model.h"

#include "render/objects/bake_steps.h"
#include "render/objects/mesh_detail.h"

#include <span>

namespace penumbra {
namespace {

constexpr float shapeErrorPx = 0.25F;
constexpr float longestEdgePx = 20;
constexpr std::size_t triangleBudget = 140000;

std::vector<Box> slicesOf(const Model& model) {
    constexpr int slices = 4;
    const Box bounds = model.bounds();
    int axis = 0;
    const float length = std::max(bounds.sizes().maxCoeff(&axis), 1e-9F);
    std::vector<Box> boxes(slices);
    for (const Mesh& mesh : model.meshes) {
        for (std::size_t corner = 0; corner < mesh.indices.size(); ++corner) {
            // A triangle belongs whole to the slice of its first corner.
            const Vec3& first = mesh.vertices[mesh.indices[corner / 3 * 3]].position;
            const auto slice = static_cast<int>((first - bounds.min())[axis] / length * slices);
            boxes[std::min(slice, slices - 1)].extend(mesh.vertices[mesh.indices[corner]].position);
        }
    }
    std::erase_if(boxes, [](const Box& box) { return box.isEmpty(); });
    return boxes;
}

/// Halves the triangles across their widest spread, `halvings` times.
void addPieces(std::span<Box> triangles, int halvings, std::vector<Box>& pieces) {
    Box all;
    for (const Box& triangle : triangles) {
        all.extend(triangle);
    }
    if (halvings == 0 || triangles.size() < 4) {
        pieces.push_back(all);
        return;
    }
    int axis = 0;
    all.sizes().maxCoeff(&axis);
    const auto upper =
        std::ranges::partition(triangles, [&](const Box& box) { return box.center()[axis] < all.center()[axis]; });
    const std::size_t lower = std::clamp<std::size_t>(triangles.size() - upper.size(), 1, triangles.size() - 1);
    addPieces(triangles.first(lower), halvings - 1, pieces);
    addPieces(triangles.subspan(lower), halvings - 1, pieces);
}

std::vector<Box> piecesOf(const Model& model, int sizePx) {
    std::vector<Box> triangles;
    for (const Mesh& mesh : model.meshes) {
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            Box& box = triangles.emplace_back();
            for (std::size_t corner = i; corner < i + 3; ++corner) {
                box.extend(mesh.vertices[mesh.indices[corner]].position);
            }
        }
    }
    std::vector<Box> pieces;
    if (!triangles.empty()) {
        addPieces(triangles, sizePx > 200 ? 10 : sizePx > 80 ? 7 : 3, pieces);
    }
    return pieces;
}

} // namespace

BakeDetail::BakeDetail(const Ball& ball, int sizePx) : fieldSide(sizePx > 300 ? 28 : sizePx > 80 ? 20 : 12) {
    const float diameter = 2 * ball.radius;
    const float pixel = diameter / sizePx;
    shapeError = shapeErrorPx * pixel;
    longestEdge = std::clamp(longestEdgePx * pixel, diameter / 80, diameter / 8);
    fineError = 0.8F * pixel;
    coarseError = std::max(diameter / 160, pixel);
    lift = diameter / 2000;
}

Model simplifiedModel(const Model& model, float error) {
    Model result;
    for (const Mesh& mesh : model.meshes) {
        if (!mesh.indices.empty()) {
            const std::size_t share = triangleBudget * (mesh.indices.size() / 3) / model.triangleCount();
            result.meshes.push_back(simplified(mesh, error, std::max<std::size_t>(share, 12)));
        }
    }
    return result;
}

Model visibleSides(const Solid& solid) {
    Model result;
    for (std::size_t i = 0; i < solid.model().meshes.size(); ++i) {
        const Mesh& mesh = solid.model().meshes[i];
        if (solid.sides(i) != Solid::Sides::Back) {
            result.meshes.push_back(mesh);
        }
        if (solid.sides(i) != Solid::Sides::Front) {
            result.meshes.push_back(reversed(mesh));
        }
    }
    return result;
}

Model subdividedModel(const Model& model, float& longestEdge) {
    const std::size_t allowed = model.triangleCount() + 60000;
    for (;; longestEdge *= 1.5F) {
        Model result;
        std::size_t left = allowed;
        for (const Mesh& mesh : model.meshes) {
            std::optional<Mesh> fine = subdividedWithin(mesh, longestEdge, left);
            if (!fine) {
                break;
            }
            left -= fine->indices.size() / 3;
            result.meshes.push_back(std::move(*fine));
        }
        if (result.meshes.size() == model.meshes.size()) {
            return result;
        }
    }
}

void requireFewEnoughVertices(const Model& surface) {
    std::size_t vertexCount = 0;
    for (const Mesh& mesh : surface.meshes) {
        vertexCount += mesh.vertices.size();
    }
    if (vertexCount > BakedModel::mostVertices) {
        throw std::length_error("too many vertices");
    }
}

void findOutline(BakedModel& baked, int sizePx) {
    baked.slices = slicesOf(baked.surface);
    baked.pieces = piecesOf(baked.surface, sizePx);
}

BakedModel bakeModel(const Model& model, int sizePx, const Progress& progress) {
    BakedModel baked{ballAround(model)};
    const BakeDetail detail(baked.ball, sizePx);
    const Solid solid(simplifiedModel(model, detail.shapeError));
    progress.throwIfCancelled();

    baked.longestEdge = detail.longestEdge;
    baked.surface = subdividedModel(visibleSides(solid), baked.longestEdge);
    requireFewEnoughVertices(baked.surface);
    baked.closed = solid.closed();
    findOutline(baked, sizePx);
    baked.casterError = detail.fineError;
    baked.fineCaster = shadowCaster(solid.model(), detail.fineError);
    baked.coarseCaster = shadowCaster(baked.fineCaster, detail.coarseError);

    const std::vector<char> exposed = exposedVertices(baked.surface, solid, detail.lift);
    const Patches patches(baked.surface, exposed);
    baked.patchMembers = patches.members();
    baked.transfers = bakeVertexTransfer(baked.surface, solid, patches, exposed, detail.lift, progress);
    baked.field = bakeOcclusionField(solid, patches, baked.ball, detail.fieldSide, progress);
    return baked;
}

} // namespace penumbra
