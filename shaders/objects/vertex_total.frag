// Sums a vertex's light but for the sharp lights. Writes the irradiance, with the share of the site's light that
// arrives in alpha; the part of it that comes from virtual surfaces; and its gradient, relative to itself.
#include "common/basics.glsl"

uniform sampler2DArray points;
uniform sampler2D ambientLight;
uniform sampler2D softLight;
uniform sampler2D gradients;
uniform sampler2D passed;
uniform sampler2D othersBounce;
uniform sampler2D patchRadiance;

layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 bounce;
layout(location = 2) out vec4 gradient;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 ambient = texelFetch(ambientLight, pixel, 0);
    vec3 ownRadiance = vec3(0.0);
    for (int layer = 5; layer < 7; ++layer) {
        vec4 seen = texelFetch(points, ivec3(pixel, layer), 0); // a patch's number, plus half of its share
        for (int i = 0; i < 4; ++i) {
            ownRadiance += 2.0 * fract(seen[i]) * texelFetch(patchRadiance, ivec2(seen[i], 0), 0).rgb;
        }
    }
    bounce = vec4(pi * ambient.a * ownRadiance + (1.0 - ambient.a) * texelFetch(othersBounce, pixel, 0).rgb, 0.0);
    vec3 direct = ambient.rgb * texelFetch(passed, pixel, 0).rgb + texelFetch(softLight, pixel, 0).rgb;
    vec4 sums = texelFetch(gradients, pixel, 0);
    irradiance = vec4(direct + bounce.rgb, min(luminance(direct) / max(sums.a, 1e-6), 1.0));
    gradient = vec4(sums.xyz / max(luminance(irradiance.rgb), 1e-6), 0.0);
}
