#include "capture/demo/gallery.h"

#include "capture/demo/patterns.h"
#include "capture/demo/shapes.h"

namespace penumbra {
namespace {

using namespace shapes;

constexpr float west = -4.2F;
constexpr float east = 4.2F;
constexpr float south = -5.0F;
constexpr float north = 2.6F;
constexpr float ceiling = 3.7F;

/// A wall as seen from inside the room.
struct Wall {
    Vec3 bottomLeft;
    Vec3 bottomRight;

    [[nodiscard]] float length() const { return (bottomRight - bottomLeft).norm(); }
    [[nodiscard]] Mesh face() const { return rectangle(bottomLeft, bottomRight - bottomLeft, {0, 0, ceiling}); }

    /// Takes a mesh whose x runs along the wall from its middle, and whose y runs into it.
    [[nodiscard]] Mesh mounted(Mesh mesh) const {
        const Vec3 along = bottomRight - bottomLeft;
        transform(mesh, Eigen::Translation3f(bottomLeft + along / 2) *
                            Eigen::AngleAxisf(std::atan2(along.y(), along.x()), Vec3::UnitZ()));
        return mesh;
    }
};

/// North, east, south and west.
std::array<Wall, 4> walls() {
    const std::array<Vec3, 4> corners{Vec3(west, north, 0), Vec3(east, north, 0), Vec3(east, south, 0),
                                      Vec3(west, south, 0)};
    return {{{corners[0], corners[1]}, {corners[1], corners[2]}, {corners[2], corners[3]}, {corners[3], corners[0]}}};
}

void addRoom(Model& site) {
    Mesh floor = rectangle({west, south, 0}, {east - west, 0, 0}, {0, north - south, 0});
    for (Vertex& vertex : floor.vertices) {
        vertex.uv = Eigen::Rotation2Df(-pi / 4) * vertex.position.head<2>() / 1.1F;
    }
    add(site, "floor", matte(Rgb::Ones(), patterns::parquet()), {floor});
    add(site, "ceiling", matte(Rgb::Constant(0.7F)),
        {rectangle({west, south, ceiling}, {0, north - south, 0}, {east - west, 0, 0})});
    const auto [back, right, front, left] = walls();
    add(site, "back wall", matte({0.085F, 0.19F, 0.23F}), {back.face()});
    add(site, "walls", matte({0.60F, 0.60F, 0.58F}), {right.face(), front.face(), left.face()});
    std::vector<Mesh> skirting;
    for (const Wall& wall : walls()) {
        skirting.push_back(wall.mounted(box({-wall.length() / 2, -0.025F, 0}, {wall.length() / 2, 0.01F, 0.16F})));
    }
    add(site, "skirting", matte(Rgb::Constant(0.76F)), skirting);
}

void addPainting(Model& site, const Wall& wall, float alongWall, int columns, int rows, unsigned seed) {
    constexpr float cell = 0.3F;
    constexpr float eyeLevel = 1.6F;
    const auto layer = [&](float margin, float depth) {
        const Vec3 half(columns * cell / 2 + margin, 0, rows * cell / 2 + margin);
        return Box(Vec3(alongWall, -depth, eyeLevel) - half, Vec3(alongWall, 0.01F, eyeLevel) + half);
    };
    const auto sheet = [&](const Box& extent) {
        return wall.mounted(rectangle(extent.min(), {extent.sizes().x(), 0, 0}, {0, 0, extent.sizes().z()}));
    };
    const Box frame = layer(0.1F, 0.04F);
    add(site, "frame", matte({0.03F, 0.025F, 0.02F}), {wall.mounted(box(frame.min(), frame.max()))});
    add(site, "mount", matte({0.8F, 0.79F, 0.75F}), {sheet(layer(0.075F, 0.041F))});
    add(site, "painting", matte(Rgb::Ones(), patterns::painting(columns, rows, seed)), {sheet(layer(0, 0.0415F))});
}

void addBench(Model& site, const Vec3& place, float turnDeg) {
    std::vector<Mesh> seat;
    for (const float y : {-0.21F, -0.065F, 0.08F}) {
        seat.push_back(box({-0.8F, y, 0.41F}, {0.8F, y + 0.13F, 0.46F}));
    }
    std::vector<Mesh> legs;
    for (const float x : {-0.66F, 0.62F}) {
        legs.push_back(box({x, -0.2F, 0.375F}, {x + 0.04F, 0.2F, 0.411F}));
        for (const float y : {-0.2F, 0.16F}) {
            legs.push_back(box({x, y, 0}, {x + 0.04F, y + 0.04F, 0.375F}));
        }
    }
    const Affine worldFromBench = Eigen::Translation3f(place) * Eigen::AngleAxisf(radians(turnDeg), Vec3::UnitZ());
    add(site, "bench", matte(Rgb::Ones(), patterns::walnut()), seat);
    transform(site.meshes.back(), worldFromBench);
    add(site, "bench legs", matte(Rgb::Constant(0.03F)), legs);
    transform(site.meshes.back(), worldFromBench);
}

void addPillar(Model& site, const Vec3& place) {
    const std::vector<Vec2> outline{{0.24F, 0.1F}, {0.24F, 0.15F}, {0.19F, 0.2F}, {0.19F, ceiling + 0.01F}};
    add(site, "pillar", matte({0.72F, 0.71F, 0.68F}),
        {moved(lathe(outline, 40), place), moved(box({-0.27F, -0.27F, 0}, {0.27F, 0.27F, 0.101F}), place)});
}

/// A bare disc that faces the middle of the room. A housing would stand between the disc and what it lights, wherever
/// the renderer places the probe's light on it.
void addLamp(Model& site, const Vec3& place, const Rgb& radiance) {
    Mesh disc = lathe({{0.11F, 0}, {0, 0}}, 24);
    transform(disc, Eigen::Translation3f(place) * Affine(frameAround((Vec3(0, 0, 0.6F) - place).normalized())));
    Material material = matte(Rgb::Constant(0.02F));
    material.emission = radiance;
    add(site, "lamp", material, {disc});
}

void addSkylight(Model& site) {
    Material material = matte(Rgb::Constant(0.02F));
    material.emission = {2.2F, 2.3F, 2.5F};
    add(site, "skylight", material, {rectangle({-1.4F, -3.4F, ceiling - 0.02F}, {0, 1.3F, 0}, {2.8F, 0, 0})});
}

} // namespace

Model makeGallery() {
    Model site;
    addRoom(site);
    const auto [back, right, front, left] = walls();
    addPainting(site, back, -1.95F, 4, 3, 2);
    addPainting(site, back, 3.25F, 2, 3, 5);
    addPainting(site, right, -0.6F, 6, 4, 7);
    addPainting(site, left, 0.6F, 5, 4, 11);
    addPainting(site, front, 0, 8, 4, 13);
    addBench(site, {-0.72F, -0.72F, 0}, -16);
    addPillar(site, {1.85F, 1.05F, 0});
    addLamp(site, {-2.15F, -0.3F, 3.5F}, Rgb(1, 0.80F, 0.56F) * 1050);
    addLamp(site, {3.2F, 1.9F, 3.5F}, Rgb(0.5F, 0.72F, 1) * 900);
    addSkylight(site);
    return site;
}

} // namespace penumbra
