// The narrow shadows of COUNT lights at once. Reads the receivers and a map for each; multiplies a mask.
#include "common/receivers.glsl"
#include "shadows/depth_map.glsl"

uniform Map maps[4];

out vec4 mask;

// A penumbra of a few texels at most is given one width, and needs no smoothing afterwards.
float narrowShadow(Place place) {
    vec2 offset = 0.25 * place.widestSearch * vec2(0.8, 0.6);
    return inMap(place, offset.x) ? 0.5 * (hiddenAt(place, offset) + hiddenAt(place, -offset)) : 0.0;
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = texelFetch(positions, pixel, 0).xyz;
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
#define PASSED(i) (i < COUNT ? 1.0 - narrowShadow(placeIn(maps[i], position, normal)) : 1.0)
    mask = vec4(PASSED(0), PASSED(1), PASSED(2), PASSED(3));
}
