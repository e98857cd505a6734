// Writes by what share the virtual objects change the soft irradiance of real surfaces; and the coarse ratio less 1,
// with the size of the first in alpha.
#include "real/soft_grid.glsl"

uniform sampler2D coarseShare;
uniform sampler2D ambientIrradiance;
uniform sampler2D softIrradiance;
uniform sampler2D passed;
uniform sampler2D bounce;
uniform sampler2D lost;
uniform sampler2D lostOnPlanes; // a share of the soft irradiance

layout(location = 0) out vec4 change;
layout(location = 1) out vec4 coarse;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 ambientLost = texelFetch(ambientIrradiance, pixel, 0).rgb * (1.0 - texelFetch(passed, pixel, 0).rgb);
    vec3 gained = texelFetch(bounce, pixel, 0).rgb - ambientLost - texelFetch(lost, pixel, 0).rgb;
#ifdef PLANES
    // They take their share of what the other objects leave.
    vec3 left = texelFetch(softIrradiance, pixel, 0).rgb - ambientLost - texelFetch(lost, pixel, 0).rgb;
    gained -= texelFetch(lostOnPlanes, pixel, 0).rgb * max(left, 0.0);
#endif
    change = vec4(clamp(gained / max(texelFetch(softIrradiance, pixel, 0).rgb, 1e-6), -1.0, 1e4), 0.0);
    vec3 size = abs(change.rgb);
    coarse = vec4(min(texelFetch(coarseShare, pixel, 0).rgb * change.rgb, largestChange), max(size.r, max(size.g, size.b)));
}
