// Reads the receivers at both resolutions; writes each pixel's soft irradiance, with its guide (soft_grid.glsl) in alpha.
#include "common/receivers.glsl"
#include "real/soft_grid.glsl"

uniform sampler2D softPositions;
uniform sampler2D softNormals;
uniform sampler2D softIrradiance;
uniform vec3 eye;
uniform float pixelAngle;

out vec4 guided;

// Below 1 for a soft receiver on the same surface.
float unlikeness(ivec2 soft, vec3 position, vec3 normal) {
    soft = clamp(soft, ivec2(0), textureSize(softPositions, 0) - 1);
    vec4 other = texelFetch(softPositions, soft, 0);
    float spacing = float(softStep) * pixelAngle * distance(eye, position);
    float apart = abs(dot(other.xyz - position, normal)) / spacing;
    return other.w > 0.0 ? apart + 2.0 * (1.0 - dot(normal, texelFetch(softNormals, soft, 0).xyz)) : 1e6;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 position = texelFetch(positions, pixel, 0);
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    vec2 place = softPlace(pixel);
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
    vec2 uv = guidedPlace(pixel, max(guide, 0.0)) / vec2(textureSize(softIrradiance, 0));
    guided = position.w > 0.0 ? vec4(texture(softIrradiance, uv).rgb, guide) : vec4(0.0);
}
