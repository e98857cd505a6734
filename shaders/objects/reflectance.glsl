// glTF's metallic-roughness model.
#include "common/basics.glsl"

vec3 normalReflectance(vec3 base, float metallic, float sheen) {
    return mix(vec3(0.04 * sheen), base, metallic);
}

vec3 diffuseAlbedo(vec3 base, float metallic, float sheen) {
    return base * (1.0 - metallic) * (1.0 - 0.04 * sheen);
}

// The share of an even surrounding that the specular lobe reflects, after Karis's fit (2014) to the split sum.
// Dividing by a white surface's share gives back what a rough one loses between its facets.
vec3 lobeAlbedo(vec3 reflectance, float grazing, float roughness, float cosView) {
    vec4 r = roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    float a = min(r.x * r.x, exp2(-9.28 * cosView)) * r.x + r.y;
    vec2 scaleAndBias = vec2(-1.04, 1.04) * a + r.zw;
    return (reflectance * scaleAndBias.x + grazing * max(scaleAndBias.y, 0.0)) *
           (1.0 + reflectance * (1.0 / (scaleAndBias.x + scaleAndBias.y) - 1.0));
}

// GGX with Smith's correlated masking. The light's own width is added to the lobe's.
vec3 specularBrdf(vec3 reflectance, float grazing, float roughness, vec3 normal, vec3 view, vec3 light, float cosRadius) {
    vec3 halfway = normalize(view + light);
    float alpha2 = min(square(square(roughness)) + 0.125 * (1.0 - cosRadius * cosRadius) + 1e-5, 1.0);
    float cosLight = max(dot(normal, light), 0.0);
    float cosView = max(dot(normal, view), 1e-3);
    float facets = alpha2 / (pi * square(square(max(dot(normal, halfway), 0.0)) * (alpha2 - 1.0) + 1.0));
    float masking = 0.5 / (cosLight * sqrt(square(cosView) * (1.0 - alpha2) + alpha2) +
                           cosView * sqrt(square(cosLight) * (1.0 - alpha2) + alpha2));
    float turn = 1.0 - clamp(dot(view, halfway), 0.0, 1.0);
    return facets * masking * mix(reflectance, vec3(grazing), turn * square(square(turn)));
}
