// Soft light is computed at one pixel in every softStep each way.
uniform int softStep;

ivec2 pixelOfSoft(ivec2 soft) {
    return soft * softStep + softStep / 2;
}

// Where a pixel lies among the soft ones, whose centres are at whole numbers.
vec2 softPlace(ivec2 pixel) {
    return vec2(pixel - softStep / 2) / float(softStep);
}

// Where a pixel reads the soft ones, as a texel coordinate. Its guide has a digit to base 5 for each axis: 0 to
// interpolate, or 1 to 4 to take one line of them only, because the others lie on another surface.
vec2 guidedPlace(ivec2 pixel, float guide) {
    vec2 place = softPlace(pixel);
    float high = floor(guide * 0.2 + 0.1);
    vec2 digits = vec2(guide - 5.0 * high, high);
    return mix(place, floor(place) + digits - 2.0, greaterThan(digits, vec2(0.5))) + 0.5;
}
