#pragma once

#include "projects/render_settings.h"
#include "render/lighting/light_set.h"
#include "render/lighting/median_cut.h"

namespace penumbra {

/// Cuts a probe into `count` lights and gives shadow maps to the `shadowed` that need them most. By the plain rule
/// all lights are at infinity and the strongest are chosen.
LightSet lightsFromProbe(const PlacedProbe& probe, int count, int shadowed, CutRule rule);

/// The gain that the trims give each light.
std::vector<float> trimGains(const LightSet& lights, const std::vector<LightTrim>& trims);

/// What a light gives at a point, before any shadow. The shaders do the same in lights.glsl.
struct Incidence {
    Vec3 direction;
    float scale; ///< of the light's power
};
Incidence incidenceAt(const Light& light, const Vec3& probePosition, const Vec3& point);

/// The factor that makes a placed light's fall-off 1 at the probe.
float placedStrength(const Light& light, const Vec3& probePosition);

/// The radius of a placed light, in metres.
float placedRadius(const Light& light, const Vec3& probePosition);

} // namespace penumbra
