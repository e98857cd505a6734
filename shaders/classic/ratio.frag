// Madsen and Laursen's equations 6 and 7: writes their ratio, or with IRRADIANCE the first alone. As in their step 7,
// a virtual fragment was shaded without shadows, so its divisor has none.
#include "classic/lights.glsl"

uniform sampler2DArrayShadow realMaps;
uniform sampler2DArrayShadow virtualMaps;
uniform float lift;
uniform float isVirtual;

out vec4 ratio;

void main() {
    vec3 normal = visibleNormal();
    vec3 without = ambientIrradiance(normal);
    vec3 with = without;
#if LIGHTS > 0
    vec4 lifted = vec4(worldPosition + lift * normal, 1.0);
    for (int i = 0; i < LIGHTS; ++i) {
        vec3 p = (lights[i].mapFromWorld * lifted).xyz;
        vec4 lookup = vec4(0.5 * p.xy + 0.5, float(i), min(p.z, 0.9999999));
        float outside = step(1.0, max(abs(p.x), abs(p.y)));
        float pastReal = max(texture(realMaps, lookup), outside);
        float pastVirtual = max(texture(virtualMaps, lookup), outside);
        vec3 light = lights[i].power.rgb * max(dot(normal, lights[i].direction.xyz), 0.0);
        without += light * max(pastReal, isVirtual);
        with += light * pastReal * pastVirtual;
    }
#endif
#ifdef IRRADIANCE
    ratio = vec4(without, 1.0);
#else
    ratio = vec4(1.0 + (with - without) / max(without, 1e-6), 1.0);
#endif
}
