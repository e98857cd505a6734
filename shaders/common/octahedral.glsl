// The sphere of directions, unfolded to the square from 0 to 1 with +Z in the middle.
vec2 octahedralUv(vec3 direction) {
    vec3 p = direction / (abs(direction.x) + abs(direction.y) + abs(direction.z) + 1e-20);
    vec2 signs = mix(vec2(-1.0), vec2(1.0), greaterThanEqual(p.xy, vec2(0.0)));
    return 0.5 + 0.5 * (p.xy + signs * max(-p.z, 0.0));
}

vec3 octahedralDirection(vec2 uv) {
    vec2 p = 2.0 * uv - 1.0;
    float z = 1.0 - abs(p.x) - abs(p.y);
    vec2 signs = mix(vec2(-1.0), vec2(1.0), greaterThanEqual(p, vec2(0.0)));
    return normalize(vec3(p - signs * max(-z, 0.0), z));
}
