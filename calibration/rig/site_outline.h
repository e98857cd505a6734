#pragma once

#include "core/lens.h"
#include "core/model.h"

namespace penumbra {

using SiteEdge = std::array<Vec3d, 2>;

/// What a drawing of a model would show.
struct SiteOutline {
    std::vector<SiteEdge> edges; ///< creases, borders and seams between meshes; of a rough scan only the longest
    std::vector<Vec3d> corners;  ///< where edges end, meet or bend sharply
};

SiteOutline outlineOf(const Model& model);

/// The pixels at both ends of each edge that is in or near the picture. Edges must be short to follow a lens's bending.
std::vector<std::array<Vec2d, 2>> projectEdges(const std::vector<SiteEdge>& edges, const Lens& lens,
                                               const Pose& cameraFromWorld);

} // namespace penumbra
