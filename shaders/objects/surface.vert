// A virtual model's triangles, with the light that was computed at their vertices.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec3 colour;

uniform mat4 clipFromWorld;
uniform mat4 worldFromModel;
uniform mat3 normalFromModel;
uniform sampler2DArray vertexLight;

centroid out vec3 worldNormal;
centroid out vec4 irradiance;
out vec3 vertexColour;
out vec2 textureUv;
#ifdef GLOSSY
centroid out vec3 bounce;
#endif
#ifdef NORMAL_TEXTURE
out vec3 worldPosition;
out vec3 gradient;
#endif

void main() {
    vec4 inWorld = worldFromModel * vec4(position, 1.0);
    gl_Position = clipFromWorld * inWorld;
    ivec2 vertex = ivec2(gl_VertexID % ROW_LENGTH, gl_VertexID / ROW_LENGTH);
    worldNormal = normalFromModel * normal;
    irradiance = texelFetch(vertexLight, ivec3(vertex, 0), 0);
    vertexColour = colour;
    textureUv = uv;
#ifdef GLOSSY
    bounce = texelFetch(vertexLight, ivec3(vertex, 1), 0).rgb;
#endif
#ifdef NORMAL_TEXTURE
    worldPosition = inWorld.xyz;
    gradient = texelFetch(vertexLight, ivec3(vertex, 2), 0).xyz;
#endif
}
