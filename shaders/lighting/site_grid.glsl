// Where a receiver looks up the light of the empty site.
#include "common/warped_grid.glsl"

uniform vec3 gridCentre;
uniform float gridScale;
uniform float gridSide;
// A lookup next to a real surface would mix in the light behind it. It is lifted along the normal, in cells, and kept
// within a box that is known to be in the open.
uniform float lookupLift;
uniform vec3 lookupLow;
uniform vec3 lookupHigh;

vec3 sitePlace(vec3 position, vec3 normal) {
    vec3 offset = (clamp(position, lookupLow, lookupHigh) - gridCentre) / gridScale;
    return clamp(gridPlace(offset) + normal * lookupLift / (gridSide - 1.0), 0.0, 1.0);
}
