// Reads the video and the layers; writes the picture. RATIO and VIRTUAL say which layers reach this part of it.
// With one of the ONLY_ switches it writes that layer instead; for ONLY_DEPTH the virtual layer is a depth buffer.
#include "common/basics.glsl"
#include "common/response.glsl"
#include "video/cell.glsl"
#include "video/ratio_lookup.glsl"

uniform sampler2D video;
uniform sampler2D virtualLayer;
uniform float exposure;
uniform float sharpening;
uniform float noise;
uniform int noiseSeed;
uniform float nearPlane;

flat in vec3 layerCorners[4];
#ifdef RECTIFY
flat in vec2 videoCorners[4];
#endif
out vec4 picture;

// Catmull-Rom in five lookups, so that bending the layer to the lens does not blur it. `outward` is the
// step to the neighbouring pixel away from the layer's edge, and zero where there is none.
vec4 virtualAt(vec2 uv, out vec2 outward) {
    vec2 size = vec2(textureSize(virtualLayer, 0));
    vec2 centre = floor(uv * size - 0.5) + 0.5;
    vec2 f = uv * size - centre;
    vec2 before = -0.5 * sharpening * f * (1.0 - f) * (1.0 - f);
    vec2 after = -0.5 * sharpening * f * f * (1.0 - f);
    vec2 middle = 1.0 - before - after;
    vec2 at = (centre + (f + before - 2.0 * after) / middle) / size;
    vec2 low = (centre - 1.0) / size;
    vec2 high = (centre + 2.0) / size;
    vec4 plain = texture(virtualLayer, at);
    vec4 weights = vec4(before.x, after.x, before.y, after.y) * middle.yyxx;
    mat4 sides = mat4(texture(virtualLayer, vec2(low.x, at.y)), texture(virtualLayer, vec2(high.x, at.y)),
                      texture(virtualLayer, vec2(at.x, low.y)), texture(virtualLayer, vec2(at.x, high.y)));
    vec2 fall = vec2(sides[0].a - sides[1].a, sides[2].a - sides[3].a);
    outward = plain.a > 0.02 && dot(fall, fall) > 0.1 ? round(normalize(fall)) : vec2(0.0);
    vec4 sum = plain * middle.x * middle.y + sides * weights;
    // Beside a highlight the negative lobes would leave a black ring.
    sum = max(sum / (middle.x * middle.y + dot(weights, vec4(1.0))), 0.85 * plain);
    return sum / max(sum.a, 1.0);
}

// Close to Gaussian, of unit variance: each channel is the sum of four bytes of a hash.
vec3 grain() {
    uvec3 h = uvec3(gl_FragCoord.xy, noiseSeed) * 1664525u + 1013904223u;
    for (int i = 0; i < 2; ++i) {
        h.x += h.y * h.z;
        h.y += h.z * h.x;
        h.z += h.x * h.y;
        h ^= h >> 16u;
    }
    return (vec3((h & 255u) + (h >> 8u & 255u) + (h >> 16u & 255u) + (h >> 24u)) - 510.0) / 147.8;
}

void main() {
    vec3 inLayer = inCell(layerCorners);
    vec2 uv = inLayer.xy / inLayer.z;
    vec3 ratio = vec3(1.0);
    vec4 added = vec4(0.0);
    // Where a real object hides a virtual one, the video's edge pixel also holds some of what lay behind, which would
    // show as a fringe. So a partly covered pixel takes the video from its uncovered side.
    vec2 outward = vec2(0.0);
#ifdef VIRTUAL
    added = virtualAt(uv, outward);
#endif
#ifdef RATIO
    ratio = ratioAt(ratioUv(uv));
#endif
#ifdef RECTIFY
    vec2 videoUv = inCell(videoCorners);
    vec2 moved = videoUv + outward / vec2(textureSize(video, 0));
    vec3 stored = all(lessThanEqual(abs(videoUv - 0.5), vec2(0.5))) ? texture(video, moved).rgb : vec3(0.0);
#else
    ivec2 pixel = ivec2(gl_FragCoord.xy);
#ifdef VIRTUAL
    pixel = clamp(pixel + ivec2(outward), ivec2(0), textureSize(video, 0) - 1);
#endif
    vec3 stored = texelFetch(video, pixel, 0).rgb;
#endif
#ifdef LINEAR_IN
    vec3 filmed = stored;
#else
    vec3 filmed = decoded(stored);
#endif

#if defined(SHOW_RATIO)
    vec3 radiance = 0.6 * ratio; // leaves room above for light that was added
#elif defined(SHOW_ALBEDO)
    vec3 radiance = luminance(ratio) > 1e-5 ? pi * filmed / max(ratio, 1e-5) : vec3(0.0);
#elif defined(RATIO_ON_VIRTUAL)
    vec3 radiance = exposure * ratio * (filmed * (1.0 - added.a) + added.rgb);
#else
    vec3 radiance = exposure * (ratio * filmed * (1.0 - added.a) + added.rgb);
#endif

#ifdef LINEAR_OUT
    vec3 result = radiance;
#else
    vec3 result = encoded(radiance);
#endif
#if defined(VIRTUAL) && defined(NOISE)
    vec3 noisy = encoded(radiance) + noise * added.a * grain();
#ifdef LINEAR_OUT
    result += decoded(max(noisy, 0.0)) - decoded(encoded(radiance));
#else
    result = noisy;
#endif
#endif
    bool unchanged = all(lessThan(abs(ratio - 1.0), vec3(1e-5)));
    result += unchanged ? 0.0 : (1.0 - added.a) * dither();
#ifdef PASS_THROUGH
    // A pixel that nothing touched does not make the round trip through the response.
    result = unchanged && added == vec4(0.0) ? stored : result;
#endif
#if defined(ONLY_COLOUR) && defined(RATIO_ON_VIRTUAL)
    picture = vec4(exposure * ratio * added.rgb + (result - radiance), added.a);
#elif defined(ONLY_COLOUR)
    picture = vec4(exposure * added.rgb + (result - radiance), added.a);
#elif defined(ONLY_RATIO)
    picture = vec4(ratio, 1.0);
#elif defined(ONLY_PLATE)
    picture = vec4(exposure * filmed, 1.0);
#elif defined(ONLY_DEPTH)
    // Never filtered: between a near and a far surface there is nothing.
    float nearness = 0.0;
#ifdef VIRTUAL
    if (all(lessThan(abs(uv - 0.5), vec2(0.5)))) {
        nearness = texelFetch(virtualLayer, ivec2(uv * vec2(textureSize(virtualLayer, 0))), 0).r;
    }
#endif
    picture = vec4(nearness > 0.0 ? nearPlane / nearness : uintBitsToFloat(0x7F800000u));
#else
    picture = vec4(result, 1.0);
#endif
}
