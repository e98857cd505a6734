#pragma once

#include "render/objects/occlusion_field.h"
#include "render/objects/vertex_transfer.h"

namespace penumbra {

/// A virtual model made ready to be lit: everything about it that neither the light nor its motion changes.
struct BakedModel {
    static constexpr std::size_t mostVertices = 1000000;

    Ball ball;
    std::vector<Box> slices; ///< across its longest side; together they hold it more closely than one box
    std::vector<Box> pieces; ///< up to a thousand, which follow its outline from any side
    /// What is drawn: no finer than the picture shows, and no coarser than soft light needs, since that is computed at
    /// its vertices. Every side that can be seen is a front side.
    Model surface;
    bool closed = false; ///< whether the casters' back faces can be left out
    float longestEdge = 0;
    float casterError = 0; ///< how far the fine caster may lie from the surface
    Model fineCaster;      ///< for the maps of sharp lights
    Model coarseCaster;    ///< for the maps of soft lights
    std::vector<VertexTransfer> transfers;
    std::vector<Patches::Member> patchMembers;
    OcclusionField field;
};

/// `sizePx` is the largest diameter at which the model will be seen. Throws Cancelled, and std::length_error if the
/// model cannot be brought within `mostVertices`.
BakedModel bakeModel(const Model& model, int sizePx, const Progress& progress = {});

} // namespace penumbra
