// A shadow map blurred ever more widely. A texel holds the share that is covered, and that times the mean depth.
// Each light has a column, with its levels one below the other. Each level has a border for the blur to spread into.
const float border = 2.0;

uniform float baseSide; // the side of level 0, without its border

float levelSide(float level) {
    return baseSide * exp2(-level);
}

float levelTop(float level) {
    return 2.0 * (baseSide - levelSide(level)) + 2.0 * border * level;
}
