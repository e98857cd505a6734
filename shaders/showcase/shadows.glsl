// The shadows of the virtual lights: those that real parts cast, and those of virtual objects.
#include "showcase/frame.glsl"
#include "showcase/spot.glsl"

uniform sampler2DArrayShadow realMaps;
uniform sampler2DArrayShadow virtualMaps;
uniform sampler2DArray realDepths;
uniform sampler2DArray virtualDepths;
uniform sampler2DArray veils; // the opacity and the depth of objects that are fading

const int realParts = 0;
const int solidObjects = 1;
const int fadingObjects = 2;

float blocked(int casters, vec4 place) {
    if (casters == realParts) {
        return texture(realMaps, place);
    }
    if (casters == solidObjects) {
        return texture(virtualMaps, place);
    }
    vec4 veiled = textureGather(veils, place.xyz, 0) * step(place.w, textureGather(veils, place.xyz, 1));
    vec2 along = fract(place.xy * vec2(textureSize(veils, 0).xy) - 0.5);
    return mix(mix(veiled.w, veiled.z, along.x), mix(veiled.x, veiled.y, along.x), along.y);
}

float nearestDepth(int casters, vec4 place) {
    // The three textures are of one size.
    ivec3 texel = ivec3(place.xy * vec2(textureSize(realDepths, 0).xy), place.z);
    return casters == realParts      ? texelFetch(realDepths, texel, 0).r
           : casters == solidObjects ? texelFetch(virtualDepths, texel, 0).r
                                     : texelFetch(veils, texel, 0).g;
}

float pointLightShare(Light light, Spot spot) {
    vec4 onReal = placeIn(light.onReal, lifted(light.onReal, spot.position, spot.facing, 2.0));
    vec4 onVirtual = placeIn(light.onVirtual, lifted(light.onVirtual, spot.position, spot.facing, 1.0));
    return (1.0 - blocked(realParts, onReal)) * (1.0 - blocked(solidObjects, onVirtual)) *
           (fading > 0.0 ? 1.0 - blocked(fadingObjects, onVirtual) : 1.0);
}

// After Fernando's soft shadows (2005), with one map from the light's middle. Each tap lies on the ray to a point of
// the light, just short of the blockers, so it never strays behind the lit surface or a wall beside it. What is not
// `needed` is left out by the loops' counts, since llvmpipe runs both sides of a branch.
float softShare(Light light, Spot spot, int casters, bool needed) {
    Lookout lookout = casters == realParts ? light.onReal : light.onVirtual;
    vec3 start = lifted(lookout, spot.position, spot.facing, 2.0);
    vec3 middle = light.centre.xyz - start;
    vec3 diagonal = light.corners[2].xyz - light.corners[0].xyz;
    vec3 other = light.corners[3].xyz - light.corners[1].xyz;
    mat2x3 sides = 0.5 * mat2x3(diagonal - other, diagonal + other);
    float noise = fract(52.9829189 * fract(dot(gl_FragCoord.xy, vec2(0.06711056, 0.00583715))));

    const mat2 goldenTurn = mat2(-0.7373689, 0.6754903, -0.6754903, -0.7373689);
    vec2 rim = unit(vec3(noise - 0.5, 0.5, 0.0)).xy;
    vec2 found = vec2(0.0);
    for (float i = 0.0; i < (needed ? 9.0 : 0.0); ++i) {
        rim = goldenTurn * rim;
        vec3 towards = middle + sides * (0.5 * rim / max(abs(rim.x), abs(rim.y)));
        float way = dot(towards, spot.facing) > 0.0 ? i * i / 128.0 : 0.0;
        vec4 place = placeIn(lookout, start + way * towards);
        float depth = nearestDepth(casters, place);
        found += depth > place.w ? vec2(1.0 - (1.0 - way) * place.w / depth, 1.0) : vec2(0.0);
    }
    float way = 0.8 * found.x / max(found.y, 1.0);
    vec2 shade = vec2(0.0);
    // Fibonacci numbers spread the taps evenly.
    for (float i = 0.0; i < (found.y > 0.0 ? 21.0 : 0.0); ++i) {
        vec3 towards = middle + sides * (fract(vec2(i + noise, 13.0 * i + 21.0 * noise) / 21.0) - 0.5);
        float weight = max(dot(towards, spot.facing), 0.0);
        shade += weight * vec2(blocked(casters, placeIn(lookout, start + way * towards)), 1.0);
    }
    return 1.0 - shade.x / max(shade.y, 1e-12);
}

float areaLightShare(Light light, Spot spot) {
    bool needed = solvedAreas == 0.0;
    return softShare(light, spot, realParts, needed) * softShare(light, spot, solidObjects, needed) *
           softShare(light, spot, fadingObjects, needed && fading > 0.0);
}
