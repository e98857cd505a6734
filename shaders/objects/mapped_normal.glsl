// The normal that a normal texture gives. It reads worldPosition and textureUv.
uniform float normalScale;
uniform sampler2D normalTexture;

vec3 mappedNormal(vec3 normal) {
    vec3 dx = dFdx(worldPosition);
    vec3 dy = dFdy(worldPosition);
    vec2 uvDx = dFdx(textureUv);
    vec2 uvDy = dFdy(textureUv);
    float hand = sign(uvDx.x * uvDy.y - uvDx.y * uvDy.x);
    vec3 right = hand * (dx * uvDy.y - dy * uvDx.y);
    vec3 up = hand * (dx * uvDy.x - dy * uvDx.x); // against v
    right -= normal * dot(normal, right);
    // A triangle without extent in the texture has no tangent, and keeps its normal.
    right *= inversesqrt(max(dot(right, right), 1e-36));
    vec3 across = cross(normal, right);
    vec3 texel = 2.0 * texture(normalTexture, textureUv).xyz - 1.0;
    return normalize(normalScale * (texel.x * right + texel.y * sign(dot(across, up)) * across) +
                     max(texel.z, 0.05) * normal);
}
