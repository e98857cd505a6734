// Reads a model's vertices; writes them, and the ground beneath, as receivers in the world's frame.
#include "objects/ground.glsl"

uniform sampler2DArray points;
uniform mat4 worldFromModel;
uniform mat3 normalFromModel;

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    position = worldFromModel * texelFetch(points, ivec3(pixel, 0), 0);
    normal = vec4(normalize(normalFromModel * texelFetch(points, ivec3(pixel, 1), 0).xyz), 0.0);
    if (pixel.y >= firstGroundRow) {
        position = vec4(groundPoint(pixel.x + (pixel.y - firstGroundRow) * textureSize(points, 0).x), 1.0);
        normal = vec4(0.0, 0.0, 1.0, 0.0);
    }
}
