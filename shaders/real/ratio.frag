// The irradiance of each real pixel with the virtual objects over that without them (Madsen and Laursen, equations 6
// and 7). Light that a real object blocks is in neither, so no shadow is darkened twice.
// This writes the ratio with the sharp lights unshadowed; sharp_loss.frag takes their shadows off it.
#include "real/soft_grid.glsl"

uniform sampler2D guided;
uniform sampler2D softChange;

out vec4 ratio;

void main() {
    vec4 softShare = texelFetch(guided, ivec2(gl_FragCoord.xy), 0);
    // Where the model has almost no light the video holds mostly noise, which a large ratio would bring out.
    ratio = vec4(min(1.0 + softShare.rgb * texture(softChange, guidedUv(softShare.a)).rgb, 16.0), 1.0);
}
