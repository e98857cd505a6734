// A model's triangles, with their attributes in the world's frame.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec3 colour;

uniform mat4 clipFromWorld;
uniform mat4 worldFromModel;
uniform mat3 normalFromModel;

invariant gl_Position;
#ifndef SHAPE_ONLY
out vec3 worldPosition;
out vec3 worldNormal;
out vec3 vertexColour;
out vec2 textureUv;
#endif

void main() {
    vec4 inWorld = worldFromModel * vec4(position, 1.0);
    gl_Position = clipFromWorld * inWorld;
#ifndef SHAPE_ONLY
    worldPosition = inWorld.xyz;
    worldNormal = normalFromModel * normal;
    vertexColour = colour;
    textureUv = uv;
#endif
}
