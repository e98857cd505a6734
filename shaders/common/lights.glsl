// A batch of four lights, one for each channel of a mask. See LightBatch.
#include "common/basics.glsl"

uniform vec4 lightPlace[4]; // a position with w = 1, or a direction with w = 0
uniform vec4 lightShape[4]; // the facing and the radius in metres; at infinity, w is the cosine of the radius
uniform vec4 lightPower[4]; // w makes a placed light's fall-off 1 at the probe

struct Incidence {
    vec3 direction;
    float scale;     // of the light's power
    float cosRadius;
};

Incidence incidenceAt(int light, vec3 point) {
    vec4 shape = lightShape[light];
    float placed = lightPlace[light].w;
    vec3 offset = lightPlace[light].xyz - placed * point;
    float distance2 = dot(offset, offset) + 1e-12;
    vec3 direction = offset * inversesqrt(distance2);
    float nearness = 1.0 / (distance2 + shape.w * shape.w);
    float profile = 0.5 * (1.0 - length(shape.xyz)) + max(-dot(shape.xyz, direction), 0.0);
    return Incidence(direction, lightPower[light].w * mix(1.0, profile * nearness, placed),
                     mix(shape.w, sqrt(distance2 * nearness), placed));
}

// The irradiance that a unit of the light's power gives a surface.
float irradianceFactor(Incidence light, vec3 normal) {
    float c = dot(normal, light.direction);
    float mean = 0.5 + 0.5 * light.cosRadius;
    float meanSquare = (1.0 + light.cosRadius + square(light.cosRadius)) / 3.0;
    float variance = c * c * (meanSquare - mean * mean) + (1.0 - c * c) * 0.5 * (1.0 - meanSquare);
    return light.scale * meanClampedCosine(c * mean, variance);
}

vec3 weightedPower(vec4 weights) {
    return weights.x * lightPower[0].rgb + weights.y * lightPower[1].rgb + weights.z * lightPower[2].rgb +
           weights.w * lightPower[3].rgb;
}
