// The point that a fragment shows, on the side from which it is seen.
// A pixel's centre may lie past the triangle's edge: behind the next wall, or in another chart. So the centroid is
// used, and only for ratios, as llvmpipe scales it by the perspective of the centre.
in vec3 worldPosition;
centroid in vec3 sightLine;
centroid in vec3 worldNormal;
centroid in vec3 cornerWeights;

uniform vec3 viewpoint;

struct Spot {
    vec3 position;
    vec3 normal;
    vec3 facing; // the triangle's own normal
    float side;  // its layer of an atlas
};

vec3 unit(vec3 vector) {
    return vector * inversesqrt(max(dot(vector, vector), 1e-36));
}

Spot thisSpot() {
    vec3 facing = unit(cross(unit(dFdx(worldPosition)), unit(dFdy(worldPosition))));
    facing = dot(facing, sightLine) > 0.0 ? -facing : facing;
    float stretch = dot(viewpoint - worldPosition, facing) / max(-dot(sightLine, facing), 1e-12);
    bool back = dot(facing, worldNormal) < 0.0;
    return Spot(viewpoint + clamp(stretch, 0.9, 1.1) * sightLine, unit(back ? -worldNormal : worldNormal), facing,
                float(back));
}

vec4 inAtlas(sampler2DArray atlas, vec4 chart, Spot spot) {
    vec3 weights = max(cornerWeights, 1e-9);
    return texture(atlas, vec3(chart.xy + chart.zw * weights.xy / (weights.x + weights.y + weights.z), spot.side));
}
