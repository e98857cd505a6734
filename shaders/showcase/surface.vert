// A body's triangles, with their places in the atlases of render/showcase/exhibit/lattice.h.
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec2 uv;
layout(location = 3) in vec3 colour;

uniform mat4 clipFromWorld;
uniform mat4 worldFromModel;
uniform mat3 normalFromModel;
uniform vec3 viewpoint;
uniform int firstChart;
uniform sampler2D albedoCharts;
uniform sampler2D fineCharts;
uniform sampler2D coarseCharts;

invariant gl_Position;
out vec3 worldPosition;
centroid out vec3 sightLine;
centroid out vec3 worldNormal;
out vec3 vertexColour;
out vec2 textureUv;
centroid out vec3 cornerWeights;
flat out vec4 albedoChart;
flat out vec4 fineChart;
flat out vec4 coarseChart;

vec4 chartIn(sampler2D charts) {
    int index = firstChart + gl_VertexID / 3;
    return texelFetch(charts, ivec2(index % 1024, index / 1024), 0);
}

void main() {
    vec4 inWorld = worldFromModel * vec4(position, 1.0);
    gl_Position = clipFromWorld * inWorld;
    worldPosition = inWorld.xyz;
    sightLine = inWorld.xyz - viewpoint;
    worldNormal = normalFromModel * normal;
    vertexColour = colour;
    textureUv = uv;
    cornerWeights = vec3(equal(ivec3(gl_VertexID % 3), ivec3(1, 2, 0)));
    albedoChart = fineChart = coarseChart = vec4(0.0);
#ifdef CAPTURED
    albedoChart = chartIn(albedoCharts);
#endif
#ifdef RADIOSITY
    fineChart = chartIn(fineCharts);
    coarseChart = chartIn(coarseCharts);
#endif
}
