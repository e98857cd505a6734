// Reads the soft light's share at both resolutions; writes for each tile how far a pixel's may be from the coarse one,
// or 1 if the tile holds the edge of a surface.
uniform sampler2D guided;
uniform sampler2D coarseShare;
uniform vec4 softGrid;
uniform int tileSide;

out float unevenness;

void main() {
    vec4 worst = vec4(0.0);
    for (int i = 0; i < tileSide * tileSide; ++i) {
        ivec2 pixel = ivec2(gl_FragCoord.xy) * tileSide + ivec2(i % tileSide, i / tileSide);
        vec3 coarse = textureLod(coarseShare, ((vec2(pixel) + 0.5) * softGrid.x + softGrid.y + 0.5) * softGrid.zw, 0.0).rgb;
        worst = max(worst, abs(texelFetch(guided, pixel, 0) - vec4(coarse, 0.0)));
    }
    unevenness = min(max(max(worst.r, worst.g), max(worst.b, worst.a)), 1.0);
}
