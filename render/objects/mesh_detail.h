#pragma once

#include "core/model.h"

#include <array>
#include <optional>

namespace penumbra {

/// The mesh with as few triangles as keep it within `error` metres. Colours painted on its vertices are kept, by
/// leaving it whole, unless it has more than `mostTriangles`, to which any mesh is cut down.
Mesh simplified(const Mesh& mesh, float error, std::size_t mostTriangles);

/// Halves edges until none is longer than `longestEdge`, without cracks.
Mesh subdivided(const Mesh& mesh, float longestEdge);

/// As `subdivided`, but nothing if that would give more than `mostTriangles`, which it finds without making them all.
std::optional<Mesh> subdividedWithin(const Mesh& mesh, float longestEdge, std::size_t mostTriangles);

/// The two vertices that another lies between.
using HalvedEdge = std::array<std::uint32_t, 2>;

/// As `subdivided`, but the mesh's vertices keep their places. One follows for each of the edges in `halved`.
Mesh subdividedInOrder(const Mesh& mesh, float longestEdge, std::vector<HalvedEdge>& halved);

Vertex halfway(const Vertex& a, const Vertex& b);

/// The mesh turned inside out.
Mesh reversed(const Mesh& mesh);

/// A model's shape alone, within `error` metres: its opaque meshes as one, and those with cut-outs.
Model shadowCaster(const Model& model, float error);

} // namespace penumbra
