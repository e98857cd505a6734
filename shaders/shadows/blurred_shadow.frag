// One object's shadow from one light, on points that are not part of it: three lookups at any softness, with no noise.
// Reads the receivers and the object's pyramid; multiplies one channel of a mask.
#include "common/receivers.glsl"
#include "shadows/pyramid.glsl"

uniform sampler2D pyramid;
uniform vec2 pyramidTexel;
uniform vec2 columnOrigin;
uniform mat4 mapFromWorld;
uniform float topLevel;
uniform float searchLevel;
uniform float spread;        // texels of level 0 for each unit of depth
uniform float leastBlur;     // in those texels: the spacing of the receivers
uniform float depthPerTexel;
uniform float lastDepth;
uniform vec4 channel;

out vec4 mask;

vec2 coverAt(vec2 inMap, float side, float top) {
    vec2 inLevel = clamp((0.5 * inMap + 0.5) * side, 0.5 - border, side + border - 0.5);
    return texture(pyramid, (columnOrigin + vec2(0.0, top) + border + inLevel) * pyramidTexel).rg;
}

void main() {
    vec4 projected = mapFromWorld * vec4(texelFetch(positions, ivec2(gl_FragCoord.xy), 0).xyz, 1.0);
    vec3 p = projected.xyz / max(projected.w, 1e-3);

    vec2 around = coverAt(p.xy, levelSide(searchLevel), levelTop(searchLevel));
    float blockerDepth = (around.y + 0.5e-4) / (around.x + 1e-4);
    // A level's blur has the variance of a disc whose radius is its texel over 0.775.
    float blur = max(0.775 * spread * (p.z - blockerDepth), leastBlur);

    // Beyond the top level the shadow only grows wider and fainter.
    float beyond = max(blur * exp2(-topLevel), 1.0);
    float level = floor(clamp(log2(blur), 0.0, topLevel - 1.0));
    float side = levelSide(level);
    float top = 2.0 * (baseSide - side) + 2.0 * border * level;
    vec2 inMap = p.xy / beyond;
    vec2 cover = mix(coverAt(inMap, side, top), coverAt(inMap, 0.5 * side, top + side + 2.0 * border),
                     clamp(blur * side / baseSide - 1.0, 0.0, 1.0));

    float behind = clamp((p.z - cover.y / max(cover.x, 1e-5)) / (0.5 * blur * depthPerTexel), 0.0, 1.0);
    float fade = clamp(4.0 * (lastDepth - p.z) / (lastDepth - 1.0), 0.0, 1.0);
    mask = 1.0 - channel * (cover.x * behind * fade / (beyond * beyond));
}
