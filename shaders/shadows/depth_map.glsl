// Reading one of DepthMaps, from points that may be in that map themselves.
struct Map {
    mat4 fromWorld;
    mat4 planeFromWorld;
    vec2 origin;  // in the atlas
    float spread; // texels for each unit of depth
    float texel;  // metres
    float depthPerTexel;
    float widestSearch;
};

uniform sampler2DShadow comparedDepths;
uniform float side;
uniform float shapeError; // how far the map's surfaces may lie from the receivers', in metres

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

// The share of a lookup, some texels from a place, that is hidden.
float hiddenAt(Place place, vec2 offset) {
    vec2 uv = (place.origin + clamp(place.at.xy + offset, 0.5, side - 0.5)) / vec2(textureSize(comparedDepths, 0));
    return 1.0 - textureLod(comparedDepths, vec3(uv, min(place.at.z + dot(offset, place.slope), 0.9999999)), 0.0);
}

bool inMap(Place place, float margin) {
    return all(lessThan(abs(place.at.xy - 0.5 * side), vec2(0.5 * side + margin)));
}
