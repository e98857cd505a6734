// The overlay is what should be seen, less the real light that reaches the eye anyway. PREVIEW adds that again.
#include "common/response.glsl"
#include "showcase/gates.glsl"

uniform sampler2DMS wanted;
uniform sampler2DMS physical;
uniform float left;

out vec4 result;

void main() {
    vec2 pixel = gl_FragCoord.xy - vec2(left, 0.0);
    vec3 missing = vec3(0.0);
    vec3 real = vec3(0.0);
    for (int i = 0; i < 4; ++i) {
        vec3 given = texelFetch(physical, ivec2(pixel), i).rgb;
        missing += 0.25 * (texelFetch(wanted, ivec2(pixel), i).rgb - given);
        real += 0.25 * given;
    }
    vec3 radiance = overlaid(pixel) ? clamp(missing, 0.0, 1.0) : vec3(0.0);
#ifdef PREVIEW
    radiance += real;
#endif
    result = vec4(encoded(radiance), 1.0);
}
