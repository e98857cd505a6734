// What the fragments of cells.vert share.
uniform float cellSide;

// A fragment's value between those at the corners of its cell.
#define inCell(corners) mix(mix(corners[0], corners[1], cellPlace().x), mix(corners[2], corners[3], cellPlace().x), cellPlace().y)

vec2 cellPlace() {
    return fract(gl_FragCoord.xy / cellSide);
}

// Added before rounding, it keeps a faint shadow from showing contours. It is too small to move a whole level.
uniform float levelStep;

float dither() {
    return 0.96 * levelStep * (fract(dot(floor(gl_FragCoord.xy), vec2(0.7548777, 0.5698403))) - 0.5);
}
