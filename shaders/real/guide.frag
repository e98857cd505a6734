// Reads the receivers at both resolutions. Writes each pixel's irradiance in the empty site; and the soft light's share
// of it, with the pixel's guide (soft_grid.glsl) in alpha.
#include "common/lights.glsl"
#include "common/receivers.glsl"
#include "real/soft_grid.glsl"

uniform sampler2D softPositions;
uniform sampler2D softNormals;
uniform sampler2D softIrradiance;
uniform sampler2D sharpWeights;
uniform vec3 eye;
uniform float pixelAngle;

layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 guided;

// Below 1 for a soft receiver on the same surface.
float unlikeness(ivec2 soft, vec3 position, vec3 normal) {
    soft = clamp(soft, ivec2(0), textureSize(softPositions, 0) - 1);
    vec4 other = texelFetch(softPositions, soft, 0);
    float spacing = pixelAngle * distance(eye, position) / softGrid.x;
    float apart = abs(dot(other.xyz - position, normal)) / spacing;
    return other.w > 0.0 ? apart + 2.0 * (1.0 - dot(normal, texelFetch(softNormals, soft, 0).xyz)) : 1e6;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 position = texelFetch(positions, pixel, 0);
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    vec2 place = softPlace();
    ivec2 corner = ivec2(floor(place));
    bvec4 alike;
    for (int i = 0; i < 4; ++i) {
        alike[i] = unlikeness(corner + ivec2(i & 1, i >> 1), position.xyz, normal) < 1.0;
    }
    float guide = all(alike) ? 0.0 : all(alike.xy) ? 10.0 : all(alike.zw) ? 15.0 : all(alike.xz) ? 2.0 : all(alike.yw) ? 3.0 : -1.0;
    float least = 1e9;
    int searched = guide < 0.0 && position.w > 0.0 ? 16 : 0;
    for (int i = 0; i < searched; ++i) {
        ivec2 step = ivec2(i & 3, i >> 2);
        ivec2 soft = corner + step - 1;
        float cost = max(unlikeness(soft, position.xyz, normal), 0.5) + 0.1 * distance(vec2(soft), place);
        if (cost < least) {
            least = cost;
            guide = float(step.x + 1 + 5 * (step.y + 1));
        }
    }
    guide = max(guide, 0.0);
    vec3 soft = position.w * texture(softIrradiance, guidedUv(guide)).rgb;
    irradiance = vec4(soft, 1.0);
#ifdef SHARP_LIGHTS
    irradiance.rgb += weightedPower(texelFetch(sharpWeights, pixel, 0));
#endif
    guided = vec4(soft / max(irradiance.rgb, 1e-6), guide);
}
