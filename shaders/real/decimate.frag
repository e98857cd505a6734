// Reads the real receivers; writes those at which soft light is computed.
#include "common/receivers.glsl"

uniform int softStep;

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;

void main() {
    ivec2 pixel = min(ivec2(gl_FragCoord.xy) * softStep + (softStep >> 1), textureSize(positions, 0) - 1);
    position = texelFetch(positions, pixel, 0);
    normal = texelFetch(normals, pixel, 0);
}
