// Reading a RatioLayer from the canvas of the camera's view. With PARALLAX it was drawn from another place.
#include "real/tile_kinds.glsl"

uniform sampler2D fineRatio;
uniform mat3 ratioFromLayer;
uniform vec2 ratioSize;

uniform sampler2D coarseRatio;
uniform sampler2D tileKinds;
uniform float tileSide;
uniform vec4 softGrid; // see soft_grid.glsl

uniform sampler2DMS realDepth;
uniform sampler2D ratioPositions;
uniform vec3 epipole; // for each unit of depth
uniform vec4 depthFromWorld; // 1 over the depth on the ratio's canvas

vec2 ratioUv(vec2 layerUv) {
    vec3 place = ratioFromLayer * vec3(layerUv, 1.0);
#ifdef PARALLAX
    vec2 size = vec2(textureSize(realDepth));
    float depth = texelFetch(realDepth, ivec2(clamp(layerUv * size, vec2(0.0), size - 1.0)), 0).r;
    vec3 moved = place + epipole * depth;
    // A surface that was hidden from there reads its neighbour just beyond the edge that hid it, which lies where this
    // ray passes at the depth of that edge.
    vec4 seen = texelFetch(ratioPositions, ivec2(clamp(moved.xy / moved.z * ratioSize, vec2(0.0), ratioSize - 1.0)), 0);
    float seenDepth = seen.w * moved.z / max(dot(depthFromWorld, vec4(seen.xyz, 1.0)), 1.0);
    place += epipole * (seenDepth > 1.05 * depth ? seenDepth : depth);
#endif
    return place.xy / place.z;
}

vec3 coarseChange(vec2 uv) {
    return textureLod(coarseRatio, (uv * ratioSize * softGrid.x + softGrid.y + 0.5) * softGrid.zw, 0.0).rgb;
}

vec3 ratioAt(vec2 uv) {
    vec4 ratio = textureLod(fineRatio, uv, 0.0);
#ifdef COARSE
    ratio.rgb += 1.0 + (1.0 - ratio.a) * coarseChange(uv);
#endif
    return max(ratio.rgb, 0.0); // rounding can take a full shadow below zero
}

// Whether every tile between two places is even.
bool allEven(vec2 low, vec2 high) {
    vec2 tiles = ratioSize / tileSide;
    vec2 first = floor(low * tiles);
    vec2 span = floor(high * tiles - 1e-3) - first;
    // Four lookups of four tiles each.
    float worst = max(span.x, span.y) > 3.0 ? detailedTile : evenTile;
    for (int i = 0; i < 4; ++i) {
        vec2 corner = first + 1.0 + vec2(i & 1, i >> 1) * max(span - 1.0, 0.0);
        vec4 kinds = textureGather(tileKinds, corner / tiles);
        worst = max(worst, max(max(kinds.x, kinds.y), max(kinds.z, kinds.w)));
    }
    return worst == evenTile;
}
