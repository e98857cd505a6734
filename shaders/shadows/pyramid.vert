// One level of each light's pyramid, as far as a change of the maps can reach in it.
#include "shadows/pyramid.glsl"

uniform float level;
uniform int columns;
uniform vec2 columnSize;
uniform vec2 targetSize;
uniform vec4 changed; // the low and high corners of a part of each map, from 0 to 1

out vec2 inLevel; // texels from the corner of the level, inside its border
flat out vec2 cell;

void main() {
    cell = vec2(gl_InstanceID % columns, gl_InstanceID / columns);
    float side = round(levelSide(level));
    // The blurs of all the levels so far add up to less than the border.
    vec2 corner = mix(floor(changed.xy * side), ceil(changed.zw * side) + 2.0 * border, vec2(gl_VertexID & 1, gl_VertexID >> 1));
    inLevel = corner - border;
    vec2 pixel = cell * columnSize + vec2(0.0, round(levelTop(level))) + corner;
    gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0.0, 1.0);
}
