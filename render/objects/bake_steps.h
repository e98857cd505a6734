#pragma once

#include "render/objects/baked_model.h"

namespace penumbra {

// What rigid and moving models are both baked with.

/// How finely a model is kept. Lengths are in metres.
struct BakeDetail {
    float shapeError;
    float longestEdge;
    float fineError; ///< of the casters
    float coarseError;
    float lift; ///< of a ray's origin above the surface
    int fieldSide;

    BakeDetail(const Ball& ball, int sizePx);
};

Model simplifiedModel(const Model& model, float error);

/// The meshes with each side that can be seen as a front side.
Model visibleSides(const Solid& solid);

/// Long thin triangles multiply as they are halved, so the limit on the edges gives way where they are too many.
Model subdividedModel(const Model& model, float& longestEdge);

/// Throws std::length_error.
void requireFewEnoughVertices(const Model& surface);

/// Finds its slices and its pieces from its surface.
void findOutline(BakedModel& baked, int sizePx);

} // namespace penumbra
