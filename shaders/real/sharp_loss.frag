// Reads the sharp lights' weights and their mask; adds to the ratio, with a minus, the share that their shadows take.
#include "common/lights.glsl"

uniform sampler2D weights;
uniform sampler2D mask;
uniform sampler2D irradiance;

out vec4 change;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 lost = weightedPower(texelFetch(weights, pixel, 0) * (1.0 - texelFetch(mask, pixel, 0)));
    change = vec4(-lost / max(texelFetch(irradiance, pixel, 0).rgb, 1e-6), 0.0);
}
