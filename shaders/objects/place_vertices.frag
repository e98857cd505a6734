// Reads a model's vertices; writes them as receivers, in the world's frame.
uniform sampler2DArray points;
uniform mat4 worldFromModel;
uniform mat3 normalFromModel;

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    position = worldFromModel * texelFetch(points, ivec3(pixel, 0), 0);
    normal = vec4(normalize(normalFromModel * texelFetch(points, ivec3(pixel, 1), 0).xyz), 0.0);
}
