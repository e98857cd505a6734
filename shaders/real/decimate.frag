// Reads a value at every real pixel; writes it at those at which soft light is computed.
uniform sampler2D values;
uniform int softStep;

out vec4 value;

void main() {
    value = texelFetch(values, min(ivec2(gl_FragCoord.xy) * softStep + (softStep >> 1), textureSize(values, 0) - 1), 0);
}
