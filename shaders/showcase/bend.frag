// Gives a pinhole picture the distortion of a lens.
uniform sampler2D picture;
uniform sampler2D warp;
uniform float left;

out vec4 result;

void main() {
    vec2 uv = texelFetch(warp, ivec2(gl_FragCoord.xy - vec2(left, 0.0)), 0).xy;
    result = uv == clamp(uv, 0.0, 1.0) ? texture(picture, uv) : vec4(0.0, 0.0, 0.0, 1.0);
}
