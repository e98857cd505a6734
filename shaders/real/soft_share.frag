// What guide.frag writes, for other colours of the same lights. Each pixel keeps its guide.
#include "common/lights.glsl"
#include "real/soft_grid.glsl"

uniform sampler2D positions;
uniform sampler2D guides;
uniform sampler2D softIrradiance;
uniform sampler2D sharpWeights;

layout(location = 0) out vec4 guided;
layout(location = 1) out vec4 irradiance;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float guide = texelFetch(guides, pixel, 0).a;
    vec3 soft = texelFetch(positions, pixel, 0).w * texture(softIrradiance, guidedUv(guide)).rgb;
    irradiance = vec4(soft + weightedPower(texelFetch(sharpWeights, pixel, 0)), 1.0);
    guided = vec4(soft / max(irradiance.rgb, 1e-6), guide);
}
