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

#ifdef ONE_ALBEDO
// All the surfaces are matt and of one colour, so half the bits do: 14 of each half float, and 11 each way of the normal.
uniform vec3 albedoOfAll;

uvec4 packSample(Sample s) {
    uint rg = packHalf2x16(s.radiance.rg) + 0x00010001u;
    uint b = (packHalf2x16(s.radiance.bb) + 1u) >> 1 & 0x3fffu;
    uvec2 normal = uvec2(octahedralUv(s.normal) * 2047.0 + 0.5);
    return uvec4((rg >> 1 & 0x3fffu) | (rg >> 3 & 0xfffc000u) | b << 28, b >> 4 | normal.x << 10 | normal.y << 21, 0u, 0u);
}

Sample unpackSample(uvec4 bits) {
    vec2 rg = unpackHalf2x16((bits.x & 0x3fffu) << 1 | (bits.x & 0xfffc000u) << 3);
    float b = unpackHalf2x16((bits.x >> 28 | (bits.y & 0x3ffu) << 4) << 1).x;
    vec2 normal = vec2(ivec2(bits.y >> 10 & 0x7ffu, bits.y >> 21)) / 2047.0;
    return Sample(vec4(rg, b, 1.0), albedoOfAll, 0.0, octahedralDirection(normal));
}
#else
uvec4 packSample(Sample s) {
    return uvec4(packHalf2x16(s.radiance.rg), packHalf2x16(s.radiance.ba), packUnorm4x8(vec4(sqrt(s.base), s.metallic)),
                 packNormal(s.normal));
}

Sample unpackSample(uvec4 bits) {
    vec4 colour = unpackUnorm4x8(bits.z);
    return Sample(vec4(unpackHalf2x16(bits.x), unpackHalf2x16(bits.y)), colour.rgb * colour.rgb, colour.a,
                  unpackNormal(bits.w));
}
#endif

// With GLOSSY a second word pair holds the normal of the shape, and the roughness, sheen and mirror.
