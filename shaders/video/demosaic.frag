// Reads a Bayer mosaic; writes colour, by gradient-corrected interpolation (Malvar, He and Cutler, 2004).
uniform sampler2D mosaic;
uniform vec2 firstRed;

out vec4 colour;

float at(int x, int y) {
    // Mirrored about the outermost pixels, which keeps the pattern's phase.
    ivec2 last = textureSize(mosaic, 0) - 1;
    ivec2 pixel = abs(ivec2(gl_FragCoord.xy) + ivec2(x, y));
    return texelFetch(mosaic, clamp(last - abs(last - pixel), ivec2(0), last), 0).r;
}

void main() {
    float centre = at(0, 0);
    vec2 near = vec2(at(-1, 0) + at(1, 0), at(0, -1) + at(0, 1));
    vec2 far = vec2(at(-2, 0) + at(2, 0), at(0, -2) + at(0, 2));
    float corners = at(-1, -1) + at(1, -1) + at(-1, 1) + at(1, 1);

    float green = (4.0 * centre + 2.0 * (near.x + near.y) - far.x - far.y) / 8.0;
    float opposite = (6.0 * centre + 2.0 * corners - 1.5 * (far.x + far.y)) / 8.0;
    vec2 beside = (5.0 * centre + 4.0 * near - corners - far + 0.5 * far.yx) / 8.0; // in the row; in the column

    ivec2 phase = (ivec2(gl_FragCoord.xy) + ivec2(firstRed)) & 1;
    vec3 inRedRow = phase.x == 0 ? vec3(centre, green, opposite) : vec3(beside.x, centre, beside.y);
    vec3 inBlueRow = phase.x == 0 ? vec3(beside.y, centre, beside.x) : vec3(opposite, green, centre);
    colour = vec4(max(phase.y == 0 ? inRedRow : inBlueRow, 0.0), 1.0);
}
