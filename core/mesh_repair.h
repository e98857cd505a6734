#pragma once

#include "core/model.h"

namespace penumbra {

/// Removes triangles that have no area or a corner that is not finite. Returns how many had such a corner.
std::size_t dropUnsoundTriangles(Mesh& mesh);

/// Gives every corner whose normal is zero the mean normal of the faces around it that lie within `creaseDeg` of its
/// own. Afterwards no two triangles share a vertex.
void fillMissingNormals(Mesh& mesh, float creaseDeg);

/// Keeps one of each set of equal vertices, and drops those that no triangle uses.
void joinIdenticalVertices(Mesh& mesh);

} // namespace penumbra
