// Reads a tile of the virtual layer; writes a share of it, to be added to the layer.
uniform sampler2D colours;
uniform vec2 tileOrigin;
uniform float weight;

out vec4 colour;

void main() {
    colour = weight * texelFetch(colours, ivec2(gl_FragCoord.xy - tileOrigin), 0);
}
