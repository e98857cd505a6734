#pragma once

#include "core/model.h"

#include <functional>

/// Meshes made by code, facing outward.
namespace penumbra::shapes {

/// The corners run anticlockwise as seen from the front. The texture covers it once, upright if `right` and `up` are.
Mesh rectangle(const Vec3& bottomLeft, const Vec3& right, const Vec3& up);

/// Its texture repeats every metre.
Mesh box(const Vec3& low, const Vec3& high);

/// Turns an outline of (radius, height), running upward, about +Z. Its sharp corners stay sharp.
Mesh lathe(const std::vector<Vec2>& outline, int segments);

Mesh ball(float radius, int segments);

/// A tube of constant radius round a closed curve, whose parameter runs from 0 to 2 pi.
Mesh tube(const std::function<Vec3(float)>& curve, float radius, int segments, int sides);

Mesh moved(Mesh mesh, const Vec3& offset);

/// Adds the parts to a model as one mesh.
void add(Model& model, const std::string& name, const Material& material, const std::vector<Mesh>& parts);

/// A Lambertian material.
Material matte(const Rgb& colour, const Texture& texture = {});

} // namespace penumbra::shapes
