// See render/lighting/warped_grid.h.
const float gridEdge = 0.985;
const float gridReach = 5.708; // the outermost node, in units of the scale

// Where a point lies in the grid, from 0 at the first node to 1 at the last. A point beyond it is drawn in along
// its line to the centre.
vec3 gridPlace(vec3 offsetOverScale) {
    vec3 size = abs(offsetOverScale);
    vec3 p = offsetOverScale / max(max(max(size.x, size.y), size.z) / gridReach, 1.0);
    return clamp(0.5 + (0.5 / gridEdge) * p * inversesqrt(1.0 + p * p), 0.0, 1.0);
}

// A texture holds `slabs` cubes of `side` nodes, one behind the other.
vec4 gridValue(sampler3D nodes, vec3 place, float side, float slab, float slabs) {
    vec3 uvw = (place * (side - 1.0) + 0.5) / side;
    return texture(nodes, vec3(uvw.xy, (uvw.z + slab) / slabs));
}
