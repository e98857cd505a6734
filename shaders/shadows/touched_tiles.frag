// Reads each tile's ball and an object's pyramid; clears one channel for the tiles that the shadow may touch.
#include "shadows/pyramid_lookup.glsl"

uniform sampler2D positions;
uniform float texelsPerMetre; // where w is 1

out vec4 untouched;

void main() {
    vec4 ball = texelFetch(positions, ivec2(gl_FragCoord.xy), 0);
    vec4 projected = mapFromWorld * vec4(ball.xyz, 1.0);
    float nearestW = projected.w - ball.w * length(vec3(mapFromWorld[0].w, mapFromWorld[1].w, mapFromWorld[2].w));
    vec3 p = projected.xyz / max(projected.w, 1e-3);
    // The ball's radius in texels. Off the map's axis, a change of w moves a point sideways too.
    float radius = (ball.w * texelsPerMetre + 0.5 * baseSide * length(p.xy) * (projected.w - nearestW)) / max(nearestW, 1e-3);
    float deepest = p.z + radius * depthPerTexel / max(nearestW, 1e-3);
    // A level is above zero for at least one of its texels about any blocker, and blurred_shadow.frag reads none
    // coarser than twice its blur. Four lookups cover the ball.
    float level = ceil(log2(max(0.5 * radius, 2.0 * max(texelPerRadius * spread * deepest, leastBlur))));
    float read = min(level, topLevel);
    float cover = 0.0;
    for (int i = 0; i < 4; ++i) {
        cover += coverAt(p.xy + (vec2(i & 1, i >> 1) - 0.5) * 2.0 * radius / baseSide, levelSide(read), levelTop(read)).x;
    }
    bool near = level > topLevel || cover > 0.0;
    untouched = 1.0 - channel * (ball.w >= 0.0 && deepest > 0.0 && near ? 1.0 : 0.0);
}
