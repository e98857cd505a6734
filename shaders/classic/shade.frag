// Madsen and Laursen's equation 5, with the cosine clamped, divided by pi, and with the plain map in the mirror.
#include "classic/lights.glsl"
#include "common/base_colour.glsl"

uniform sampler2D plainProbe;
uniform vec4 finish; // w is the mirror's strength
uniform vec3 eye;

out vec4 colour;

#define ADD_LIGHT(i) irradiance += lights[i].power.rgb * max(dot(normal, lights[i].direction.xyz), 0.0)

void main() {
    vec3 normal = visibleNormal();
    vec3 irradiance = ambientIrradiance(normal);
    FOR_EACH_LIGHT(ADD_LIGHT)
    vec3 radiance = baseColourOrDiscard() * irradiance / pi;
#ifdef MIRROR
    radiance += finish.w * texture(plainProbe, latLongUv(reflect(normalize(worldPosition - eye), normal))).rgb;
#endif
    colour = vec4(min(radiance, largestHalf), 1.0);
}
