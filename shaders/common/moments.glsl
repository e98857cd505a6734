// Sets of directions and fits of radiance: see render/lighting/moments.h.
#include "common/basics.glsl"

struct Moments {
    float total;
    vec3 first;
    mat3 second;
};

// The nine terms, with red, green and blue in the first seven texels' rgb and the last two in their alphas.
const int fitTexels = 7;
struct RadianceFit {
    vec4 texels[fitTexels];
};

Moments momentsFrom(vec4 low, vec3 squares, vec3 products, mat3 worldFromModel) {
    mat3 second = mat3(squares.x, products.x, products.z, products.x, squares.y, products.y, products.z, products.y,
                       squares.z);
    return Moments(low.w, worldFromModel * low.xyz, worldFromModel * second * transpose(worldFromModel));
}

// The directions above a surface, weighted by the cosine.
Moments hemisphere(vec3 normal) {
    return Moments(pi, 2.0 * pi / 3.0 * normal, pi / 4.0 * (mat3(1.0) + outerProduct(normal, normal)));
}

// The light that comes from a set of directions.
vec3 lightFrom(RadianceFit fit, Moments m) {
    vec3 eighth = vec3(fit.texels[0].a, fit.texels[1].a, fit.texels[2].a);
    vec3 ninth = vec3(fit.texels[3].a, fit.texels[4].a, fit.texels[5].a);
    vec3 sum = fit.texels[0].rgb * m.total + fit.texels[1].rgb * m.first.x + fit.texels[2].rgb * m.first.y +
               fit.texels[3].rgb * m.first.z + fit.texels[4].rgb * m.second[0][1] + fit.texels[5].rgb * m.second[1][2] +
               fit.texels[6].rgb * m.second[2][0] + eighth * (m.second[0][0] - m.second[1][1]) +
               ninth * (3.0 * m.second[2][2] - m.total);
    // A quadratic swings below zero opposite a strong light.
    return max(sum, 0.0);
}

RadianceFit fitAt(sampler2DArray fits, ivec2 pixel) {
    RadianceFit fit;
    for (int i = 0; i < fitTexels; ++i) {
        fit.texels[i] = texelFetch(fits, ivec3(pixel, i), 0);
    }
    return fit;
}
