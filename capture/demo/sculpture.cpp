#include "capture/demo/sculpture.h"

#include "capture/demo/patterns.h"
#include "capture/demo/shapes.h"
#include "capture/footage.h"

namespace penumbra {
namespace {

using namespace shapes;

constexpr double heartHeight = 1.38;

struct SculpturePart {
    std::string fileName;
    QString name; ///< translated
    Model model;
    Placement placement;
    Animation animation;
};

Model modelOf(const Material& material, const Mesh& mesh) {
    Model model;
    add(model, "sculpture", material, {mesh});
    return model;
}

/// Adds a half-round moulding between two heights.
void addMoulding(std::vector<Vec2>& outline, float radius, float bottom, float top) {
    constexpr int steps = 6;
    const float half = (top - bottom) / 2;
    for (int step = 0; step <= steps; ++step) {
        const float angle = pi * step / steps;
        outline.emplace_back(radius + half * std::sin(angle), bottom + half * (1 - std::cos(angle)));
    }
}

SculpturePart plinth() {
    std::vector<Vec2> outline{{0, 0}, {0.36F, 0}, {0.36F, 0.06F}};
    addMoulding(outline, 0.31F, 0.06F, 0.115F);
    outline.insert(outline.end(), {{0.29F, 0.115F},
                                   {0.275F, 0.13F},
                                   {0.265F, 0.155F},
                                   {0.262F, 0.19F},
                                   {0.25F, 0.62F},
                                   {0.255F, 0.65F},
                                   {0.27F, 0.675F}});
    addMoulding(outline, 0.3F, 0.675F, 0.735F);
    outline.emplace_back(0, 0.735F);
    const Material stone{.baseColour = Rgb::Ones(), .roughness = 0.3F, .baseColourTexture = patterns::marble()};
    return {"plinth.glb", CaptureText::tr("Marble plinth"), modelOf(stone, lathe(outline, 56)), {}, {}};
}

SculpturePart knot() {
    // A torus knot that winds twice round the hole and five times through it, standing upright.
    const auto curve = [](float t) {
        const float reach = 0.285F + 0.115F * std::cos(5 * t);
        return Vec3(reach * std::sin(2 * t), 0.14F * std::sin(5 * t), reach * std::cos(2 * t));
    };
    const Material gold{.baseColour = {1, 0.74F, 0.32F}, .metallic = 1, .roughness = 0.17F};
    return {"knot.glb",
            CaptureText::tr("Golden knot"),
            modelOf(gold, tube(curve, 0.05F, 280, 20)),
            {.position = {0, 0, heartHeight}, .rotationDeg = {0, 0, 8}},
            {.spin = Spin{.degreesPerSecond = 24}, .bob = Bob{.amplitude = 0.02, .seconds = 5}}};
}

SculpturePart ring() {
    const auto circle = [](float t) { return Vec3(0.56F * std::cos(t), 0.56F * std::sin(t), 0); };
    const Material steel{.baseColour = {0.9F, 0.91F, 0.93F}, .metallic = 1, .roughness = 0.18F};
    return {"ring.glb",
            CaptureText::tr("Steel ring"),
            modelOf(steel, tube(circle, 0.02F, 96, 12)),
            {.position = {0, 0, heartHeight}, .rotationDeg = {58, 0, -32}},
            {.spin = Spin{.degreesPerSecond = -36}}};
}

SculpturePart moon() {
    const Vec3d centre(0, 0, heartHeight);
    const Vec3d axis(0.35, -0.2, 1);
    const Vec3d start = Vec3d(-1, -0.6, 0).cross(axis).cross(-axis).normalized();
    const Material lacquer{.baseColour = {0.62F, 0.025F, 0.02F}, .roughness = 0.18F};
    return {"ball.glb",
            CaptureText::tr("Red ball"),
            modelOf(lacquer, ball(0.105F, 36)),
            {.position = centre + 0.8 * start},
            {.orbit = Orbit{.centre = centre, .axis = axis, .degreesPerSecond = 48}}};
}

} // namespace

void addDemoSculpture(Project& project, const Path& folder) {
    for (const SculpturePart& part : {plinth(), knot(), ring(), moon()}) {
        const PlacedModel placed{
            .name = part.name.toStdString(), .file = folder / part.fileName, .placement = part.placement};
        writeModel(placed.file, part.model);
        project.virtualObjects.push_back({.model = placed, .animation = part.animation});
    }
}

} // namespace penumbra
