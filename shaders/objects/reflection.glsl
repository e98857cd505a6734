// What a ray from a virtual surface sees of the real site.
#include "common/lat_long.glsl"
#include "common/octahedral.glsl"

// For each direction from the probe, the plane of the surface there: dot(plane, point - probe) = 1. The sky's is 0.
uniform sampler2D probePlanes;
uniform vec3 probePosition;

// The direction in which the probe shows what the ray hits. The planes behind a few points of the ray are tried; a
// hit counts if the probe shows that same plane there. This is exact for floors, walls and table tops.
vec3 towardsReflected(vec3 position, vec3 ray) {
    vec3 origin = position - probePosition;
    float stride = length(origin);
    float nearest = 1e9;
    float fallback = 1e6;
    for (int i = 0; i < 3; ++i) {
        vec3 plane = texture(probePlanes, octahedralUv(origin + ray * stride * (i == 0 ? 0.3 : i == 1 ? 1.5 : 1e3))).xyz;
        float approach = dot(plane, ray);
        float along = (1.0 - dot(plane, origin)) / max(approach, 1e-9);
        vec3 hit = origin + ray * along;
        float miss = abs(dot(texture(probePlanes, octahedralUv(hit)).xyz, hit) - 1.0);
        bool ahead = approach > 1e-6 && along > 0.0;
        nearest = ahead && miss < 0.06 ? min(nearest, along) : nearest;
        fallback = ahead && i == 2 ? along : fallback;
    }
    return normalize(origin + ray * (nearest < 1e9 ? nearest : fallback));
}
