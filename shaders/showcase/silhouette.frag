// A virtual object's opacity and depth, of which the target keeps the greatest.
#include "common/base_colour.glsl"
#include "showcase/gates.glsl"

uniform float opacity;

out vec2 result;

void main() {
    baseColourOrDiscard();
#ifdef GATED
    if (!overlaid(gl_FragCoord.xy)) {
        discard;
    }
#endif
    result = vec2(opacity, gl_FragCoord.z);
}
