// One level of each light's pyramid.
#include "shadows/pyramid.glsl"

uniform float level;
uniform int columns;
uniform vec2 columnSize;
uniform vec2 targetSize;

out vec2 inLevel; // texels from the corner of the level, inside its border
flat out vec2 cell;

void main() {
    cell = vec2(gl_InstanceID % columns, gl_InstanceID / columns);
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1) * (round(levelSide(level)) + 2.0 * border);
    inLevel = corner - border;
    vec2 pixel = cell * columnSize + vec2(0.0, round(levelTop(level))) + corner;
    gl_Position = vec4(2.0 * pixel / targetSize - 1.0, 0.0, 1.0);
}
