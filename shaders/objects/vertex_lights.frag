// A batch of lights on a model's vertices. Reads the site's shadows from its volume, other objects' from a mask, and
// the model's own from its tables; adds to the irradiance, with its luminance past the site alone in alpha, and to the
// gradient of vertex_ambient.frag.
#include "common/lights.glsl"
#include "common/receivers.glsl"
#include "lighting/site_grid.glsl"
#include "objects/visibility_table.glsl"

uniform sampler3D siteVisibility;
uniform sampler2D mask;

layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 gradient;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = texelFetch(positions, pixel, 0).xyz;
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    vec4 throughSite = gridValue(siteVisibility, sitePlace(position, normal), gridSide, 0.0, 1.0);
    vec4 pastOthers = texelFetch(mask, pixel, 0);
    irradiance = vec4(0.0);
    gradient = vec4(0.0);
    for (int i = 0; i < COUNT; ++i) {
        Incidence light = incidenceAt(i, position);
        float visible = pastOthers[i] * ownVisibility(pixel, light.direction);
        vec3 power = lightPower[i].rgb * throughSite[i];
        float factor = irradianceFactor(light, normal);
        irradiance += factor * vec4(power * visible, luminance(power));
        float lit = min(4.0 * factor, light.scale); // a light below the horizon gives no gradient
        gradient.xyz += luminance(power) * lit * visible * light.direction;
    }
}
