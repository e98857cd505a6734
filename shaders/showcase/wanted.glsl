// The light that a surface should have: that of the virtual lights, the ambient term, and what radiosity adds.
#include "common/basics.glsl"
#include "showcase/shadows.glsl"

flat in vec4 fineChart;
flat in vec4 coarseChart;

uniform sampler2DArray areaLight;
uniform sampler2DArray bouncedLight;

float edgeTerm(vec3 from, vec3 to, vec3 normal) {
    vec3 across = cross(to, from);
    float size = length(across);
    return size > 1e-12 ? atan(size, dot(from, to)) * dot(across, normal) / (2.0 * size) : 0.0;
}

// Lambert's formula for a polygon, as in render/showcase/exhibit/lamp.cpp. Seen from behind it comes out negative.
float areaIrradiance(Light light, Spot spot) {
    float sum = 0.0;
    vec3 sets = vec3(0.0);
    vec3 rises = vec3(0.0);
    for (int i = 0; i < 4; ++i) {
        vec3 from = light.corners[i].xyz - spot.position;
        vec3 to = light.corners[(i + 1) % 4].xyz - spot.position;
        vec2 heights = vec2(dot(from, spot.normal), dot(to, spot.normal));
        if (heights.x > 0.0 && heights.y <= 0.0) {
            sets = to = mix(from, to, heights.x / (heights.x - heights.y));
        } else if (heights.x <= 0.0 && heights.y > 0.0) {
            rises = from = mix(from, to, heights.x / (heights.x - heights.y));
        }
        sum += max(heights.x, heights.y) > 0.0 ? edgeTerm(from, to, spot.normal) : 0.0;
    }
    return max(sum + edgeTerm(sets, rises, spot.normal), 0.0);
}

// Gives the share of a light's irradiance that a highlight sends to the viewer. The including shader defines it.
vec3 highlight(Spot spot, vec3 toLight, float cosRadius);

vec3 wantedIrradiance(Spot spot, out vec3 highlights) {
    vec3 sum = ambient;
    highlights = vec3(0.0);
    for (int i = 0; i < POINT_LIGHTS; ++i) {
        vec3 toLight = lights[i].centre.xyz - spot.position;
        // The floor under the distance keeps a light that touches a surface finite.
        float open = max(dot(unit(toLight), spot.normal), 0.0) / max(dot(toLight, toLight), 1e-6);
        vec3 lit = lights[i].colour.rgb * open * pointLightShare(lights[i], spot);
        sum += lit;
        highlights += lit * highlight(spot, unit(toLight), 1.0);
    }
#ifdef AREA_LIGHTS
    vec3 areas = vec3(0.0);
    vec3 areaHighlights = vec3(0.0);
    for (int i = POINT_LIGHTS; i < POINT_LIGHTS + AREA_LIGHTS; ++i) {
        vec3 toLight = lights[i].centre.xyz - spot.position;
        vec3 lit = lights[i].colour.rgb * areaIrradiance(lights[i], spot) * areaLightShare(lights[i], spot);
        vec3 corner = lights[i].corners[0].xyz - lights[i].centre.xyz;
        float cosRadius = inversesqrt(1.0 + 0.5 * dot(corner, corner) / max(dot(toLight, toLight), 1e-6));
        areas += lit;
        areaHighlights += lit * highlight(spot, unit(toLight), cosRadius);
    }
#ifdef RADIOSITY
    if (solvedAreas > 0.0) {
        vec3 solved = inAtlas(areaLight, fineChart, spot).rgb;
        areaHighlights *= min(solved / max(areas, 1e-9), 1.0);
        areas = solved;
    }
#endif
    sum += areas;
    highlights += areaHighlights;
#endif
#ifdef RADIOSITY
    sum += inAtlas(bouncedLight, coarseChart, spot).rgb;
#endif
    return sum;
}
