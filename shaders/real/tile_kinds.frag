// Reads the coarse ratio and what is known of each tile; writes the tile's kind, and then the kind that it had.
#include "real/tile_kinds.glsl"

uniform sampler2D coarseRatio; // alpha: the largest change of the soft light
uniform sampler2D unevenness;
uniform sampler2D untouched;
uniform sampler2D kinds;
uniform int softEachWay; // texels of the coarse ratio across a tile

out vec2 kind;

vec4 coarseAt(ivec2 soft) {
    return texelFetch(coarseRatio, clamp(soft, ivec2(0), textureSize(coarseRatio, 0) - 1), 0);
}

void main() {
    ivec2 tile = ivec2(gl_FragCoord.xy);
    float change = 0.0;
    vec3 bend = vec3(0.0);
    for (int i = 0; i < softEachWay * softEachWay; ++i) {
        ivec2 soft = tile * softEachWay + ivec2(i % softEachWay, i / softEachWay);
        vec4 here = coarseAt(soft);
        mat4 beside = mat4(coarseAt(soft - ivec2(1, 0)), coarseAt(soft + ivec2(1, 0)), coarseAt(soft - ivec2(0, 1)),
                           coarseAt(soft + ivec2(0, 1)));
        change = max(max(change, here.a), max(max(beside[0].a, beside[1].a), max(beside[2].a, beside[3].a)));
        bend = max(bend, abs(beside[0] + beside[1] - 2.0 * here).rgb + abs(beside[2] + beside[3] - 2.0 * here).rgb);
    }
    // A chord of two tiles misses a parabola by this much.
    float sag = 0.5 * float(softEachWay * softEachWay) * max(bend.r, max(bend.g, bend.b));
    bool detailed = texelFetch(untouched, tile, 0) != vec4(1.0) || change * texelFetch(unevenness, tile, 0).r > ratioTolerance;
    kind = vec2(detailed ? detailedTile : sag > ratioTolerance ? curvedTile : evenTile, texelFetch(kinds, tile, 0).r);
}
