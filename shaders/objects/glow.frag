// Reads the patches' radiance; writes the mean radiance of the model as each node of a grid sees it.
uniform sampler2DArray patchShares; // four patches in each layer
uniform sampler2D patchRadiance;

out vec4 glow;

void main() {
    glow = vec4(0.0);
    for (int layer = 0; layer < textureSize(patchShares, 0).z; ++layer) {
        vec4 shares = texelFetch(patchShares, ivec3(gl_FragCoord.xy, layer), 0);
        for (int i = 0; i < 4; ++i) {
            glow += shares[i] * texelFetch(patchRadiance, ivec2(4 * layer + i, 0), 0);
        }
    }
}
