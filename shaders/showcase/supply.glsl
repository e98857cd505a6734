// What the projectors can give a real surface, how they share it, and where they must leave it dark.
#include "showcase/frame.glsl"
#include "showcase/spot.glsl"

uniform sampler2DArrayShadow projectorMaps;
uniform sampler2DArray feathers;
uniform sampler2DArrayShadow eyeMaps;
uniform sampler2DArray masks;

// The irradiances are those of the part of the pixel that is reached.
struct Supply {
    vec3 least;      // with every projector at black
    vec3 range;      // what white adds to that
    vec3 preferred;  // what it adds with each projector held down to its feather
    float reach;     // from 0 to 1
    float ownReach;  // of the projector whose picture is being drawn
    float ownFeather;
};

// `own` is -1 in an observer's picture.
Supply supplyAt(Spot spot, int own) {
    Supply supply = Supply(vec3(0.0), vec3(0.0), vec3(0.0), 0.0, 0.0, 0.0);
    for (int i = 0; i < PROJECTORS; ++i) {
        Lookout lookout = beams[i].lookout;
        vec3 toProjector = originOf(lookout) - spot.position;
        float cosine = max(dot(unit(toProjector), spot.normal), 0.0);
        vec4 place = placeIn(lookout, spot.position);
        vec2 feather = texture(feathers, vec3(place.xy, i)).xy;
        float open = 1.0 - texture(projectorMaps, placeIn(lookout, lifted(lookout, spot.position, spot.facing, 6.0)));
        // A grazing beam would be driven to white for nothing, and spill past the edge on to whatever lies behind.
        float reach = beams[i].live.x * smoothstep(0.02, 0.08, cosine) *
                      (i == own ? 1.0 : inSight(place) ? open * feather.y : 0.0);
        vec3 full = beams[i].intensity.rgb * reach * cosine / max(dot(toProjector, toProjector), 1e-6);
        float black = beams[i].intensity.a;
        supply.least += black * full;
        supply.range += (1.0 - black) * full;
        supply.preferred += feather.x * (1.0 - black) * full;
        supply.reach = max(supply.reach, reach);
        if (i == own) {
            supply.ownReach = reach;
            supply.ownFeather = feather.x;
        }
    }
    float scale = 1.0 / max(supply.reach, 1e-6);
    supply.least *= scale;
    supply.range *= scale;
    supply.preferred *= scale;
    return supply;
}

// The projectors rise together, each in proportion to its feather. What they then still lack comes from their rest.
vec3 ownLevel(Supply supply, vec3 irradiance) {
    vec3 needed = max(irradiance - supply.least, 0.0);
    vec3 first = min(needed / max(supply.preferred, 1e-12), 1.0);
    vec3 rest = clamp((needed - supply.preferred) / max(supply.range - supply.preferred, 1e-12), 0.0, 1.0);
    return supply.ownReach * mix(rest, first, supply.ownFeather);
}

vec3 delivered(Supply supply, vec3 irradiance) {
    return supply.reach * clamp(irradiance, supply.least, supply.least + supply.range);
}

// The occlusion shadows: how far any eye sees a virtual object in front of this spot, and no real part.
float occlusionAt(Spot spot) {
    float occlusion = 0.0;
    for (int i = 0; i < EYES; ++i) {
        vec4 place = placeIn(eyes[i], spot.position);
        float hidden = texture(eyeMaps, placeIn(eyes[i], lifted(eyes[i], spot.position, spot.facing, 6.0)));
        // In doubt the spot is darkened, since the others' overlays make up for that.
        float seen = smoothstep(-0.1, 0.0, dot(unit(originOf(eyes[i]) - spot.position), spot.facing)) *
                     (1.0 - smoothstep(0.5, 1.0, hidden));
        occlusion = max(occlusion, inSight(place) ? seen * texture(masks, vec3(place.xy, i)).r : 0.0);
    }
    return occlusion;
}
