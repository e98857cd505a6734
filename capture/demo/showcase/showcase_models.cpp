#include "capture/demo/showcase/showcase_models.h"

#include "capture/demo/patterns.h"
#include "capture/demo/shapes.h"

namespace penumbra::exhibits {
namespace {

constexpr float amphoraHeight = 0.25F;
constexpr float amphoraBreak = 0.4F; ///< as a share of the height
constexpr float amphoraWall = 0.005F;

/// A smooth curve through evenly spaced radii, from the foot to the lip.
float amphoraRadius(float share) {
    constexpr std::array radii{0.036F, 0.022F, 0.043F, 0.061F, 0.072F, 0.077F, 0.072F, 0.05F, 0.027F, 0.026F, 0.037F};
    const auto at = [&](int index) { return radii.at(std::clamp(index, 0, 10)); };
    const int i = std::min(static_cast<int>(share * 10), 9);
    const float t = share * 10 - static_cast<float>(i);
    const float slopeIn = (at(i + 1) - at(i - 1)) / 2;
    const float slopeOut = (at(i + 2) - at(i)) / 2;
    const float rise = at(i + 1) - at(i);
    return at(i) + t * (slopeIn + t * (3 * rise - 2 * slopeIn - slopeOut + t * (slopeIn + slopeOut - 2 * rise)));
}

std::vector<Vec2> amphoraOutline(float from, float to) {
    const int steps = std::max(2, static_cast<int>(std::lround(40 * (to - from))));
    std::vector<Vec2> outline(steps + 1);
    for (int step = 0; step <= steps; ++step) {
        const float share = from + (to - from) * static_cast<float>(step) / static_cast<float>(steps);
        outline[step] = {amphoraRadius(share), share * amphoraHeight};
    }
    return outline;
}

/// Closes an outline with a rim and a shallow hollow.
std::vector<Vec2> hollowed(std::vector<Vec2> outline, float depth) {
    const Vec2 rim = outline.back();
    outline.insert(outline.end(),
                   {{rim.x() - amphoraWall, rim.y()}, {0.55F * rim.x(), rim.y() - depth}, {0, rim.y() - depth}});
    return outline;
}

Material terracotta() {
    return shapes::matte({0.68F, 0.3F, 0.15F});
}

} // namespace

Model niche() {
    Model model;
    shapes::add(model, "plate", shapes::matte(Rgb::Ones(), patterns::paving()),
                {shapes::rectangle({-0.32F, -0.22F, 0}, {0.64F, 0, 0}, {0, 0.44F, 0})});
    shapes::add(model, "wall", shapes::matte(Rgb::Constant(0.9F), patterns::marble()),
                {shapes::rectangle({-0.32F, 0.22F, 0}, {0.64F, 0, 0}, {0, 0, 0.3F})});
    return model;
}

Model amphoraFoot() {
    Model model;
    shapes::add(model, "foot", terracotta(), {shapes::lathe(hollowed(amphoraOutline(0, amphoraBreak), 0.03F), 48)});
    return model;
}

Model amphoraRest() {
    constexpr float bandFrom = 0.5F;
    constexpr float bandTo = 0.6F;
    const auto handle = [](float side) {
        const auto curve = [side](float t) {
            return Vec3(side * (0.046F + 0.022F * std::cos(t)), 0, 0.192F + 0.03F * std::sin(t));
        };
        return shapes::tube(curve, 0.005F, 28, 8);
    };
    Model model;
    shapes::add(model, "body", terracotta(),
                {shapes::lathe(amphoraOutline(amphoraBreak, bandFrom), 48),
                 shapes::lathe(hollowed(amphoraOutline(bandTo, 1), 0.02F), 48)});
    shapes::add(model, "glaze", shapes::matte({0.06F, 0.045F, 0.04F}),
                {shapes::lathe(amphoraOutline(bandFrom, bandTo), 48), handle(-1), handle(1)});
    return model;
}

Model columnStump() {
    const std::vector<Vec2> outline{{0.055F, 0},     {0.055F, 0.014F}, {0.046F, 0.014F}, {0.046F, 0.024F},
                                    {0.038F, 0.03F}, {0.036F, 0.09F},  {0, 0.09F}};
    Model model;
    shapes::add(model, "stump", shapes::matte({0.78F, 0.75F, 0.68F}), {shapes::lathe(outline, 40)});
    return model;
}

Model ornament() {
    const auto curve = [](float t) {
        const float reach = 0.03F + 0.013F * std::cos(3 * t);
        return Vec3(reach * std::sin(2 * t), 0.016F * std::sin(3 * t), reach * std::cos(2 * t));
    };
    Model model;
    shapes::add(model, "knot", {.baseColour = {1, 0.74F, 0.32F}, .metallic = 0.6F, .roughness = 0.3F},
                {shapes::tube(curve, 0.009F, 96, 12)});
    return model;
}

} // namespace penumbra::exhibits
