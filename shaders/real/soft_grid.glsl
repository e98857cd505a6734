// Soft light is computed at one pixel in every so many each way: the one after the middle of each block.
uniform vec4 softGrid; // the inverse of that step; the place of the canvas's corner; a soft texel's width and height

// Where this pixel lies among the soft ones, whose centres are at whole numbers.
vec2 softPlace() {
    return gl_FragCoord.xy * softGrid.x + softGrid.y;
}

// Where this pixel reads the soft ones. Its guide has a digit to base 5 for each axis: 0 to interpolate, or 1 to 4 to
// take one line of them only, because the others lie on another surface.
vec2 guidedUv(float guide) {
    vec2 place = softPlace();
    float high = floor(guide * 0.2 + 0.1);
    vec2 digits = vec2(guide - 5.0 * high, high);
    return (mix(place, floor(place) + digits - 2.0, greaterThan(digits, vec2(0.5))) + 0.5) * softGrid.zw;
}

// Where the model has almost no light the video holds mostly noise, which a larger change would bring out.
const float largestChange = 15.0;
