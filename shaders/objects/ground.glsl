// A level grid of points on the ground beneath an object, dense in the middle. They follow the object's vertices in
// its textures and are lit with them, so that the object can receive less light from the ground that it shades.
uniform vec4 ground; // the grid's centre and scale
uniform int firstGroundRow;

const float groundEdge = 0.97;

vec3 groundPoint(int index) {
    vec2 warped = groundEdge * (2.0 * vec2(index % GROUND_SIDE, index / GROUND_SIDE) / float(GROUND_SIDE - 1) - 1.0);
    return ground.xyz + vec3(ground.w * warped * inversesqrt(1.0 - warped * warped), 0.0);
}

vec2 groundUv(vec2 point) {
    vec2 p = (point - ground.xy) / ground.w;
    vec2 place = 0.5 + (0.5 / groundEdge) * p * inversesqrt(1.0 + p * p);
    return (place * float(GROUND_SIDE - 1) + 0.5) / float(GROUND_SIDE);
}
