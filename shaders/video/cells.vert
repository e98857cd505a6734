// A point for each square cell of the picture, which hands its fragments the values at its four corners.
// With EVEN_CELLS it keeps only the cells across which the ratio is even, and with UNEVEN_CELLS only the others.
#include "common/response.glsl"
#include "video/ratio_lookup.glsl"

uniform sampler2D nodes; // the ray with z = 1, and the place in the video
uniform float fisheye;   // 1 if the pixels are spread evenly over angles, not over a plane
uniform float cellSide;
uniform mat3 layerFromCamera;

flat out vec3 layerCorners[4];
#ifdef RECTIFY
flat out vec2 videoCorners[4];
#endif
#ifdef EVEN_CELLS
flat out vec3 gainCorners[4];
#endif

void main() {
    ivec2 count = textureSize(nodes, 0);
    ivec2 cell = ivec2(gl_VertexID % count.x, gl_VertexID / count.x);
    for (int i = 0; i < 4; ++i) {
        vec4 node = texelFetch(nodes, cell + ivec2(i & 1, i >> 1), 0);
        vec3 ray = vec3(node.xy, 1.0);
        layerCorners[i] = layerFromCamera * mix(ray, normalize(ray), fisheye);
#ifdef RECTIFY
        videoCorners[i] = node.zw;
#endif
    }
    bool kept = true;
#if defined(EVEN_CELLS) || defined(UNEVEN_CELLS)
    vec2 low = vec2(1e9);
    vec2 high = vec2(-1e9);
    vec3 most = vec3(0.0);
    for (int i = 0; i < 4; ++i) {
        vec2 uv = ratioUv(layerCorners[i].xy / layerCorners[i].z);
        low = min(low, uv);
        high = max(high, uv);
        vec3 change = coarseChange(uv);
        most = max(most, abs(change));
#ifdef EVEN_CELLS
        gainCorners[i] = pow(max(1.0 + change, 1e-3), vec3(1.0 / curvePower()));
#endif
    }
    float change = max(most.r, max(most.g, most.b));
    // even_cell.frag is exact to a quarter of a level up to this change.
    bool even = change < 0.5 && allEven(low, high);
#ifdef EVEN_CELLS
    // The video is already there, and a quarter of a level is not worth drawing.
    kept = even && change > 0.001 * curvePower();
#else
    kept = !even;
#endif
#endif
    gl_Position = vec4(2.0 * (vec2(cell) + 0.5) / vec2(count - 1) - 1.0, kept ? 0.5 : -1.0, 1.0);
    gl_PointSize = cellSide;
}
