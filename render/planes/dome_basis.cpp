#include "render/planes/dome_basis.h"

namespace penumbra {
namespace {

/// Red, green and blue apart, so that the sum runs over whole vectors.
using SquareSums = std::array<std::array<float, DomeBasis::texels>, 3>;

void addSquare(const DomeBasis::Square& square, const Rgb& weight, SquareSums& sums) {
    const std::array<std::uint8_t, DomeBasis::texels> shares = square.shares;
    const float red = weight.x();
    const float green = weight.y();
    const float blue = weight.z();
    for (std::size_t i = 0; i < shares.size(); ++i) {
        const auto share = static_cast<float>(shares[i]);
        sums[0][i] += red * share;
        sums[1][i] += green * share;
        sums[2][i] += blue * share;
    }
}

} // namespace

Image<Vec4> DomeBasis::lostShares(const DomeLight& light) const {
    Rgb open = Rgb::Zero();
    for (std::size_t i = 0; i < weights.size(); ++i) {
        open += weights[i] * light.sky[i];
    }
    Image<Vec4> shares(axes[0].count, axes[1].count, Vec4::Zero());
    const int across = shares.width / side;
    for (auto square = squares.begin(); square != squares.end();) {
        const std::uint32_t place = square->place;
        SquareSums lost{};
        SquareSums bySite{};
        for (; square != squares.end() && square->place == place; ++square) {
            const float weight = weights[square->light] / 255;
            const Rgb& sky = light.sky[square->light];
            const Rgb& surface = light.surfaces[square->light];
            if (square->kind == Kind::Hidden) {
                addSquare(*square, weight * (surface - sky), bySite);
            } else {
                addSquare(*square, weight * (square->kind == Kind::SkyLost ? sky : surface), lost);
            }
        }
        const int left = static_cast<int>(place) % across * side;
        const int top = static_cast<int>(place) / across * side;
        for (int i = 0; i < texels; ++i) {
            Vec4& share = shares.at(left + i % side, top + i / side);
            for (int channel = 0; channel < 3; ++channel) {
                const float all = std::max(open[channel] + bySite[channel][i], 1e-4F * open[channel] + 1e-20F);
                share[channel] = std::clamp(lost[channel][i] / all, 0.0F, 1.0F);
            }
        }
    }
    for (const Buried& each : buried) {
        shares.pixels[each.texel] = shares.pixels[each.source];
    }
    return shares;
}

} // namespace penumbra
