// What one object does to the ambient light of points about it. Reads the receivers, their ambient radiance, and the
// object's occlusion field and glow; multiplies the share that gets past, and adds the light that the object sends.
#include "common/moments.glsl"
#include "common/receivers.glsl"
#include "common/warped_grid.glsl"

uniform sampler2DArray radianceFits;
uniform sampler2D ambientIrradiance;
uniform sampler3D field;
uniform sampler2D glow;
uniform float fieldSide;
uniform mat4 fieldFromWorld; // in units of the grid's scale
uniform vec3 scaleOverRadius;
uniform mat3 rotation;
uniform float reach; // in radii
uniform float opacity;

layout(location = 0) out vec4 passed;
layout(location = 1) out vec4 bounce;

// The glow's grid is laid out flat, slice beside slice.
vec3 glowAt(vec3 place) {
    vec3 node = place * (GLOW_SIDE - 1.0);
    float slice = min(floor(node.z), GLOW_SIDE - 2.0);
    vec2 uv = (node.xy + 0.5 + vec2(slice * GLOW_SIDE, 0.0)) / vec2(GLOW_SIDE * GLOW_SIDE, GLOW_SIDE);
    return mix(texture(glow, uv).rgb, texture(glow, uv + vec2(1.0 / GLOW_SIDE, 0.0)).rgb, node.z - slice);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    vec3 inField = (fieldFromWorld * vec4(texelFetch(positions, pixel, 0).xyz, 1.0)).xyz;
    vec3 place = gridPlace(inField);
    Moments hidden = momentsFrom(gridValue(field, place, fieldSide, 0.0, 3.0), gridValue(field, place, fieldSide, 1.0, 3.0).xyz,
                                 gridValue(field, place, fieldSide, 2.0, 3.0).xyz, rotation);

    float perTotal = 1.0 / max(hidden.total, 1e-6);
    vec3 weighted = hidden.second * normal * perTotal;
    float mean = dot(hidden.first, normal) * perTotal;
    float cosine = meanClampedCosine(mean, dot(weighted, normal) - mean * mean);
    float radii = length(inField * scaleOverRadius);
    float fade = clamp(3.0 * (1.0 - radii / reach), 0.0, 1.0);
    float area = opacity * min(hidden.total * cosine * fade / (1.0 + radii * radii), pi);

    // The hidden directions, weighted by the cosine, are taken as one lobe. Adding what the clamp of the cosine added
    // keeps that lobe sound when the object straddles the horizon.
    vec3 lobe = (weighted + (cosine - mean) * hidden.first * perTotal) / max(cosine, 1e-4);
    lobe *= inversesqrt(max(dot(lobe, lobe), 1.0));
    Moments seen = Moments(1.0, lobe, outerProduct(lobe, lobe) + mat3((1.0 - dot(lobe, lobe)) / 3.0));
    vec3 lost = area * lightFrom(fitAt(radianceFits, pixel), seen);
    passed = vec4(max(1.0 - lost / max(texelFetch(ambientIrradiance, pixel, 0).rgb, 1e-6), 0.0), 1.0);
    bounce = vec4(area * glowAt(place), 0.0);
}
