// What a model hides from its own vertices, by direction.
#include "common/octahedral.glsl"

uniform sampler2D tables;
uniform mat3 rotation;

float ownVisibility(ivec2 vertex, vec3 direction) {
    vec2 inTable = clamp(octahedralUv(direction * rotation) * TABLE_SIDE, 0.5, TABLE_SIDE - 0.5);
    return texture(tables, (vec2(vertex) * TABLE_SIDE + inTable) / vec2(textureSize(tables, 0))).r;
}
