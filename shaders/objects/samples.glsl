// What a virtual surface leaves in each sample, packed: one write and one read cost much less than several.
#include "common/octahedral.glsl"

struct Sample {
    vec4 radiance; // without sharp lights and reflections; alpha is the share of the surroundings that is not hidden
    vec3 base;
    float metallic;
    vec3 normal;
};

uint packNormal(vec3 normal) {
    return packUnorm2x16(octahedralUv(normal));
}

vec3 unpackNormal(uint bits) {
    return octahedralDirection(unpackUnorm2x16(bits));
}

uvec4 packSample(Sample s) {
    return uvec4(packHalf2x16(s.radiance.rg), packHalf2x16(s.radiance.ba), packUnorm4x8(vec4(sqrt(s.base), s.metallic)),
                 packNormal(s.normal));
}

Sample unpackSample(uvec4 bits) {
    vec4 colour = unpackUnorm4x8(bits.z);
    return Sample(vec4(unpackHalf2x16(bits.x), unpackHalf2x16(bits.y)), colour.rgb * colour.rgb, colour.a,
                  unpackNormal(bits.w));
}

// With GLOSSY a second word pair holds the normal of the shape, and the roughness, sheen and mirror.
