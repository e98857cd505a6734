#include "capture/demo/temple/temple_models.h"

#include "capture/demo/patterns.h"
#include "capture/demo/shapes.h"

#include <random>

namespace penumbra {
namespace {

constexpr float stylobateHeight = 0.54F;
constexpr float colonnadeRadius = 2.85F;
constexpr float architraveHeight = 4.5F;

/// Ripples a turned mesh `count` times round its axis, by a share of its radius.
Mesh fluted(Mesh mesh, int count, float depth) {
    for (Vertex& vertex : mesh.vertices) {
        const float angle = std::atan2(vertex.position.y(), vertex.position.x());
        const float phase = static_cast<float>(count) * angle;
        const Vec3 round(-std::sin(angle), std::cos(angle), 0);
        const float slope = vertex.normal.head<2>().norm() * depth * static_cast<float>(count) * std::sin(phase);
        vertex.position.head<2>() *= 1 + depth * std::cos(phase);
        vertex.normal = (vertex.normal + slope * round).normalized();
    }
    return mesh;
}

std::vector<Mesh> templeColumn(int detail) {
    constexpr float foot = stylobateHeight + 0.2F;
    constexpr float neck = architraveHeight - 0.3F;
    std::vector<Vec2> shaft;
    for (int ring = 0; ring <= 4 * detail; ++ring) {
        const float up = static_cast<float>(ring) / static_cast<float>(4 * detail);
        shaft.emplace_back(0.25F - 0.05F * up * up, foot + up * (neck - foot));
    }
    return {
        fluted(shapes::lathe(shaft, 40 * detail), 10, 0.04F),
        shapes::lathe({{0, stylobateHeight}, {0.35F, stylobateHeight}, {0.35F, foot - 0.1F}, {0.28F, foot}, {0, foot}},
                      24),
        shapes::lathe(
            {{0, neck}, {0.23F, neck}, {0.34F, neck + 0.18F}, {0.34F, architraveHeight}, {0, architraveHeight}}, 24)};
}

Mesh templeDome(int detail) {
    constexpr float springing = architraveHeight + 0.75F;
    std::vector<Vec2> outline;
    for (int ring = 0; ring <= 8 * detail; ++ring) {
        const float angle = pi / 2 * static_cast<float>(ring) / static_cast<float>(8 * detail);
        outline.emplace_back(std::max(2.9F * std::cos(angle), 0.0F), springing + 2.0F * std::sin(angle));
    }
    return fluted(shapes::lathe(outline, 96 * detail), 24, 0.012F);
}

/// Four flagstones each way, of slightly different greys.
Texture flagstones() {
    constexpr int stone = 64;
    constexpr int side = 4 * stone;
    std::mt19937 random(5); // NOLINT(cert-msc32-c,cert-msc51-cpp): the demo is the same for everyone
    std::array<unsigned, 16> tones{};
    std::ranges::generate(tones, [&] { return 158 + random() % 18; });
    auto image = std::make_shared<Rgba8Image>(side, side, Rgba8());
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const int along = (x + y / stone % 2 * stone / 2) % side;
            const bool joint = along % stone < 2 || y % stone < 2;
            const auto tone =
                static_cast<std::uint8_t>((joint ? 128 : tones.at(y / stone * 4 + along / stone)) + random() % 8);
            image->at(x, y) = {tone, static_cast<std::uint8_t>(tone - 6), static_cast<std::uint8_t>(tone - 16), 255};
        }
    }
    return {image};
}

} // namespace

Model makeRoundTemple(int detail) {
    constexpr float top = architraveHeight;
    std::vector<Mesh> stone{shapes::lathe({{0, 0},
                                           {4, 0},
                                           {4, 0.18F},
                                           {3.68F, 0.18F},
                                           {3.68F, 0.36F},
                                           {3.36F, 0.36F},
                                           {3.36F, stylobateHeight},
                                           {0, stylobateHeight}},
                                          96),
                            shapes::lathe({{0, top + 0.5F},
                                           {2.55F, top + 0.5F},
                                           {2.55F, top},
                                           {3.15F, top},
                                           {3.15F, top + 0.5F},
                                           {3.4F, top + 0.6F},
                                           {3.4F, top + 0.75F},
                                           {0, top + 0.75F}},
                                          96)};
    const std::vector<Mesh> column = templeColumn(detail);
    for (int i = 0; i < 12; ++i) {
        const float angle = static_cast<float>(i) * pi / 6;
        for (const Mesh& part : column) {
            stone.push_back(shapes::moved(part, colonnadeRadius * Vec3(std::cos(angle), std::sin(angle), 0)));
        }
    }
    Model temple;
    shapes::add(temple, "stone", shapes::matte({0.66F, 0.61F, 0.52F}), stone);
    shapes::add(temple, "copper", shapes::matte({0.16F, 0.36F, 0.30F}),
                {templeDome(detail), shapes::lathe({{0.3F, 7.2F}, {0.1F, 7.4F}, {0.08F, 7.62F}, {0, 7.62F}}, 24),
                 shapes::moved(shapes::ball(0.22F, 24), {0, 0, 7.78F})});
    return temple;
}

Model makeTempleSquare() {
    Mesh paving = shapes::rectangle({-40, -40, 0}, {80, 0, 0}, {0, 80, 0});
    for (Vertex& vertex : paving.vertices) {
        vertex.uv = vertex.position.head<2>() / 3.6F;
    }
    Model square;
    shapes::add(square, "paving", shapes::matte(Rgb::Ones(), flagstones()), {paving});
    shapes::add(square, "garden wall", shapes::matte({0.52F, 0.33F, 0.22F}),
                {shapes::box({-30, 7.5F, 0}, {8.4F, 8, 4.2F}), shapes::box({7.9F, -3, 0}, {8.4F, 7.5F, 4.2F})});
    shapes::add(square, "dressed stone", shapes::matte({0.5F, 0.48F, 0.43F}),
                {shapes::box({-30, 7.4F, 4.2F}, {8.5F, 8.1F, 4.35F}),
                 shapes::box({7.8F, -3, 4.2F}, {8.5F, 7.4F, 4.35F}), shapes::box({7.7F, -3.9F, 0}, {8.6F, -3, 4.8F})});
    std::vector<Mesh> benches;
    for (const float x : {-11.0F, -7.0F}) {
        benches.push_back(shapes::box({x, 6.6F, 0.38F}, {x + 2.2F, 7.1F, 0.46F}));
        benches.push_back(shapes::box({x + 0.2F, 6.65F, 0}, {x + 0.35F, 7.05F, 0.38F}));
        benches.push_back(shapes::box({x + 1.85F, 6.65F, 0}, {x + 2, 7.05F, 0.38F}));
    }
    shapes::add(square, "benches", shapes::matte(Rgb::Ones(), patterns::walnut()), benches);
    return square;
}

Model makeLantern() {
    Model lantern;
    shapes::add(
        lantern, "paper", shapes::matte({0.75F, 0.1F, 0.05F}),
        {fluted(shapes::lathe(
                    {{0, -0.3F}, {0.12F, -0.3F}, {0.23F, -0.17F}, {0.27F, 0}, {0.23F, 0.17F}, {0.12F, 0.3F}, {0, 0.3F}},
                    48),
                12, 0.03F)});
    return lantern;
}

} // namespace penumbra
