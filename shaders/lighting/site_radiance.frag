// Reads the receivers and the site's volume; writes each receiver's ambient radiance and the irradiance that it gives.
#include "common/moments.glsl"
#include "common/receivers.glsl"
#include "lighting/site_grid.glsl"

uniform sampler3D siteRadiance;

layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 fitOut[fitTexels];

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    vec3 place = sitePlace(texelFetch(positions, pixel, 0).xyz, normal);
    RadianceFit fit;
    for (int i = 0; i < fitTexels; ++i) {
        fit.texels[i] = gridValue(siteRadiance, place, gridSide, float(i), float(fitTexels));
        fitOut[i] = fit.texels[i];
    }
    irradiance = vec4(lightFrom(fit, hemisphere(normal)), 0.0);
}
