// Writes a virtual surface's samples: its radiance without sharp lights and reflections, and what shade.frag needs
// to add those.
#include "common/base_colour.glsl"
#include "objects/reflectance.glsl"
#include "objects/samples.glsl"

centroid in vec3 worldNormal;
centroid in vec4 irradiance;
#ifdef GLOSSY
centroid in vec3 bounce;
#endif

uniform vec4 finish; // metallic, roughness, sheen, mirror
uniform vec3 emission;
uniform sampler2D metallicRoughnessTexture;
uniform sampler2D emissionTexture;

layout(location = 0) out uvec4 sampleOut;
#ifdef GLOSSY
layout(location = 1) out uvec2 glossOut;
#endif

#ifdef NORMAL_TEXTURE
in vec3 worldPosition;
in vec3 gradient;

#include "objects/mapped_normal.glsl"
#endif

void main() {
    vec3 shapeNormal = normalize(worldNormal);
    vec3 normal = shapeNormal;
    vec3 light = max(irradiance.rgb, 0.0);
    vec4 material = finish;
    vec3 emitted = emission;
#ifdef NORMAL_TEXTURE
    normal = mappedNormal(shapeNormal);
    vec3 along = gradient - shapeNormal * dot(shapeNormal, gradient);
    light *= clamp(1.0 + dot(along, normal), 0.2, 3.0); // a first-order guess, sound for moderate tilts only
#endif
#ifdef METALLIC_ROUGHNESS_TEXTURE
    material.xy *= texture(metallicRoughnessTexture, textureUv).bg;
#endif
#ifdef EMISSION_TEXTURE
    emitted *= texture(emissionTexture, textureUv).rgb;
#endif
    vec3 base = baseColourOrDiscard();
    vec3 sum = emitted + diffuseAlbedo(base, material.x, material.z) * light / pi;
#ifdef GLOSSY
    // Where virtual surfaces hide the surroundings, they are what is reflected.
    sum += normalReflectance(base, material.x, material.z) * max(bounce, 0.0) / pi;
    // A surface that curves within a pixel reflects as a rougher one does; a finer highlight would flicker
    // (Kaplanyan and others, 2016). The bound is for silhouettes, where the derivatives run wild.
    float turning = min(0.25 * (dot(dFdx(normal), dFdx(normal)) + dot(dFdy(normal), dFdy(normal))), 0.1);
    float roughness = sqrt(sqrt(square(square(material.y)) + turning));
    glossOut = uvec2(packNormal(shapeNormal), packUnorm4x8(vec4(roughness, material.zw, 0.0)));
#endif
    vec4 radiance = vec4(min(sum, largestHalf), clamp(irradiance.a, 0.0, 1.0));
    sampleOut = packSample(Sample(radiance, max(base, 0.0), material.x, normal));
}
