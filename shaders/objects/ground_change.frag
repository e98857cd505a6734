// Reads the light on the ground's points; writes by what share the virtual objects change it.
#include "common/basics.glsl"
#include "objects/ground.glsl"

uniform sampler2D ambientLight;
uniform sampler2D softLight; // alpha: its luminance with no virtual object
uniform sampler2D sharpLight;
uniform sampler2D passed;
uniform sampler2D othersBounce;
uniform float groundShare;

out vec4 change;

void main() {
    int index = int(gl_FragCoord.x) + GROUND_SIDE * int(gl_FragCoord.y);
    int rowLength = textureSize(ambientLight, 0).x;
    ivec2 point = ivec2(index % rowLength, firstGroundRow + index / rowLength);
    vec3 ambient = texelFetch(ambientLight, point, 0).rgb;
    vec4 mapped = texelFetch(softLight, point, 0) + texelFetch(sharpLight, point, 0);
    float without = max(luminance(ambient) + mapped.a, 1e-6);
    float direct = luminance(ambient * texelFetch(passed, point, 0).rgb + mapped.rgb);
    // The bound is for ground that the model leaves almost unlit.
    change = vec4(groundShare * min((direct + texelFetch(othersBounce, point, 0).rgb) / without - 1.0, 4.0), 0.0);
}
