// A convex polygon, as a fan.
uniform vec2 corners[32];

void main() {
    gl_Position = vec4(corners[gl_VertexID], 0.5, 1.0);
}
