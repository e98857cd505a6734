// Reads the video; writes a cell whose ratio is even. Where the response is a power, multiplying a radiance multiplies
// its level too, so the pixel need not be decoded.
#include "common/response.glsl"
#include "video/cell.glsl"

uniform sampler2D video;

flat in vec3 gainCorners[4];
out vec4 picture;

void main() {
    vec3 level = texelFetch(video, ivec2(gl_FragCoord.xy), 0).rgb;
    vec3 gain = inCell(gainCorners);
#if CURVE == 0
    // sRGB is a power with an offset, and has a straight toe in which the level changes as the ratio does.
    vec3 excess = gain - 1.0;
    vec3 toe = level * (1.0 + excess * (2.4 + 1.68 * excess));
    picture = vec4(clamp((level + 0.055) * gain - 0.055, min(level, toe), max(level, toe)) + dither(), 1.0);
#else
    picture = vec4(level * gain + dither(), 1.0);
#endif
}
