// The shadow of one light's depth map: percentage-closer soft shadows (Fernando, 2005).
// With NARROW the penumbra is a few texels at most, and is given one width without a search for blockers.
// Reads the receivers and the map, or its two cascades (CASCADED); multiplies one channel of a mask.
// The pattern repeats every three pixels, and smoothedMask() takes it out.
#include "common/receivers.glsl"
#include "shadows/depth_map.glsl"

uniform sampler2D depths;
uniform Map near;
uniform Map far;
uniform int searchCount;
uniform int filterCount;
uniform vec2 patternOffset;
uniform vec4 channel;

out vec4 mask;

vec2 turned(vec2 v) { // by the golden angle
    return vec2(-0.7373689 * v.x - 0.6754903 * v.y, 0.6754903 * v.x - 0.7373689 * v.y);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 position = texelFetch(positions, pixel, 0).xyz;
    vec3 normal = texelFetch(normals, pixel, 0).xyz;
    Place place = placeIn(near, position, normal);
#ifdef CASCADED
    vec2 fromCentre = abs(place.at.xy - 0.5 * side);
    if (max(fromCentre.x, fromCentre.y) > 0.5 * side - place.widestSearch) {
        place = placeIn(far, position, normal);
    }
#endif
    vec2 phase = floor(mod(gl_FragCoord.xy + patternOffset, 3.0));
    float rank = phase.x + 3.0 * mod(phase.x + phase.y, 3.0);
    float along = (rank + 0.5) / 9.0;
    vec2 first = vec2(cos(rank * 2.3999632), sin(rank * 2.3999632));

    float searchRadius = clamp(place.spread * place.at.z, 1.0, place.widestSearch);
#ifdef NARROW
    float radius = 0.4 * place.widestSearch;
    const int count = 2;
    const int filterCount = count;
#else
    float blockers = 0.0;
    float gaps = 0.0;
    vec2 searched = first;
    for (int i = 0; i < searchCount; ++i) {
        // Denser towards the middle, so that a blocker close by is not missed.
        vec2 offset = searched * searchRadius * (float(i) + along) / float(searchCount);
        float depth = texelFetch(depths, ivec2(place.origin + clamp(place.at.xy + offset, 0.5, side - 0.5)), 0).r;
        float gap = place.at.z - depth;
        // Only what lies within the cone to the light can hide it.
        bool blocks = depth < 1.0 && gap + dot(offset, place.slope) > 0.0 && length(offset) < place.spread * gap + 1.5;
        blockers += blocks ? 1.0 : 0.0;
        gaps += blocks ? gap : 0.0;
        searched = turned(searched);
    }
    int count = blockers > 0.0 ? filterCount : 0;
    float radius = min(place.spread * gaps / max(blockers, 1.0), place.widestSearch);
#endif
    float hidden = 0.0;
    vec2 way = first;
    for (int i = 0; i < count; ++i) {
        hidden += hiddenAt(place, way * radius * sqrt((float(i) + along) / float(filterCount)));
        way = turned(way);
    }
    mask = 1.0 - channel * (inMap(place, searchRadius) ? hidden / float(filterCount) : 0.0);
}
