// Reads the receivers and the site's shadows on them; writes the irradiance from a unit of each light's power.
#include "common/lights.glsl"
#include "common/receivers.glsl"

uniform sampler2D mask;
uniform vec3 eye;
uniform float pixelAngle;

out vec4 weights;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 position = texelFetch(positions, pixel, 0);
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    float tolerance = 2.0 * pixelAngle * distance(eye, position.xyz);
    weights = smoothedMask(mask, pixel, textureSize(mask, 0) - 1, position.xyz, normal, tolerance);
    for (int i = 0; i < 4; ++i) {
        weights[i] *= position.w * irradianceFactor(incidenceAt(i, position.xyz), normal);
    }
}
