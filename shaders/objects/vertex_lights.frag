// A batch of lights on a model's vertices. Reads the site's shadows from its volume, other objects' from a mask, and
// the model's own from its tables; adds to the irradiance and to the gradient of vertex_ambient.frag.
#include "common/lights.glsl"
#include "common/octahedral.glsl"
#include "common/receivers.glsl"
#include "lighting/site_grid.glsl"

uniform sampler3D siteVisibility;
uniform sampler2D mask;
uniform sampler2D tables;
uniform mat3 rotation;

layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 gradient;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = texelFetch(positions, pixel, 0).xyz;
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    vec4 throughSite = gridValue(siteVisibility, sitePlace(position, normal), gridSide, 0.0, 1.0);
    vec4 pastOthers = texelFetch(mask, pixel, 0);
    vec2 texel = 1.0 / vec2(textureSize(tables, 0));
    irradiance = vec4(0.0);
    gradient = vec4(0.0);
    for (int i = 0; i < 4; ++i) {
        Incidence light = incidenceAt(i, position);
        vec2 inTable = clamp(octahedralUv(light.direction * rotation) * TABLE_SIDE, 0.5, TABLE_SIDE - 0.5);
        float visible = pastOthers[i] * texture(tables, (vec2(pixel) * TABLE_SIDE + inTable) * texel).r;
        vec3 power = lightPower[i].rgb * throughSite[i];
        float factor = irradianceFactor(light, normal);
        irradiance.rgb += power * factor * visible;
        float lit = min(4.0 * factor, light.scale); // a light below the horizon gives no gradient
        gradient += luminance(power) * vec4(light.direction * lit * visible, factor);
    }
}
