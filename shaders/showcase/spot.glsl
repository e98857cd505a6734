// The point that a fragment shows, on the side from which it is seen.
in vec3 worldPosition;
centroid in vec3 insidePosition; // never beyond the triangle's edge, where it could lie behind the next wall
centroid in vec3 worldNormal;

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
    facing = dot(facing, viewpoint - insidePosition) < 0.0 ? -facing : facing;
    bool back = dot(facing, worldNormal) < 0.0;
    return Spot(insidePosition, unit(back ? -worldNormal : worldNormal), facing, float(back));
}
