#pragma once

#include "core/model.h"

namespace penumbra {

/// The mesh with as few triangles as keep it within `error` metres. Colours painted on its vertices are kept, by
/// leaving it whole, unless it has more than `mostTriangles`, to which any mesh is cut down.
Mesh simplified(const Mesh& mesh, float error, std::size_t mostTriangles);

/// Halves edges until none is longer than `longestEdge`, without cracks.
Mesh subdivided(const Mesh& mesh, float longestEdge);

/// The mesh turned inside out.
Mesh reversed(const Mesh& mesh);

/// A model's shape alone, within `error` metres: its opaque meshes as one, and those with cut-outs.
Model shadowCaster(const Model& model, float error);

} // namespace penumbra
