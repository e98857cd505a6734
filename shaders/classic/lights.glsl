// The paper's light: LIGHTS directional ones that cast shadows, and a map of the irradiance from the others.
// FOR_EACH_LIGHT(F) is F(0); F(1); and so on: not every driver unrolls a loop, and a fixed index is much faster.
#include "common/lat_long.glsl"

uniform sampler2D ambientMap;
#if LIGHTS > 0
struct Light {
    vec4 direction;
    vec4 power;
    mat4 mapFromWorld;
};
layout(std140, binding = 0) uniform Lights {
    Light lights[LIGHTS];
};
#endif

vec3 ambientIrradiance(vec3 normal) {
    return texture(ambientMap, latLongUv(normal)).rgb;
}

in vec3 worldPosition;
in vec3 worldNormal;

vec3 visibleNormal() {
    vec3 facet = cross(dFdy(worldPosition), dFdx(worldPosition));
    return normalize(dot(facet, worldNormal) < 0.0 ? -worldNormal : worldNormal);
}
