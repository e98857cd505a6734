// Reads the samples of surface.frag and the sharp lights' mask; writes the virtual layer, premultiplied by its cover.
#include "common/lights.glsl"
#include "common/receivers.glsl"
#include "objects/reflectance.glsl"
#include "objects/reflection.glsl"
#include "objects/samples.glsl"

uniform usampler2DMS samples;
uniform usampler2DMS glosses;
uniform sampler2D mask;
uniform sampler2D plainProbe;
uniform sampler2D blurredProbe; // without the sharp lights; level n is for a GGX alpha of SHARPEST_ALPHA * 2^n
uniform vec3 eye;
uniform vec2 lastPixel;
uniform float pixelAngle;

out vec4 colour;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 receiver = texelFetch(positions, pixel, 0);
    vec3 position = receiver.xyz;
    vec3 view = eye - position;
    float tolerance = 2.0 * pixelAngle * length(view);
    view = normalize(view);

    vec4 radiance = vec4(0.0);
    vec3 normal = vec3(0.0);
    vec3 albedo = vec3(0.0);
    vec4 reflectance = vec4(0.0); // facing and grazing
    vec3 gloss = vec3(0.0);
    float count = 0.0;
    for (int i = 0; i < 4; ++i) {
        // A sample that does not show holds whatever was last drawn there.
        float shows = float((int(receiver.w) >> i) & 1);
        Sample s = unpackSample(shows > 0.0 ? texelFetch(samples, pixel, i) : uvec4(0));
        vec3 finish = vec3(1.0, 0.0, 0.0);
#ifdef GLOSSY
        finish = unpackUnorm4x8(texelFetch(glosses, pixel, i).y).xyz;
        gloss += shows * finish;
        reflectance += shows * vec4(normalReflectance(s.base, s.metallic, finish.y), max(s.metallic, finish.y));
#endif
        radiance += s.radiance;
        normal += shows * s.normal;
        albedo += shows * diffuseAlbedo(s.base, s.metallic, finish.y);
        count += shows;
    }
    float share = 1.0 / max(count, 1.0);
    radiance *= share;
    albedo *= share;
    reflectance *= share;
    gloss *= share;
    // Normals that differ within the pixel leave a shorter mean, and widen the lobe by as much (Toksvig, 2005).
    float agreement = min(length(normal) * share, 1.0);
    normal = normalize(normal + 1e-6 * view);
    float roughness = sqrt(sqrt(min(square(square(gloss.x)) + (1.0 - agreement), 1.0)));

    vec3 sum = radiance.rgb;
#if SHARP_LIGHTS > 0
#ifdef NOISY_MASK
    vec4 visible = smoothedMask(mask, pixel, ivec2(lastPixel), position, texelFetch(normals, pixel, 0).xyz, tolerance);
#else
    vec4 visible = texelFetch(mask, pixel, 0);
#endif
    for (int i = 0; i < SHARP_LIGHTS; ++i) {
        Incidence light = incidenceAt(i, position);
        vec3 brdf = albedo * agreement / pi;
#ifdef GLOSSY
        brdf += specularBrdf(reflectance.rgb, reflectance.a, roughness, normal, view, light.direction, light.cosRadius);
#endif
        sum += brdf * lightPower[i].rgb * visible[i] * irradianceFactor(light, normal);
    }
#endif
#ifdef GLOSSY
    float cosView = max(dot(normal, view), 0.0);
    float alpha = square(roughness);
    vec3 mirrored = 2.0 * cosView * normal - view;
    // A rough lobe leans towards the normal, and takes in too much for one surface's place to matter.
    vec3 placed = towardsReflected(position, mirrored);
    vec3 lobe = normalize(mix(mix(placed, mirrored, smoothstep(0.2, 0.6, alpha)), normal, alpha * alpha));
    vec3 around = textureLod(blurredProbe, latLongUv(lobe), log2(max(alpha / SHARPEST_ALPHA, 1.0))).rgb;
    sum += lobeAlbedo(reflectance.rgb, reflectance.a, roughness, cosView) * around * radiance.a;
#ifdef MIRROR
    sum += gloss.z * texture(plainProbe, latLongUv(placed)).rgb;
#endif
#endif
    colour = vec4(min(sum, largestHalf), 1.0) * count / 4.0;
}
