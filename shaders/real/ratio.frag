// The irradiance of each real pixel with the virtual objects over that without them (Madsen and Laursen, equations 6
// and 7). Light that a real object blocks is in neither, so no shadow is darkened twice.
// This writes it, less 1, where the coarse one will not do: in sharp shadows, and at the edges of real shadows and
// surfaces.
#include "common/lights.glsl"
#include "real/soft_grid.glsl"
#include "real/tile_kinds.glsl"

uniform sampler2D guided;
uniform sampler2D softChange;
uniform sampler2D weights;
uniform sampler2D mask;

flat in float firstNote; // the tile's kind
out vec4 fine;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 softShare = texelFetch(guided, pixel, 0);
    vec3 change = min(softShare.rgb * texture(softChange, guidedUv(softShare.a)).rgb, largestChange);
#ifdef SHARP_LIGHTS
    vec4 weight = texelFetch(weights, pixel, 0);
    vec3 lost = weightedPower(weight * (1.0 - texelFetch(mask, pixel, 0)));
    change -= (1.0 - softShare.rgb) * lost / max(weightedPower(weight), 1e-6);
#endif
    fine = firstNote == detailedTile ? vec4(change, 1.0) : vec4(0.0);
}
