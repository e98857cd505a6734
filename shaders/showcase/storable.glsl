// No NaN and no infinity may reach a picture, where either could show as white.
vec3 storable(vec3 value, float most) {
    return mix(min(value, most), vec3(0.0), not(greaterThan(value, vec3(0.0))));
}
