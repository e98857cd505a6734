// Reads the receivers and a plane's basis image for one sharp light; writes the mask of those on the plane.
#include "planes/on_plane.glsl"

uniform sampler2D blocked;
uniform mat4 imageFromWorld;
uniform vec2 imageHalfSize;

out vec4 mask;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec2 inImage = (imageFromWorld * vec4(texelFetch(positions, pixel, 0).xyz, 1.0)).xy / imageHalfSize;
    vec3 place;
    if (!onPlane(pixel, place) || any(greaterThan(abs(inImage), vec2(1.0)))) {
        discard;
    }
    mask = vec4(1.0 - textureLod(blocked, 0.5 + 0.5 * inImage, 0.0).r);
}
