#pragma once

#include "core/progress.h"
#include "render/lighting/moments.h"
#include "render/objects/patches.h"
#include "render/objects/solid.h"

namespace penumbra {

/// What a model hides from one of its own vertices.
struct VertexTransfer {
    static constexpr int tableSide = 16;
    static constexpr int patchesKept = 8;

    Moments blocked; ///< of the hidden directions, weighted by the cosine
    /// Visibility from 0 to 255 by direction, laid out as octahedral.glsl has it.
    std::array<std::uint8_t, std::size_t{tableSide} * tableSide> table{};
    std::array<std::uint8_t, patchesKept> patches{}; ///< those that fill most of the hidden directions
    std::array<std::uint8_t, patchesKept> shares{};  ///< in proportion to what each fills
};

/// For each vertex of `surface`, which lies on `solid`, whether it is outside the solid's other parts.
std::vector<char> exposedVertices(const Model& surface, const Solid& solid, float lift);

/// One for each vertex of `surface`. Rays start `lift` metres above it.
std::vector<VertexTransfer> bakeVertexTransfer(const Model& surface, const Solid& solid, const Patches& patches,
                                               const std::vector<char>& exposed, float lift, const Progress& progress);

/// Notes the patches that fill most of a vertex's hidden directions.
void keepLargestPatches(VertexTransfer& transfer, const std::array<float, Patches::count>& filled);

/// The direction, of unit length, at a point of the square from -1 to 1 that an octahedron unfolds to.
Vec3 octahedralDirection(const Vec2& point);

} // namespace penumbra
