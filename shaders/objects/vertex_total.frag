// Sums a vertex's light but for the sharp lights. Writes the irradiance, with the share of the site's light that
// arrives in alpha; the part of it that comes from virtual surfaces; and its gradient, relative to itself.
#include "common/moments.glsl"
#include "common/receivers.glsl"
#include "objects/ground.glsl"
#include "objects/visibility_table.glsl"

uniform sampler2DArray points;
uniform sampler2D ambientLight;
uniform sampler2D softLight;
uniform sampler2D gradients;
uniform sampler2D passed;
uniform sampler2D othersBounce;
uniform sampler2D patchRadiance;
uniform sampler2DArray radianceFits;
uniform sampler2D groundChange;

layout(location = 0) out vec4 irradiance;
layout(location = 1) out vec4 bounce;
layout(location = 2) out vec4 gradient;

// The change in a vertex's irradiance from the ground, which the virtual objects have darkened or lit.
vec3 fromChangedGround(ivec2 pixel) {
    const int rays = 8;
    vec3 position = texelFetch(positions, pixel, 0).xyz;
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    Moments seen = Moments(1e-6, vec3(0.0), mat3(0.0));
    vec3 change = vec3(0.0);
    for (int i = 0; i < rays; ++i) {
        float down = (float(i) + 0.5) / float(rays);
        vec3 ray = vec3(sqrt(1.0 - down * down) * vec2(cos(2.3999632 * float(i)), sin(2.3999632 * float(i))), -down);
        float weight = 2.0 * pi / float(rays) * max(dot(normal, ray), 0.0) * ownVisibility(pixel, ray);
        change += weight * texture(groundChange, groundUv(position.xy + ray.xy * max(position.z - ground.z, 0.0) / down)).rgb;
        seen = Moments(seen.total + weight, seen.first + weight * ray, seen.second + weight * outerProduct(ray, ray));
    }
    return lightFrom(fitAt(radianceFits, pixel), seen) * change / seen.total;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 ambient = texelFetch(ambientLight, pixel, 0);
    vec3 ownRadiance = vec3(0.0);
    for (int layer = 5; layer < 7; ++layer) {
        vec4 seen = texelFetch(points, ivec3(pixel, layer), 0); // a patch's number, plus half of its share
        for (int i = 0; i < 4; ++i) {
            ownRadiance += 2.0 * fract(seen[i]) * texelFetch(patchRadiance, ivec2(seen[i], 0), 0).rgb;
        }
    }
    bounce = vec4(pi * ambient.a * ownRadiance + (1.0 - ambient.a) * texelFetch(othersBounce, pixel, 0).rgb, 0.0);
    vec4 soft = texelFetch(softLight, pixel, 0);
    // The two sums of the ground's light differ a little, so the one cannot take all of the other.
    vec3 direct = max(ambient.rgb + fromChangedGround(pixel), 0.05 * ambient.rgb) * texelFetch(passed, pixel, 0).rgb + soft.rgb;
    vec4 sums = texelFetch(gradients, pixel, 0);
    irradiance = vec4(direct + bounce.rgb, min(luminance(direct) / max(sums.a + soft.a, 1e-6), 1.0));
    gradient = vec4(sums.xyz / max(luminance(irradiance.rgb), 1e-6), 0.0);
}
