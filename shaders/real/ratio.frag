// Writes the irradiance of each real pixel with the virtual objects over that without them (Madsen and Laursen,
// equations 6 and 7), or with IRRADIANCE the latter alone. Light that a real object blocks is in neither, so no
// shadow is darkened twice.
#include "common/lights.glsl"
#include "real/soft_grid.glsl"

uniform sampler2D guided;
uniform sampler2D softChange;
uniform vec2 softTexel;
uniform sampler2D weights;
uniform sampler2D mask;

out vec4 ratio;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 soft = texelFetch(guided, pixel, 0);
    vec3 without = soft.rgb;
    vec3 change = soft.rgb * texture(softChange, guidedPlace(pixel, soft.a) * softTexel).rgb;
#ifdef SHARP_LIGHTS
    vec4 sharp = texelFetch(weights, pixel, 0);
    without += weightedPower(sharp);
    change -= weightedPower(sharp * (1.0 - texelFetch(mask, pixel, 0)));
#endif
#ifdef IRRADIANCE
    ratio = vec4(without, 1.0);
#else
    // Where the model has almost no light the video holds mostly noise, which a large ratio would bring out.
    ratio = vec4(clamp(1.0 + change / max(without, 1e-6), 0.0, 16.0), 1.0);
#endif
}
