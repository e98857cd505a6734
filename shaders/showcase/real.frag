// A real surface, in one of four pictures:
// PROJECTOR   the value that a projector must be sent (Bimber and others, eq. 5.1, which needs no albedo)
// OBSERVER    the radiance that should be seen, and the radiance that the projectors give it
// REFLECTION  the radiance that it should have, and its distance
// SHORTFALL   its brightness, whether the projectors are too dim, and whether none reaches it
#include "common/base_colour.glsl"
#include "common/response.glsl"
#include "showcase/storable.glsl"
#include "showcase/supply.glsl"
#include "showcase/wanted.glsl"

flat in vec4 albedoChart;

uniform int projector;
uniform sampler2DArray capturedAlbedo;
uniform sampler2DArray scatteredLight;

layout(location = 0) out vec4 result;
#ifdef OBSERVER
layout(location = 1) out vec4 physical;
#endif

vec3 highlight(Spot spot, vec3 toLight, float cosRadius) {
    return vec3(0.0);
}

void main() {
    Spot spot = thisSpot();
    vec3 albedo = baseColourOrDiscard();
#ifdef CAPTURED
    vec4 captured = inAtlas(capturedAlbedo, albedoChart, spot);
    albedo = captured.rgb + (1.0 - captured.a) * albedo;
#endif
    vec3 highlights;
    vec3 wanted = wantedIrradiance(spot, highlights);
    vec3 scattered = vec3(0.0);
#ifdef RADIOSITY
    scattered = inAtlas(scatteredLight, coarseChart, spot).rgb;
#endif
    vec3 lacking = max(wanted - scattered, 0.0);

#if defined(PROJECTOR)
    vec3 level = ownLevel(supplyAt(spot, projector), (1.0 - occlusionAt(spot)) * lacking);
    result = vec4(encoded(storable(level, 1.0)), 1.0);
#elif defined(OBSERVER)
    Supply supply = supplyAt(spot, -1);
    vec3 given = delivered(supply, (1.0 - occlusionAt(spot)) * lacking);
    // A cover matches what the projectors make of the surface around it, even where they fall short.
    vec3 cover = delivered(supply, lacking) - given + (1.0 - supply.reach) * lacking;
    physical = vec4(storable(albedo * (given + scattered) / pi, largestHalf), 1.0);
    result = vec4(storable(physical.rgb + albedo * cover / pi, largestHalf), 1.0);
#elif defined(REFLECTION)
    result = vec4(storable(albedo * wanted / pi, largestHalf), distance(spot.position, viewpoint));
#else
    Supply supply = supplyAt(spot, -1);
    bool unreached = supply.reach < 0.5;
    bool tooDim = !unreached && any(greaterThan(lacking, 1.03 * (supply.least + supply.range)));
    result = vec4(encoded(storable(vec3(luminance(albedo * wanted / pi)), 1.0)).r, float(tooDim), float(unreached), 1.0);
#endif
}
