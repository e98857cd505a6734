#pragma once

#include "core/geometry.h"

#include <array>

namespace penumbra {

/// A weighted set of directions, by its moments up to the second. They hold what spherical harmonics of order 2 do,
/// and turn with a plain rotation matrix. The shaders read them in moments.glsl.
struct Moments {
    Vec4 low = Vec4::Zero();      ///< the sums of x, y, z and 1
    Vec3 squares = Vec3::Zero();  ///< of xx, yy and zz
    Vec3 products = Vec3::Zero(); ///< of xy, yz and zx

    void add(const Vec3& d, float weight) {
        low += weight * Vec4(d.x(), d.y(), d.z(), 1);
        squares += weight * d.cwiseProduct(d);
        products += weight * Vec3(d.x() * d.y(), d.y() * d.z(), d.z() * d.x());
    }

    static constexpr int texelCount = 3;
    [[nodiscard]] std::array<Vec4, texelCount> texels() const {
        return {low, Vec4(squares.homogeneous()), Vec4(products.homogeneous())};
    }
};

/// Radiance from all round as a quadratic in the direction: a column of red, green and blue for each term.
using RadianceFit = Eigen::Matrix<float, 3, 9>;

/// What a unit of power from one direction adds to the nine terms.
inline Eigen::Matrix<float, 1, 9> fitTerms(const Vec3& d) {
    Eigen::Matrix<float, 1, 9> terms;
    terms << 1, 3 * d.x(), 3 * d.y(), 3 * d.z(), 15 * d.x() * d.y(), 15 * d.y() * d.z(), 15 * d.z() * d.x(),
        3.75F * (d.x() * d.x() - d.y() * d.y()), 1.25F * (3 * d.z() * d.z() - 1);
    return terms / (4 * pi);
}

/// Column by column: Eigen's product of a column and a row is not inlined, and is slower.
inline void addToFit(RadianceFit& fit, const Rgb& power, const Eigen::Matrix<float, 1, 9>& terms) {
    for (int term = 0; term < 9; ++term) {
        fit.col(term) += power * terms[term];
    }
}

inline Rgb irradianceFrom(const RadianceFit& fit, const Vec3& n) {
    const Rgb second = fit.col(4) * (n.x() * n.y()) + fit.col(5) * (n.y() * n.z()) + fit.col(6) * (n.z() * n.x()) +
                       fit.col(7) * (n.x() * n.x() - n.y() * n.y()) + fit.col(8) * (3 * n.z() * n.z() - 1);
    return (pi * (fit.col(0) + fit.middleCols<3>(1) * n * 2 / 3 + second / 4)).cwiseMax(0.0F);
}

} // namespace penumbra
