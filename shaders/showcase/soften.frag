// Lets a mask fall off outward along one axis. Its inside stays whole, so that objects stay solid.
uniform sampler2D mask;
uniform vec2 axis;
uniform float width; // in texels

out float result;

void main() {
    ivec2 last = textureSize(mask, 0) - 1;
    int reach = int(ceil(width));
    result = 0.0;
    for (int i = -reach; i <= reach; ++i) {
        float value = texelFetch(mask, clamp(ivec2(gl_FragCoord.xy) + i * ivec2(axis), ivec2(0), last), 0).r;
        result = max(result, value * smoothstep(0.0, 1.0, 1.0 - abs(float(i)) / (width + 1.0)));
    }
}
