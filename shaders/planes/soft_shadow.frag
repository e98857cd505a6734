// Reads the receivers and a plane's weighted sum of basis images (Kakuta and others, equation 1). For those on the
// plane, writes the share of the soft light that is lost, in the place of what the occlusion fields took.
#include "planes/on_plane.glsl"

uniform sampler2D lostShares;
// See PlaneAxis.
uniform vec4 evenPart;
uniform vec2 doubling;
uniform vec2 firstTexel;
uniform vec2 texelStep;

layout(location = 0) out vec4 lost;
layout(location = 1) out vec4 passed;

void main() {
    vec3 place;
    if (!onPlane(ivec2(gl_FragCoord.xy), place)) {
        discard;
    }
    vec2 even = clamp(place.xy, evenPart.xy, evenPart.zw);
    vec2 warped = even + sign(place.xy - even) * doubling * log(1.0 + abs(place.xy - even) / doubling);
    lost = textureLod(lostShares, ((warped - firstTexel) / texelStep + 0.5) / vec2(textureSize(lostShares, 0)), 0.0);
    passed = vec4(1.0);
}
