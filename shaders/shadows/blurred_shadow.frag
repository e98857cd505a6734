// One object's shadow from one light, on points that are not part of it: three lookups at any softness, with no noise.
// Reads the receivers and the object's pyramid; multiplies one channel of a mask.
#include "common/receivers.glsl"
#include "shadows/pyramid_lookup.glsl"

uniform vec2 searchLevel; // its side and its top
uniform float lastDepth;
uniform float opacity;

out vec4 mask;

void main() {
    vec4 projected = mapFromWorld * vec4(texelFetch(positions, ivec2(gl_FragCoord.xy), 0).xyz, 1.0);
    vec3 p = projected.xyz / max(projected.w, 1e-3);

    vec2 around = coverAt(p.xy, searchLevel.x, searchLevel.y);
    float blockerDepth = (around.y + 0.5e-4) / (around.x + 1e-4);
    float blur = max(texelPerRadius * spread * (p.z - blockerDepth), leastBlur);

    // Beyond the top level the shadow only grows wider and fainter.
    float beyond = max(blur / baseSide, 1.0);
    float level = floor(clamp(log2(blur), 0.0, topLevel - 1.0));
    float side = levelSide(level);
    float top = 2.0 * (baseSide - side) + 2.0 * border * level;
    vec2 inMap = p.xy / beyond;
    vec2 cover = mix(coverAt(inMap, side, top), coverAt(inMap, 0.5 * side, top + side + 2.0 * border),
                     clamp(blur * side / baseSide - 1.0, 0.0, 1.0));

    float behind = clamp((p.z - cover.y / max(cover.x, 1e-5)) / (0.5 * blur * depthPerTexel), 0.0, 1.0);
    float fade = clamp(4.0 * (lastDepth - p.z) / (lastDepth - 1.0), 0.0, 1.0);
    mask = 1.0 - (opacity * channel) * (cover.x * behind * fade / (beyond * beyond));
}
