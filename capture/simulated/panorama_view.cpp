#include "capture/simulated/panorama_view.h"

#include "core/parallel.h"

#include <bit>
#include <cstring>

namespace penumbra {
namespace {

constexpr int cellSide = 16;
constexpr unsigned fractionBits = 8;

/// Two texels side by side, which the compiler weighs with one instruction.
using PairOfBytes = std::uint8_t __attribute__((vector_size(8)));
using Pair = std::uint16_t __attribute__((vector_size(16)));

Pair pairAt(const Rgba8* left) {
    PairOfBytes bytes;
    std::memcpy(&bytes, left, sizeof(bytes));
    const PairOfBytes zero{};
    return std::bit_cast<Pair>(
        __builtin_shufflevector(bytes, zero, 0, 8, 1, 9, 2, 10, 3, 11, 4, 12, 5, 13, 6, 14, 7, 15));
}

Pair mix(Pair from, Pair to, std::uint16_t share) {
    return from + (((to - from) * share + 128) >> fractionBits);
}

/// Bilinear. The place is in 256ths of a texel, from the middle of the first. Only the low byte of a lane counts.
[[gnu::always_inline]] inline void sampleCoded(const Rgba8* texels, std::size_t width, unsigned x, unsigned y,
                                               std::uint8_t* pixel) {
    const Rgba8* above = texels + (y >> fractionBits) * width + (x >> fractionBits);
    const Pair columns = mix(pairAt(above), pairAt(above + width), y & 255U) & 255;
    const Pair mixed = mix(columns, __builtin_shufflevector(columns, columns, 4, 5, 6, 7, 4, 5, 6, 7), x & 255U);
    const PairOfBytes bytes = __builtin_convertvector(mixed, PairOfBytes);
    std::memcpy(pixel, &bytes, sizeof(Rgba8));
}

using Lanes = float __attribute__((vector_size(16)));
using WholeLanes = std::int32_t __attribute__((vector_size(16)));

/// Bilinear in radiance, so that a lamp keeps its power, and then coded through a table.
class RadianceSampler {
public:
    /// The table is indexed by a float's exponent and the first bits of its mantissa.
    static constexpr unsigned droppedBits = 15;
    static constexpr float darkest = 0x1p-24F;
    static constexpr float brightest = 0x1p8F;
    static constexpr std::uint32_t first = std::bit_cast<std::uint32_t>(darkest) >> droppedBits;

    static std::vector<std::uint8_t> tableFor(const Response& response) {
        std::vector<std::uint8_t> codes;
        for (std::uint32_t step = first; step <= std::bit_cast<std::uint32_t>(brightest) >> droppedBits; ++step) {
            const auto middle = std::bit_cast<float>((2 * step + 1) << (droppedBits - 1));
            codes.push_back(static_cast<std::uint8_t>(std::lrint(255 * response.encode(middle))));
        }
        return codes;
    }

    RadianceSampler(const Image<PackedRadiance>& texels, const Rgb& sensitivity, const std::uint8_t* table)
        : texels_(texels.pixels.data()), width_(texels.width),
          gain_{sensitivity.x(), sensitivity.y(), sensitivity.z(), 0}, table_(table) {}

    [[gnu::always_inline]] void operator()(unsigned x, unsigned y, std::uint8_t* pixel) const {
        const PackedRadiance* above = texels_ + (y >> fractionBits) * width_ + (x >> fractionBits);
        const float across = static_cast<float>(x & 255U) / 256;
        const Lanes top = along(above, across);
        Lanes value = (top + (along(above + width_, across) - top) * (static_cast<float>(y & 255U) / 256)) * gain_;
        value = value > darkest ? value : Lanes{} + darkest;
        value = value < brightest ? value : Lanes{} + brightest;
        const WholeLanes steps = (std::bit_cast<WholeLanes>(value) >> droppedBits) - static_cast<std::int32_t>(first);
        pixel[0] = table_[steps[0]];
        pixel[1] = table_[steps[1]];
        pixel[2] = table_[steps[2]];
        pixel[3] = 255;
    }

private:
    static Lanes along(const PackedRadiance* left, float share) {
        Pair both;
        std::memcpy(&both, left, sizeof(both));
        const Pair zero{};
        const auto from = std::bit_cast<Lanes>(__builtin_shufflevector(zero, both, 0, 8, 1, 9, 2, 10, 3, 11));
        const auto to = std::bit_cast<Lanes>(__builtin_shufflevector(zero, both, 4, 12, 5, 13, 6, 14, 7, 15));
        return from + (to - from) * share;
    }

    const PackedRadiance* texels_;
    std::size_t width_;
    Lanes gain_;
    const std::uint8_t* table_;
};

Vec2 sampledPlace(const PanoramaGrid& grid, const Vec3& direction) {
    const Vec2 place = grid.placeOf(direction) - Vec2::Constant(0.5F);
    return place.cwiseMax(0.01F).cwiseMin(Vec2(grid.width() - 1.05F, grid.height() - 1.05F)) * (1U << fractionBits);
}

template <class Value>
Value downCell(const Image<Value>& nodes, int column, int row, int y) {
    return nodes.at(column, row) +
           (nodes.at(column, row + 1) - nodes.at(column, row)) * (static_cast<float>(y) / cellSide);
}

} // namespace

PanoramaView::PanoramaView(const Lens& lens)
    : lens_(lens),
      rays_((lens.width + cellSide - 1) / cellSide + 1, (lens.height + cellSide - 1) / cellSide + 1, Vec3::Zero()) {
    for (int row = 0; row < rays_.height; ++row) {
        for (int column = 0; column < rays_.width; ++column) {
            const Vec2d pixel = Vec2d(column, row) * cellSide;
            rays_.at(column, row) =
                (lens.model == LensModel::Fisheye ? lens.ray(pixel) : lens.unproject(pixel)).cast<float>();
        }
    }
}

Frame PanoramaView::picture(const SitePanorama& panorama, const Mat3& worldFromCamera) const {
    const Rgba8* texels = panorama.texels.pixels.data();
    const std::size_t width = panorama.texels.width;
    return scan(panorama.grid, worldFromCamera,
                [=](unsigned x, unsigned y, std::uint8_t* pixel) { sampleCoded(texels, width, x, y, pixel); });
}

Frame PanoramaView::picture(const RadiancePanorama& panorama, const Mat3& worldFromCamera, const Rgb& sensitivity,
                            const Response& response) const {
    const std::vector<std::uint8_t> table = RadianceSampler::tableFor(response);
    return scan(panorama.grid, worldFromCamera, RadianceSampler(panorama.texels, sensitivity, table.data()));
}

template <class Sampler>
Frame PanoramaView::scan(const PanoramaGrid& grid, const Mat3& worldFromCamera, Sampler sample) const {
    Image<Vec2> places(rays_.width, rays_.height, Vec2::Zero());
    std::ranges::transform(rays_.pixels, places.pixels.begin(),
                           [&](const Vec3& ray) { return sampledPlace(grid, worldFromCamera * ray); });
    Frame frame(lens_.width, lens_.height, 4, SampleType::U8);
    parallelFor(rays_.height - 1, [&](int row) {
        for (int column = 0; column + 1 < rays_.width; ++column) {
            fillCell(column, row, grid, places, worldFromCamera, sample, frame);
        }
    });
    return frame;
}

template <class Sampler>
void PanoramaView::fillCell(int column, int row, const PanoramaGrid& grid, const Image<Vec2>& places,
                            const Mat3& worldFromCamera, Sampler sample, Frame& frame) const {
    // Places in the panorama run evenly across a cell, except over the seam and near a pole.
    const Vec2 diagonal = places.at(column + 1, row + 1) - places.at(column, row);
    const Vec2 otherDiagonal = places.at(column + 1, row) - places.at(column, row + 1);
    const float stretch = std::max(std::abs(diagonal.x()), std::abs(otherDiagonal.x())) / (1U << fractionBits);
    const bool even = stretch < 2.5F * cellSide;
    const int width = std::min(cellSide, frame.width - column * cellSide);
    for (int y = 0; y < std::min(cellSide, frame.height - row * cellSide); ++y) {
        std::uint8_t* pixel =
            &frame.bytes[(row * cellSide + y) * frame.rowBytes() + std::size_t{4} * column * cellSide];
        if (even) {
            const Eigen::Vector2i left = downCell(places, column, row, y).cast<int>();
            const Eigen::Vector2i across = downCell(places, column + 1, row, y).cast<int>() - left;
            Eigen::Vector2i place = left * cellSide;
            for (int x = 0; x < width; ++x, pixel += 4, place += across) {
                sample(static_cast<unsigned>(place.x()) / cellSide, static_cast<unsigned>(place.y()) / cellSide, pixel);
            }
            continue;
        }
        const Vec3 left = worldFromCamera * downCell(rays_, column, row, y);
        const Vec3 step = (worldFromCamera * downCell(rays_, column + 1, row, y) - left) / cellSide;
        for (int x = 0; x < width; ++x, pixel += 4) {
            const Vec2 place = sampledPlace(grid, left + step * x);
            sample(static_cast<unsigned>(place.x()), static_cast<unsigned>(place.y()), pixel);
        }
    }
}

} // namespace penumbra
