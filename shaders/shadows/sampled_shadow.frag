// The shadow of one light's depth map, on points that may be in that map themselves: percentage-closer soft shadows
// (Fernando, 2005). Reads the receivers and the map, or its two cascades (CASCADED); multiplies one channel of a mask.
// With NARROW the penumbra is a few texels at most, and is given one width without a search for blockers.
// The pattern repeats every three pixels, and smoothedMask() takes it out.
#include "common/basics.glsl"
#include "common/receivers.glsl"

struct Map {
    mat4 fromWorld;
    mat4 planeFromWorld;
    vec2 origin;  // in the atlas
    float spread; // texels for each unit of depth
    float texel;  // metres
    float depthPerTexel;
    float widestSearch;
};

uniform sampler2D depths;
uniform sampler2DShadow comparedDepths;
uniform Map near;
uniform Map far;
uniform float side;
uniform float shapeError; // how far the map's surfaces may lie from the receivers', in metres
uniform int searchCount;
uniform int filterCount;
uniform vec2 patternOffset;
uniform vec4 channel;

out vec4 mask;

// A point in a map, with the plane in which it lies.
struct Place {
    vec3 at;    // texels and depth
    vec2 slope; // depth for each texel
    vec2 origin;
    float spread;
    float widestSearch;
};

Place placeIn(Map map, vec3 position, vec3 normal) {
    // Lifting the point moves its shadows sideways, so most of the bias is along the light instead.
    float w = (map.fromWorld * vec4(position, 1.0)).w;
    vec3 lifted = position + normal * (0.2 * map.texel * abs(w) + shapeError);
    vec4 projected = map.fromWorld * vec4(lifted, 1.0);
    vec3 p = projected.xyz / max(projected.w, 1e-4);
    vec3 plane = (map.planeFromWorld * vec4(normal, -dot(normal, lifted))).xyz;
    // The slope is bounded where the light grazes, or it would carry the plane through every blocker.
    vec2 tilt = plane.xy * 2.0 / side;
    vec2 slope = tilt / max(-plane.z, length(tilt) / (8.0 * map.depthPerTexel));
    float bias = map.depthPerTexel + abs(slope.x) + abs(slope.y);
    return Place(vec3((0.5 * p.xy + 0.5) * side, p.z - bias), slope, map.origin, map.spread, map.widestSearch);
}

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
    bool inMap = all(lessThan(abs(place.at.xy - 0.5 * side), vec2(0.5 * side + searchRadius)));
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
    vec2 texel = 1.0 / vec2(textureSize(depths, 0));
    float hidden = 0.0;
    vec2 way = first;
    for (int i = 0; i < count; ++i) {
        vec2 offset = way * radius * sqrt((float(i) + along) / float(filterCount));
        vec2 uv = (place.origin + clamp(place.at.xy + offset, 0.5, side - 0.5)) * texel;
        hidden += 1.0 - textureLod(comparedDepths, vec3(uv, min(place.at.z + dot(offset, place.slope), 0.9999999)), 0.0);
        way = turned(way);
    }
    mask = 1.0 - channel * (inMap ? hidden / float(filterCount) : 0.0);
}
