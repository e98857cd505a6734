// Which real receivers read a shadowing plane. See PlaneFrame.
#include "common/receivers.glsl"

uniform mat4 planeFromWorld;
uniform vec3 planeHalfSize; // z is how far a surface may lie from it
uniform float leastAlignment;

// `place` is the receiver's, in the plane's frame.
bool onPlane(ivec2 pixel, out vec3 place) {
    vec4 position = texelFetch(positions, pixel, 0);
    place = (planeFromWorld * vec4(position.xyz, 1.0)).xyz;
    float alignment = (mat3(planeFromWorld) * texelFetch(normals, pixel, 0).xyz).z;
    return position.w > 0.0 && alignment > leastAlignment && all(lessThanEqual(abs(place), planeHalfSize));
}
