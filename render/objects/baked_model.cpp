#include "render/objects/baked_model.h"

#include "render/objects/mesh_detail.h"

namespace penumbra {
namespace {

constexpr float shapeErrorPx = 0.35F;
constexpr float longestEdgePx = 20;
constexpr std::size_t mostTriangles = 200000;

Model simplifiedModel(const Model& model, float error) {
    Model result;
    for (const Mesh& mesh : model.meshes) {
        if (!mesh.indices.empty()) {
            const std::size_t share = mostTriangles * (mesh.indices.size() / 3) / model.triangleCount();
            result.meshes.push_back(simplified(mesh, error, std::max<std::size_t>(share, 12)));
        }
    }
    return result;
}

/// The meshes with each side that can be seen as a front side.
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

/// Long thin triangles multiply as they are halved, so the limit on the edges gives way where they are too many.
Model subdividedModel(const Model& model, float& longestEdge) {
    const std::size_t allowed = model.triangleCount() + 60000;
    for (;; longestEdge *= 1.5F) {
        Model result;
        for (std::size_t i = 0; i < model.meshes.size() && result.triangleCount() <= allowed; ++i) {
            result.meshes.push_back(subdivided(model.meshes[i], longestEdge));
        }
        if (result.triangleCount() <= allowed) {
            return result;
        }
    }
}

/// The boxes round three slices of the model across its longest side.
std::vector<Vec3> slicedHull(const Model& model) {
    constexpr int slices = 3;
    const Box bounds = model.bounds();
    int axis = 0;
    const float length = std::max(bounds.sizes().maxCoeff(&axis), 1e-9F);
    std::array<Box, slices> boxes;
    for (const Mesh& mesh : model.meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            const auto slice = static_cast<int>((vertex.position - bounds.min())[axis] / length * slices);
            boxes.at(std::min(slice, slices - 1)).extend(vertex.position);
        }
    }
    std::vector<Vec3> corners;
    for (const Box& box : boxes) {
        for (int i = 0; i < 8 && !box.isEmpty(); ++i) {
            corners.push_back(box.corner(static_cast<Box::CornerType>(i)));
        }
    }
    return corners;
}

} // namespace

BakedModel bakeModel(const Model& model, int sizePx, const Progress& progress) {
    BakedModel baked{model.bounds(), ballAround(model), slicedHull(model)};
    const float diameter = 2 * baked.ball.radius;
    const float pixel = diameter / sizePx;
    const Solid solid(simplifiedModel(model, shapeErrorPx * pixel));
    progress.throwIfCancelled();

    baked.longestEdge = std::clamp(longestEdgePx * pixel, diameter / 80, diameter / 8);
    baked.surface = subdividedModel(visibleSides(solid), baked.longestEdge);
    baked.casterError = 0.8F * pixel;
    baked.fineCaster = shadowCaster(solid.model(), baked.casterError);
    baked.coarseCaster = shadowCaster(baked.fineCaster, std::max(diameter / 160, pixel));

    const float lift = diameter / 2000;
    const std::vector<char> exposed = exposedVertices(baked.surface, solid, lift);
    const Patches patches(baked.surface, exposed);
    baked.patchMembers = patches.members();
    baked.transfers = bakeVertexTransfer(baked.surface, solid, patches, exposed, lift, progress);
    baked.field = bakeOcclusionField(solid, patches, baked.ball, sizePx > 300 ? 28 : sizePx > 80 ? 20 : 12, progress);
    return baked;
}

} // namespace penumbra
