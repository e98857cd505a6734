// The shadows of the virtual lights: those that real parts cast, and those of virtual objects.
#include "showcase/frame.glsl"
#include "showcase/spot.glsl"

uniform sampler2DArrayShadow realMaps;
uniform sampler2DArrayShadow virtualMaps;
uniform sampler2DArray realDepths;
uniform sampler2DArray virtualDepths;
uniform sampler2DArray veils; // the opacity and the depth of objects that are fading

float blocked(bool byReal, vec4 place) {
    if (byReal) {
        return texture(realMaps, place);
    }
    float share = texture(virtualMaps, place);
    if (fading > 0.0) {
        vec4 veiled = textureGather(veils, place.xyz, 0) * step(place.w, textureGather(veils, place.xyz, 1));
        vec2 along = fract(place.xy * vec2(textureSize(veils, 0).xy) - 0.5);
        share = max(share, mix(mix(veiled.w, veiled.z, along.x), mix(veiled.x, veiled.y, along.x), along.y));
    }
    return share;
}

float nearestDepth(bool ofReal, vec4 place) {
    ivec2 size = ofReal ? textureSize(realDepths, 0).xy : textureSize(virtualDepths, 0).xy;
    ivec3 texel = ivec3(place.xy * vec2(size), place.z);
    if (ofReal) {
        return texelFetch(realDepths, texel, 0).r;
    }
    return max(texelFetch(virtualDepths, texel, 0).r, fading > 0.0 ? texelFetch(veils, texel, 0).g : 0.0);
}

float pointLightShare(Light light, Spot spot) {
    return (1.0 - blocked(true, placeIn(light.onReal, lifted(light.onReal, spot.position, spot.facing, 2.0)))) *
           (1.0 - blocked(false, placeIn(light.onVirtual, lifted(light.onVirtual, spot.position, spot.facing, 1.0))));
}

vec3 pointOn(Light light, vec2 place) {
    return mix(mix(light.corners[0].xyz, light.corners[1].xyz, place.x),
               mix(light.corners[3].xyz, light.corners[2].xyz, place.x), place.y);
}

// After Fernando's soft shadows (2005), with one map from the light's middle. Each tap lies on the ray to a point of
// the light, just short of the blockers, so it never strays behind the lit surface or a wall beside it.
float softShare(Light light, Spot spot, bool ofReal) {
    Lookout lookout = ofReal ? light.onReal : light.onVirtual;
    vec3 start = lifted(lookout, spot.position, spot.facing, 2.0);
    float noise = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));
    int searches = solvedAreas > 0.0 ? 0 : 12;
    vec2 found = vec2(0.0);
    for (int i = 0; i < searches; ++i) {
        float angle = 2.39996323 * float(i) + 6.2831853 * noise;
        vec2 rim = vec2(cos(angle), sin(angle));
        vec3 towards = pointOn(light, 0.5 + 0.5 * rim / max(abs(rim.x), abs(rim.y))) - start;
        float way = 0.5 * float(i * i) / 121.0;
        vec4 place = placeIn(lookout, start + way * towards);
        float depth = nearestDepth(ofReal, place);
        if (depth > place.w && dot(towards, spot.facing) >= (i == 0 ? -1e9 : 0.0)) {
            found += vec2(1.0 - (1.0 - way) * place.w / depth, 1.0);
        }
    }
    float way = 0.8 * found.x / max(found.y, 1.0);
    int taps = found.y > 0.0 ? 34 : 0; // a Fibonacci number, as is 21
    vec2 shade = vec2(0.0);
    for (int i = 0; i < taps; ++i) {
        vec3 towards = pointOn(light, fract(vec2(float(i) + noise, 21.0 * float(i) + 34.0 * noise) / 34.0)) - start;
        float weight = max(dot(towards, spot.facing), 0.0);
        shade += weight * vec2(blocked(ofReal, placeIn(lookout, start + way * towards)), 1.0);
    }
    return 1.0 - shade.x / max(shade.y, 1e-12);
}

float areaLightShare(Light light, Spot spot) {
    return softShare(light, spot, true) * softShare(light, spot, false);
}
