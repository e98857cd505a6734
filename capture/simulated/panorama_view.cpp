#include "capture/simulated/panorama_view.h"

#include "core/parallel.h"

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
[[gnu::always_inline]] inline void sample(const Rgba8* texels, std::size_t width, unsigned x, unsigned y,
                                          std::uint8_t* pixel) {
    const Rgba8* above = texels + (y >> fractionBits) * width + (x >> fractionBits);
    const Pair columns = mix(pairAt(above), pairAt(above + width), y & 255U) & 255;
    const Pair mixed = mix(columns, __builtin_shufflevector(columns, columns, 4, 5, 6, 7, 4, 5, 6, 7), x & 255U);
    const PairOfBytes bytes = __builtin_convertvector(mixed, PairOfBytes);
    std::memcpy(pixel, &bytes, sizeof(Rgba8));
}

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

PanoramaView::PanoramaView(SitePanorama panorama, const Lens& lens)
    : panorama_(std::move(panorama)), lens_(lens),
      rays_((lens.width + cellSide - 1) / cellSide + 1, (lens.height + cellSide - 1) / cellSide + 1, Vec3::Zero()) {
    for (int row = 0; row < rays_.height; ++row) {
        for (int column = 0; column < rays_.width; ++column) {
            rays_.at(column, row) = lens.unproject(Vec2d(column, row) * cellSide).cast<float>();
        }
    }
}

Frame PanoramaView::picture(const Mat3& worldFromCamera) const {
    Image<Vec2> places(rays_.width, rays_.height, Vec2::Zero());
    std::ranges::transform(rays_.pixels, places.pixels.begin(),
                           [&](const Vec3& ray) { return sampledPlace(panorama_.grid, worldFromCamera * ray); });
    Frame frame(lens_.width, lens_.height, 4, SampleType::U8);
    parallelFor(rays_.height - 1, [&](int row) {
        for (int column = 0; column + 1 < rays_.width; ++column) {
            fillCell(column, row, places, worldFromCamera, frame);
        }
    });
    return frame;
}

void PanoramaView::fillCell(int column, int row, const Image<Vec2>& places, const Mat3& worldFromCamera,
                            Frame& frame) const {
    // Places in the panorama run evenly across a cell, except over the seam and near a pole.
    const Vec2 diagonal = places.at(column + 1, row + 1) - places.at(column, row);
    const Vec2 otherDiagonal = places.at(column + 1, row) - places.at(column, row + 1);
    const float stretch = std::max(std::abs(diagonal.x()), std::abs(otherDiagonal.x())) / (1U << fractionBits);
    const bool even = stretch < 2.5F * cellSide;
    const Rgba8* texels = panorama_.texels.pixels.data();
    const std::size_t texelsPerRow = panorama_.texels.width;
    const int width = std::min(cellSide, frame.width - column * cellSide);
    for (int y = 0; y < std::min(cellSide, frame.height - row * cellSide); ++y) {
        std::uint8_t* pixel =
            &frame.bytes[(row * cellSide + y) * frame.rowBytes() + std::size_t{4} * column * cellSide];
        if (even) {
            const Eigen::Vector2i left = downCell(places, column, row, y).cast<int>();
            const Eigen::Vector2i across = downCell(places, column + 1, row, y).cast<int>() - left;
            Eigen::Vector2i place = left * cellSide;
            for (int x = 0; x < width; ++x, pixel += 4, place += across) {
                sample(texels, texelsPerRow, static_cast<unsigned>(place.x()) / cellSide,
                       static_cast<unsigned>(place.y()) / cellSide, pixel);
            }
            continue;
        }
        const Vec3 left = worldFromCamera * downCell(rays_, column, row, y);
        const Vec3 step = (worldFromCamera * downCell(rays_, column + 1, row, y) - left) / cellSide;
        for (int x = 0; x < width; ++x, pixel += 4) {
            const Vec2 place = sampledPlace(panorama_.grid, left + step * x);
            sample(texels, texelsPerRow, static_cast<unsigned>(place.x()), static_cast<unsigned>(place.y()), pixel);
        }
    }
}

} // namespace penumbra
