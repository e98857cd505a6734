// Points to be lit, one in each texel: pixels of a picture, or vertices of a model.
uniform sampler2D positions; // w is 0 where there is no point
uniform sampler2D normals;

// A mask that was sampled with a different pattern at each pixel, averaged over the neighbours on the same surface.
vec4 smoothedMask(sampler2D mask, ivec2 pixel, ivec2 last, vec3 position, vec3 normal, float tolerance) {
    vec4 sum = vec4(0.0);
    float count = 0.0;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            ivec2 other = clamp(pixel + ivec2(x, y), ivec2(0), last);
            vec4 there = texelFetch(positions, other, 0);
            float alike = there.w > 0.0 && abs(dot(there.xyz - position, normal)) <= tolerance ? 1.0 : 0.0;
            sum += alike * texelFetch(mask, other, 0);
            count += alike;
        }
    }
    return sum / max(count, 1.0);
}
