// Reads each vertex's ambient radiance and what its model hides from it; writes the irradiance that is left, with the
// hidden share in alpha, and the direction in which the irradiance grows, with its unshadowed luminance in alpha.
#include "common/moments.glsl"
#include "common/receivers.glsl"

uniform sampler2DArray points;
uniform sampler2DArray radianceFits;
uniform mat3 rotation;

layout(location = 0) out vec4 ambient;
layout(location = 1) out vec4 gradient;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    RadianceFit fit = fitAt(radianceFits, pixel);
    Moments above = hemisphere(texelFetch(normals, pixel, 0).xyz);
    Moments hidden = momentsFrom(texelFetch(points, ivec3(pixel, 2), 0), texelFetch(points, ivec3(pixel, 3), 0).xyz,
                                 texelFetch(points, ivec3(pixel, 4), 0).xyz, rotation);
    Moments open = Moments(above.total - hidden.total, above.first - hidden.first, above.second - hidden.second);
    float hiddenShare = min(hidden.total / pi, 1.0);
    ambient = vec4(lightFrom(fit, open), hiddenShare);
    vec3 linear = vec3(luminance(fit.texels[1].rgb), luminance(fit.texels[2].rgb), luminance(fit.texels[3].rgb));
    gradient = vec4((1.0 - hiddenShare) * 2.0 * pi / 3.0 * linear, luminance(lightFrom(fit, above)));
}
