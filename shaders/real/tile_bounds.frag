// Reads the real receivers; writes a ball round those of each tile, with a negative radius if there are none.
uniform sampler2D positions;
uniform int tileSide;

out vec4 ball;

void main() {
    vec3 low = vec3(1e30);
    vec3 high = vec3(-1e30);
    ivec2 corner = ivec2(gl_FragCoord.xy) * tileSide;
    for (int y = 0; y < tileSide; ++y) {
        for (int x = 0; x < tileSide; ++x) {
            vec4 position = texelFetch(positions, corner + ivec2(x, y), 0);
            low = position.w > 0.0 ? min(low, position.xyz) : low;
            high = position.w > 0.0 ? max(high, position.xyz) : high;
        }
    }
    ball = low.x <= high.x ? vec4(0.5 * (low + high), 0.5 * distance(low, high)) : vec4(0.0, 0.0, 0.0, -1.0);
}
