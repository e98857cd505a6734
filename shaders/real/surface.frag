// Writes the real surfaces as receivers.
in vec3 worldPosition;
in vec3 worldNormal;
in vec3 vertexColour; // 0 on a part that receives no shadows, which is then as the sky is

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;

void main() {
    position = vertexColour.r > 0.5 ? vec4(worldPosition, 1.0) : vec4(0.0);
    // The side that the camera sees is the outside, however the model was wound.
    vec3 facet = cross(dFdy(worldPosition), dFdx(worldPosition));
    normal = vec4(normalize(dot(facet, worldNormal) < 0.0 ? -worldNormal : worldNormal), 0.0);
}
