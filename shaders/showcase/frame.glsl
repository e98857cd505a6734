// One frame's lights, projectors and eyes, as render/showcase/illumination.cpp lays them out.

// As in render/showcase/exhibit/lookout.h. The fourth values of x, y and w are its origin.
struct Lookout {
    vec4 x;
    vec4 y;
    vec4 w;
    vec4 map; // its first layer, 1 if it looks all round, and a texel's width at a metre
};

struct Light {
    vec4 centre;
    vec4 colour;
    vec4 corners[4];
    Lookout onReal;
    Lookout onVirtual;
};

struct Beam {
    vec4 intensity; // and the black level
    vec4 live;
    Lookout lookout;
};

layout(std140, binding = 0) uniform Frame {
    Light lights[16];
    Beam beams[8];
    Lookout eyes[8];
    vec3 ambient;
    // These are no variants of the shaders, because building one would stall a show.
    float fading;      // 1 while an object is partly there
    float solvedAreas; // 1 while radiosity holds the light of the area lights
};

const float nearestMetres = 0.001;
const float faceMargin = 0.98;

vec3 originOf(Lookout lookout) {
    return vec3(lookout.x.w, lookout.y.w, lookout.w.w);
}

// A point's place in the maps: u, v, layer and depth. The depth grows towards the lookout, and is 2 out of its sight,
// which nothing can block.
vec4 placeIn(Lookout lookout, vec3 point) {
    vec3 q = (point - originOf(lookout)) * mat3(lookout.x.xyz, lookout.y.xyz, lookout.w.xyz);
    float layer = lookout.map.x;
    if (lookout.map.y > 0.0) {
        vec3 size = abs(q);
        float axis = size.x >= max(size.y, size.z) ? 0.0 : size.y >= size.z ? 1.0 : 2.0;
        q = axis == 0.0 ? q.yzx : axis == 1.0 ? q.zxy : q;
        layer += 2.0 * axis + float(q.z < 0.0);
        q = vec3(faceMargin * q.xy, abs(q.z));
    }
    bool seen = max(max(abs(q.x), abs(q.y)), nearestMetres) < q.z;
    return seen ? vec4(0.5 + 0.5 * q.xy / q.z, layer, nearestMetres / q.z) : vec4(0.0, 0.0, layer, 2.0);
}

bool inSight(vec4 place) {
    return place.w < 1.5;
}

// Lifts a point clear of the texels of its own surface, and brings it some more of them towards the lookout, for the
// sake of a wall that it touches.
vec3 lifted(Lookout lookout, vec3 point, vec3 facing, float texelsNearer) {
    vec3 towards = originOf(lookout) - point;
    return point + max(lookout.map.z, 2e-5) * (1.5 * length(towards) * facing + texelsNearer * towards);
}
