// Reads the depth maps (FROM_DEPTH) or the level before; writes a level.
#include "shadows/pyramid.glsl"

uniform sampler2D source;
uniform float level;
uniform vec2 columnSize;

in vec2 inLevel;
flat in vec2 cell;
out vec2 cover;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(source, 0));
#ifdef FROM_DEPTH
    vec4 depths = textureGather(source, 2.0 * (cell * baseSide + inLevel) * texel);
    bool inside = min(inLevel.x, inLevel.y) > 0.0 && max(inLevel.x, inLevel.y) < baseSide;
    vec4 covered = inside ? 0.25 * vec4(lessThan(depths, vec4(1.0))) : vec4(0.0);
    cover = vec2(dot(covered, vec4(1.0)), dot(covered, depths));
#else
    // Four filtered lookups make the binomial 1 3 3 1 each way. Those beyond the level fall on its empty rim.
    vec2 origin = cell * columnSize + vec2(0.0, levelTop(level - 1.0)) + border;
    float last = levelSide(level - 1.0) + border - 0.5;
    vec2 low = (origin + clamp(2.0 * inLevel - 0.75, 0.5 - border, last)) * texel;
    vec2 high = (origin + clamp(2.0 * inLevel + 0.75, 0.5 - border, last)) * texel;
    cover = 0.25 * (texture(source, low).rg + texture(source, vec2(high.x, low.y)).rg +
                    texture(source, vec2(low.x, high.y)).rg + texture(source, high).rg);
#endif
}
