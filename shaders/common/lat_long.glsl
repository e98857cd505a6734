#include "common/basics.glsl"

vec2 latLongUv(vec3 direction) {
    // The offset keeps atan defined at the poles.
    return vec2(0.5 - atan(direction.y, direction.x + 1e-12) / (2.0 * pi),
                atan(length(direction.xy), direction.z) / pi);
}

vec3 latLongDirection(vec2 uv) {
    float azimuth = (0.5 - uv.x) * 2.0 * pi;
    return vec3(sin(uv.y * pi) * vec2(cos(azimuth), sin(azimuth)), cos(uv.y * pi));
}
