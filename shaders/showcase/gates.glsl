// Whether the overlay reaches the eye at a pixel: through the half mirror, and from within the screen.
uniform mat3 firstGate;
uniform mat3 secondGate;

bool overlaid(vec2 pixel) {
    vec3 first = firstGate * vec3(pixel, 1.0);
    vec3 second = secondGate * vec3(pixel, 1.0);
    return max(abs(first.x), abs(first.y)) < first.z && max(abs(second.x), abs(second.y)) < second.z;
}
