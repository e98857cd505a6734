// Reading one light's pyramid. See ShadowPyramids::bind.
#include "shadows/pyramid.glsl"

uniform sampler2D pyramid;
uniform vec2 pyramidTexel;
uniform vec2 columnOrigin;
uniform mat4 mapFromWorld;
uniform float topLevel;
uniform float spread;    // texels of level 0 for each unit of depth
uniform float leastBlur; // in those texels: the spacing of the receivers
uniform float depthPerTexel;
uniform vec4 channel;

// A level's blur has the variance of a disc whose radius is its texel over this.
const float texelPerRadius = 0.775;

vec2 coverAt(vec2 inMap, float side, float top) {
    vec2 inLevel = clamp((0.5 * inMap + 0.5) * side, 0.5 - border, side + border - 0.5);
    return texture(pyramid, (columnOrigin + vec2(0.0, top) + border + inLevel) * pyramidTexel).rg;
}
