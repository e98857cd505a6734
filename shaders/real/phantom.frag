// The real models as a translucent layer: tinted by the way they face, with a line at every metre.
in vec3 worldPosition;
in vec3 worldNormal;

out vec4 colour;

void main() {
    vec3 facing = abs(normalize(worldNormal));
    vec3 tint = mat3(0.9, 0.25, 0.1, 0.15, 0.75, 0.25, 0.08, 0.35, 0.9) * (facing * facing);
    vec3 perPixel = fwidth(worldPosition) + 1e-6;
    vec3 near = clamp(1.2 - abs(worldPosition - round(worldPosition)) / perPixel, 0.0, 1.0);
    // A surface that lies in a line's plane is not all line, and lines fade before they crowd.
    vec3 lines = near * step(facing, vec3(0.95)) * clamp(1.0 - 8.0 * perPixel, 0.0, 1.0);
    colour = mix(0.45 * vec4(tint, 1.0), vec4(1.0), 0.7 * max(lines.x, max(lines.y, lines.z)));
}
