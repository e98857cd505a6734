#include "capture/simulated/panorama_view.h"

#include "core/parallel.h"

#include <cstring>

namespace penumbra {
namespace {

constexpr int cellSide = 8;
constexpr unsigned fractionBits = 8;

/// Spreads a texel's four bytes over 16 bits each, so that one multiplication weighs them all.
std::uint64_t spread(const Rgba8& texel) {
    const std::uint64_t bits = std::bit_cast<std::uint32_t>(texel);
    return (bits | bits << 24U) & 0x00FF00FF00FF00FFULL;
}

std::uint64_t mix(std::uint64_t from, std::uint64_t to, std::uint64_t share) {
    return (from * (256 - share) + to * share + 0x0080008000800080ULL) >> fractionBits & 0x00FF00FF00FF00FFULL;
}

/// The place is in 256ths of a texel, from the middle of the first.
void sample(const Rgba8Image& texels, unsigned x, unsigned y, std::uint8_t* pixel) {
    const Rgba8* above = &texels.at(static_cast<int>(x >> fractionBits), static_cast<int>(y >> fractionBits));
    const Rgba8* below = above + texels.width;
    const std::uint64_t mixed = mix(mix(spread(above[0]), spread(above[1]), x & 255U),
                                    mix(spread(below[0]), spread(below[1]), x & 255U), y & 255U);
    const auto bits = static_cast<std::uint32_t>(mixed | mixed >> 24U);
    std::memcpy(pixel, &bits, sizeof(bits));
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
    const bool even = stretch < 4 * cellSide;
    const int width = std::min(cellSide, frame.width - column * cellSide);
    for (int y = 0; y < std::min(cellSide, frame.height - row * cellSide); ++y) {
        std::uint8_t* pixel =
            &frame.bytes[(row * cellSide + y) * frame.rowBytes() + std::size_t{4} * column * cellSide];
        if (even) {
            const Eigen::Vector2i left = downCell(places, column, row, y).cast<int>();
            const Eigen::Vector2i across = downCell(places, column + 1, row, y).cast<int>() - left;
            Eigen::Vector2i place = left * cellSide;
            for (int x = 0; x < width; ++x, pixel += 4, place += across) {
                sample(panorama_.texels, static_cast<unsigned>(place.x()) / cellSide,
                       static_cast<unsigned>(place.y()) / cellSide, pixel);
            }
            continue;
        }
        const Vec3 left = worldFromCamera * downCell(rays_, column, row, y);
        const Vec3 step = (worldFromCamera * downCell(rays_, column + 1, row, y) - left) / cellSide;
        for (int x = 0; x < width; ++x, pixel += 4) {
            const Vec2 place = sampledPlace(panorama_.grid, left + step * x);
            sample(panorama_.texels, static_cast<unsigned>(place.x()), static_cast<unsigned>(place.y()), pixel);
        }
    }
}

} // namespace penumbra
