// Reads the depths of the virtual and the real samples; writes the nearest virtual sample that shows as a receiver.
// Its position's w has a bit for each sample that shows. Pixels with none are left out of the depth buffer, so that
// later passes skip them.
#include "objects/samples.glsl"

uniform sampler2DMS virtualDepth;
uniform sampler2DMS realDepth;
uniform usampler2DMS samples;
uniform usampler2DMS glosses;
uniform vec2 tileOrigin;
uniform vec2 samplePlaces[4];
uniform mat3 rayFromPixel;
uniform vec3 eye;
uniform float nearPlane;

layout(location = 0) out vec4 position;
layout(location = 1) out vec4 normal;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float nearest = 0.0;
    float shown = 0.0;
    int chosen = 0;
    vec2 place = vec2(0.5);
    for (int i = 0; i < 4; ++i) {
        float depth = texelFetch(virtualDepth, pixel, i).r;
        // A virtual surface that lies in a real one is drawn, instead of fighting it.
        bool shows = depth > 0.99995 * texelFetch(realDepth, pixel + ivec2(tileOrigin), i).r;
        shown += shows ? float(1 << i) : 0.0;
        if (shows && depth > nearest) {
            nearest = depth;
            chosen = i;
            place = samplePlaces[i];
        }
    }
    if (shown == 0.0) {
        discard;
    }
    vec3 ray = rayFromPixel * vec3(vec2(pixel) + tileOrigin + place, 1.0);
    position = vec4(eye + ray * nearPlane / nearest, shown);
#ifdef GLOSSY
    normal = vec4(unpackNormal(texelFetch(glosses, pixel, chosen).x), 0.0);
#else
    normal = vec4(unpackSample(texelFetch(samples, pixel, chosen)).normal, 0.0);
#endif
}
