#include "capture/demo/patterns.h"

#include "core/parallel.h"
#include "core/response.h"

namespace penumbra::patterns {
namespace {

/// A number from 0 to 1 that looks random.
float chance(int x, int y, unsigned seed) {
    unsigned bits =
        static_cast<unsigned>(x) * 0x9E3779B1U + static_cast<unsigned>(y) * 0x85EBCA77U + seed * 0xC2B2AE3DU + 1;
    bits = (bits ^ (bits >> 15U)) * 0x2C1B3C6DU;
    bits = (bits ^ (bits >> 13U)) * 0x297A2D39U;
    return static_cast<float>((bits ^ (bits >> 16U)) & 0xFFFFU) / 65536;
}

float ease(float share) {
    share = std::clamp(share, 0.0F, 1.0F);
    return share * share * (3 - 2 * share);
}

/// Smooth noise from 0 to 1 with so many cells each way, which repeats with the unit square.
float noise(const Vec2& uv, int columns, int rows, unsigned seed) {
    const Eigen::Array2f place = (uv.array() - uv.array().floor()) * Eigen::Array2f(columns, rows);
    const int x = static_cast<int>(place.x());
    const int y = static_cast<int>(place.y());
    const auto inRow = [&](int row) {
        return std::lerp(chance(x % columns, row % rows, seed), chance((x + 1) % columns, row % rows, seed),
                         ease(place.x() - x));
    };
    return std::lerp(inRow(y), inRow(y + 1), ease(place.y() - y));
}

float clouds(const Vec2& uv, int columns, int rows, int octaves, unsigned seed) {
    float sum = 0.5F;
    for (int octave = 0; octave < octaves; ++octave) {
        const int finer = 1 << octave;
        sum += (noise(uv, columns * finer, rows * finer, seed + octave) - 0.5F) * 0.6F / finer;
    }
    return sum;
}

Rgb blend(const Rgb& from, const Rgb& to, float share) {
    return from + (to - from) * std::clamp(share, 0.0F, 1.0F);
}

Texture paint(int width, int height, const std::function<Rgb(const Vec2& uv)>& colourAt) {
    auto image = std::make_shared<Rgba8Image>(width, height, Rgba8{0, 0, 0, 255});
    parallelFor(height, [&](int y) {
        for (int x = 0; x < width; ++x) {
            const Rgb colour = colourAt({(x + 0.5F) / width, (y + 0.5F) / height});
            for (int channel = 0; channel < 3; ++channel) {
                image->at(x, y)[channel] =
                    static_cast<std::uint8_t>(std::lrint(255 * Response().encode(colour[channel])));
            }
        }
    });
    return {image};
}

/// Blocks in rows, each row shifted by half a block. The joint is a share of a row's height.
Texture masonry(int size, int columns, int rows, float joint, const std::array<Rgb, 3>& darkLightMortar) {
    return paint(size, size, [&](const Vec2& uv) {
        const int row = static_cast<int>(uv.y() * rows);
        const float along = uv.x() * columns + 0.5F * (row % 2);
        const int column = static_cast<int>(along);
        const Vec2 inBlock(along - column, uv.y() * rows - row);
        const float toJoint =
            std::min(std::min(inBlock.x(), 1 - inBlock.x()) * rows / columns, std::min(inBlock.y(), 1 - inBlock.y()));
        const auto& [dark, light, mortar] = darkLightMortar;
        const Rgb block =
            blend(dark, light, 0.6F * chance(column % columns, row, 5) + 0.8F * clouds(uv, 16, 16, 3, 90) - 0.2F);
        return blend(mortar, block, ease(2 * toJoint / joint - 0.5F));
    });
}

} // namespace

Texture paving() {
    return masonry(768, 6, 8, 0.03F, {Rgb(0.29F, 0.28F, 0.26F), Rgb(0.44F, 0.42F, 0.38F), Rgb(0.17F, 0.16F, 0.14F)});
}

Texture brick() {
    return masonry(256, 4, 12, 0.09F, {Rgb(0.42F, 0.055F, 0.035F), Rgb(0.62F, 0.12F, 0.06F), Rgb(0.45F, 0.27F, 0.22F)});
}

Texture parquet() {
    static constexpr int length = 5; // of a block, in widths
    static constexpr int period = 2 * length;
    return paint(640, 640, [](const Vec2& uv) {
        const Vec2 place = uv * period;
        const int x = static_cast<int>(place.x());
        const int y = static_cast<int>(place.y());
        // Each diagonal of cells is at the same stage of a block: first those that lie along x, then those along y.
        const int stage = (x - y + period) % period;
        const bool alongX = stage < length;
        const int cellsIn = alongX ? stage : period - 1 - stage;
        const Vec2 inCell = place - Vec2(x, y);
        const Vec2 inBlock = (alongX ? inCell : Vec2(inCell.reverse())) + Vec2(cellsIn, 0);
        const int block = alongX ? y : period + x;
        const float grain = clouds({inBlock.x() / length, inBlock.y()}, 2, 7, 2, 10 * block);
        const Rgb wood =
            blend({0.44F, 0.30F, 0.175F}, {0.62F, 0.47F, 0.31F}, 0.7F * chance(block, 0, 3) + 0.75F * grain - 0.2F);
        const float toJoint = std::min({inBlock.x(), length - inBlock.x(), inBlock.y(), 1 - inBlock.y()});
        return Rgb(wood * (0.72F + 0.28F * ease(toJoint / 0.05F)));
    });
}

Texture walnut() {
    return paint(256, 256, [](const Vec2& uv) {
        return blend({0.10F, 0.045F, 0.022F}, {0.27F, 0.135F, 0.06F}, clouds(uv, 2, 24, 3, 40));
    });
}

Texture marble() {
    return paint(768, 512, [](const Vec2& uv) {
        const auto veins = [&](int turns, int slope, float width, unsigned seed) {
            const float wave = std::sin(pi * (turns * uv.x() + slope * uv.y() + 2.4F * clouds(uv, 5, 3, 6, seed)));
            return std::exp(-std::abs(wave) / width);
        };
        const Rgb stone = blend({0.84F, 0.83F, 0.80F}, {0.66F, 0.67F, 0.68F}, 1.6F * clouds(uv, 6, 4, 4, 50) - 0.55F);
        const float strength = clouds(uv, 4, 3, 2, 80);
        return blend(stone, {0.20F, 0.21F, 0.24F},
                     strength * (1.2F * veins(4, 3, 0.09F, 60) + 0.55F * veins(-5, 6, 0.06F, 70)));
    });
}

Texture painting(int columns, int rows, unsigned seed) {
    constexpr int cellTexels = 96;
    static const std::array<Rgb, 5> palette{Rgb(0.78F, 0.72F, 0.60F), Rgb(0.58F, 0.13F, 0.05F),
                                            Rgb(0.03F, 0.07F, 0.16F), Rgb(0.76F, 0.44F, 0.07F),
                                            Rgb(0.20F, 0.36F, 0.36F)};
    Texture texture = paint(columns * cellTexels, rows * cellTexels, [&](const Vec2& uv) {
        const Vec2 place = uv.cwiseProduct(Vec2(columns, rows));
        const int x = static_cast<int>(place.x());
        const int y = static_cast<int>(place.y());
        const auto pick = [&](unsigned what, int choices) {
            return static_cast<int>(chance(x, y, 4 * seed + what) * choices);
        };
        const int figure = pick(0, 5);
        const bool disc = figure == 4;
        const Vec2 centre = disc ? Vec2(0.5F, 0.5F) : Vec2(figure % 2, figure < 2 ? 0 : 1);
        const float inside = (disc ? 0.36F : 1) - (place - Vec2(x, y) - centre).norm();
        const int ground = pick(1, 5);
        return blend(palette[ground], palette[(ground + 1 + pick(2, 4)) % 5], 0.5F + inside * cellTexels);
    });
    texture.wrap = Texture::Wrap::Clamp;
    return texture;
}

} // namespace penumbra::patterns
