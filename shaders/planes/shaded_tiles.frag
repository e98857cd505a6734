// Reads a mask at every pixel; writes for each tile and light whether no shadow touches it.
uniform sampler2D mask;
uniform int tileSide;

out vec4 untouched;

void main() {
    vec4 least = vec4(1.0);
    for (int i = 0; i < tileSide * tileSide; ++i) {
        least = min(least, texelFetch(mask, ivec2(gl_FragCoord.xy) * tileSide + ivec2(i % tileSide, i / tileSide), 0));
    }
    untouched = step(1.0, least);
}
