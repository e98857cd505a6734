// A body's triangles, with their places in the atlases of render/showcase/exhibit/lattice.h.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec3 colour;

uniform mat4 clipFromWorld;
uniform mat4 worldFromModel;
uniform mat3 normalFromModel;
uniform int firstChart;
uniform sampler2D albedoCharts;
uniform sampler2D fineCharts;
uniform sampler2D coarseCharts;

invariant gl_Position;
out vec3 worldPosition;
centroid out vec3 insidePosition;
centroid out vec3 worldNormal;
out vec3 vertexColour;
out vec2 textureUv;
centroid out vec2 albedoUv;
centroid out vec4 lightUv;

vec2 cornerIn(sampler2D charts) {
    int index = firstChart + gl_VertexID / 3;
    int corner = gl_VertexID % 3;
    vec4 chart = texelFetch(charts, ivec2(index % 1024, index / 1024), 0);
    return chart.xy + chart.zw * vec2(corner == 1, corner == 2);
}

void main() {
    vec4 inWorld = worldFromModel * vec4(position, 1.0);
    gl_Position = clipFromWorld * inWorld;
    worldPosition = inWorld.xyz;
    insidePosition = inWorld.xyz;
    worldNormal = normalFromModel * normal;
    vertexColour = colour;
    textureUv = uv;
    albedoUv = vec2(0.0);
    lightUv = vec4(0.0);
#ifdef CAPTURED
    albedoUv = cornerIn(albedoCharts);
#endif
#ifdef RADIOSITY
    lightUv = vec4(cornerIn(fineCharts), cornerIn(coarseCharts));
#endif
}
