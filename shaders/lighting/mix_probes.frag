// Reads one level of the blurred probe for a unit of sun and for a unit of sky; writes that of the moment.
uniform sampler2D sunProbe;
uniform sampler2D skyProbe;
uniform vec3 sunColour;
uniform vec3 skyColour;
uniform int level;

out vec4 radiance;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    radiance = vec4(sunColour * texelFetch(sunProbe, pixel, level).rgb + skyColour * texelFetch(skyProbe, pixel, level).rgb, 1.0);
}
