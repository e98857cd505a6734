// Reads the light on a model's vertices; writes the mean radiance of each of its patches.
#include "common/basics.glsl"

uniform sampler2DArray members; // albedo and vertex number; emission
uniform sampler2D ambientLight;
uniform sampler2D softLight;
uniform sampler2D sharpLight;
uniform sampler2DArray finishedLight;
uniform float finished; // 1 once the vertices have all of their light
uniform vec4 plainMaterial; // with w = 1, a plain material's albedo
uniform vec3 plainEmission;

out vec4 radiance;

void main() {
    ivec2 size = textureSize(members, 0).xy;
    int rowLength = textureSize(ambientLight, 0).x;
    vec3 sum = vec3(0.0);
    for (int i = 0; i < size.y; ++i) {
        vec4 member = texelFetch(members, ivec3(gl_FragCoord.x, i, 0), 0);
        ivec2 vertex = ivec2(int(member.w) % rowLength, int(member.w) / rowLength);
        vec4 ambient = texelFetch(ambientLight, vertex, 0);
        vec3 soft = finished > 0.0 ? texelFetch(finishedLight, ivec3(vertex, 0), 0).rgb
                                   : ambient.rgb + texelFetch(softLight, vertex, 0).rgb;
        vec3 irradiance = soft + texelFetch(sharpLight, vertex, 0).rgb;
        vec3 albedo = mix(member.rgb, plainMaterial.rgb, plainMaterial.w);
        vec3 emission = mix(texelFetch(members, ivec3(gl_FragCoord.x, i, 1), 0).rgb, plainEmission, plainMaterial.w);
        // Until then, what the vertex sees of its own model is taken to be as bright as itself, which sums the further bounces.
        // The floor bounds that sum in a white, closed hollow.
        sum += (albedo * irradiance / pi + emission) / max(1.0 - albedo * ambient.a * (1.0 - finished), 0.1);
    }
    radiance = vec4(min(sum / float(size.y), largestHalf), 0.0);
}
