// Reads a batch's weights and a mask; adds the irradiance that the mask takes away.
#include "common/lights.glsl"

uniform sampler2D weights;
uniform sampler2D mask;

out vec4 irradiance;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    irradiance = vec4(weightedPower(texelFetch(weights, pixel, 0) * (1.0 - texelFetch(mask, pixel, 0))), 0.0);
}
