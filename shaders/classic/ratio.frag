// Madsen and Laursen's equations 6 and 7: writes their ratio, or with IRRADIANCE the first alone. As in their step 7,
// a virtual fragment was shaded without shadows, so its divisor has none.
#include "classic/lights.glsl"

uniform sampler2DArrayShadow realMaps;
uniform sampler2DArrayShadow virtualMaps;
uniform float lift;
uniform float isVirtual;

out vec4 ratio;

void addLight(float layer, vec3 inMap, vec3 light, inout vec3 without, inout vec3 with) {
    vec4 lookup = vec4(0.5 * inMap.xy + 0.5, layer, min(inMap.z, 0.9999999));
    float outside = step(1.0, max(abs(inMap.x), abs(inMap.y)));
    float pastReal = max(texture(realMaps, lookup), outside);
    without += light * max(pastReal, isVirtual);
    with += light * pastReal * max(texture(virtualMaps, lookup), outside);
}

#define ADD_LIGHT(i) addLight(float(i), (lights[i].mapFromWorld * lifted).xyz, \
                              lights[i].power.rgb * max(dot(normal, lights[i].direction.xyz), 0.0), without, with)

void main() {
    vec3 normal = visibleNormal();
    vec3 without = ambientIrradiance(normal);
    vec3 with = without;
    vec4 lifted = vec4(worldPosition + lift * normal, 1.0);
    FOR_EACH_LIGHT(ADD_LIGHT)
#ifdef IRRADIANCE
    ratio = vec4(without, 1.0);
#else
    ratio = vec4(1.0 + (with - without) / max(without, 1e-6), 1.0);
#endif
}
