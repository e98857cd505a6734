// Reads the probe and its mipmaps; writes it as a GGX lobe sees it, by filtered importance sampling (Krivanek and
// Colbert, 2008).
#include "common/lat_long.glsl"

uniform sampler2D probe;
uniform vec2 targetSize;
uniform float alpha;
uniform int sampleCount;

out vec4 radiance;

void main() {
    vec3 axis = latLongDirection(gl_FragCoord.xy / targetSize);
    vec3 east = normalize(cross(vec3(0.0, 0.0, 1.0), axis));
    mat3 frame = mat3(east, cross(axis, east), axis);
    float texelAngle = pi / float(textureSize(probe, 0).y);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < sampleCount; ++i) {
        float u = (float(i) + 0.5) / float(sampleCount);
        float cos2 = (1.0 - u) / (1.0 + (alpha * alpha - 1.0) * u);
        float turn = 2.3999632 * float(i);
        vec3 light = vec3(2.0 * sqrt(cos2 * (1.0 - cos2)) * vec2(cos(turn), sin(turn)), 2.0 * cos2 - 1.0);
        float density = alpha * alpha / (4.0 * pi * square(cos2 * (alpha * alpha - 1.0) + 1.0));
        float level = log2(1.5 * inversesqrt(density * float(sampleCount)) / texelAngle);
        sum += max(light.z, 0.0) * vec4(textureLod(probe, latLongUv(frame * light), level).rgb, 1.0);
    }
    radiance = sum / sum.a;
}
