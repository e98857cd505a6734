// A virtual surface's radiance, and its opacity.
#include "common/base_colour.glsl"
#include "objects/reflectance.glsl"
#include "showcase/storable.glsl"
#include "showcase/wanted.glsl"
#include "objects/mapped_normal.glsl"

uniform vec4 finish; // metallic, roughness, sheen, mirror
uniform vec3 emission;
uniform float opacity;
uniform sampler2D metallicRoughnessTexture;
uniform sampler2D emissionTexture;
uniform vec3 cubeCentre;
layout(binding = 24) uniform samplerCube cube; // the relit real parts, with their distances

out vec4 result;

vec3 reflectance;
float grazing;
float roughness;

vec3 highlight(Spot spot, vec3 toLight, float cosRadius) {
#ifdef GLOSSY
    return specularBrdf(reflectance, grazing, roughness, spot.normal, unit(viewpoint - spot.position), toLight, cosRadius);
#else
    return vec3(0.0);
#endif
}

// The cube is right for its centre alone. The distances in it lead to where a ray from the surface lands
// (Szirmay-Kalos and others, 2005).
vec3 directionInCube(vec3 position, vec3 ray) {
    vec3 offset = position - cubeCentre;
    float along = dot(offset, ray);
    vec3 direction = ray;
    for (int i = 0; i < 4; ++i) {
        float reach = textureLod(cube, direction, 0.0).a;
        float way = sqrt(max(along * along + reach * reach - dot(offset, offset), 0.0)) - along;
        direction = offset + max(way, 1e-4) * ray;
    }
    return direction;
}

void main() {
    Spot spot = thisSpot();
    vec4 material = finish;
    vec3 radiance = emission;
#ifdef NORMAL_TEXTURE
    spot.normal = mappedNormal(spot.normal);
#endif
#ifdef METALLIC_ROUGHNESS_TEXTURE
    material.xy *= texture(metallicRoughnessTexture, textureUv).bg;
#endif
#ifdef EMISSION_TEXTURE
    radiance *= texture(emissionTexture, textureUv).rgb;
#endif
    vec3 base = baseColourOrDiscard();
    reflectance = normalReflectance(base, material.x, material.z);
    grazing = mix(material.z, 1.0, material.x);
    roughness = max(material.y, 0.1); // a finer highlight of a point light would fall between the pixels

    vec3 highlights;
    radiance += diffuseAlbedo(base, material.x, material.z) * wantedIrradiance(spot, highlights) / pi;
#ifdef GLOSSY
    vec3 view = unit(viewpoint - spot.position);
    vec3 direction = directionInCube(spot.position, reflect(-view, spot.normal));
    float blur = log2(1.0 + square(material.y) * float(textureSize(cube, 0).x));
    radiance += highlights + material.w * textureLod(cube, direction, 0.0).rgb +
                lobeAlbedo(reflectance, grazing, material.y, max(dot(spot.normal, view), 0.0)) *
                    textureLod(cube, direction, blur).rgb;
#endif
    result = vec4(storable(radiance, largestHalf), opacity);
}
