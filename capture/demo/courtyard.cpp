#include "capture/demo/courtyard.h"

#include "capture/demo/patterns.h"
#include "capture/demo/shapes.h"

namespace penumbra {
namespace {

namespace yard {

using namespace shapes;

constexpr float wallX = -2.5F;
constexpr float frontY = 2.8F;
constexpr float backY = 6.4F;
constexpr float eaves = 3.3F;
constexpr float passageLeft = 0.9F;
constexpr float passageRight = 2.7F;
constexpr float passageTop = 2.45F;

void addGround(Model& site) {
    Mesh paving = rectangle({-12, -14, 0}, {24, 0, 0}, {0, 26, 0});
    for (Vertex& vertex : paving.vertices) {
        vertex.uv = vertex.position.head<2>() / 3.6F;
    }
    add(site, "paving", matte(Rgb::Ones(), patterns::paving()), {paving});
}

void addWindow(Model& site, float x) {
    constexpr float face = frontY - 0.03F;
    add(site, "window frame", matte({0.74F, 0.73F, 0.69F}),
        {box({x - 0.5F, face, 1.1F}, {x + 0.5F, frontY + 0.01F, 2.5F}),
         box({x - 0.58F, frontY - 0.13F, 1.03F}, {x + 0.58F, frontY + 0.01F, 1.101F})});
    std::vector<Mesh> panes;
    for (const float left : {-0.43F, 0.025F}) {
        for (const float bottom : {1.17F, 1.605F, 2.04F}) {
            panes.push_back(rectangle({x + left, face - 0.002F, bottom}, {0.405F, 0, 0}, {0, 0, 0.39F}));
        }
    }
    add(site, "panes", matte({0.025F, 0.04F, 0.055F}), panes);
}

void addHouse(Model& site) {
    add(site, "house", matte({0.72F, 0.62F, 0.42F}),
        {box({-7, frontY, 0}, {passageLeft, backY, eaves}), box({passageRight, frontY, 0}, {8, backY, eaves}),
         box({passageLeft, frontY, passageTop}, {passageRight, backY, eaves})});
    add(site, "plinth", matte({0.2F, 0.2F, 0.19F}),
        {box({wallX, frontY - 0.04F, 0}, {passageLeft - 0.01F, frontY + 0.01F, 0.4F}),
         box({passageRight + 0.01F, frontY - 0.04F, 0}, {8, frontY + 0.01F, 0.4F})});
    add(site, "roof", matte({0.16F, 0.17F, 0.19F}),
        {box({-7.2F, frontY - 0.22F, eaves}, {8.2F, backY + 0.2F, eaves + 0.14F})});
    addWindow(site, -0.9F);
    addWindow(site, 4.2F);
}

void addWalls(Model& site) {
    add(site, "red wall", matte(Rgb::Ones(), patterns::brick()), {box({wallX - 0.36F, -4, 0}, {wallX, frontY, 2.3F})});
    add(site, "coping", matte({0.55F, 0.54F, 0.5F}),
        {box({wallX - 0.42F, -4.05F, 2.3F}, {wallX + 0.06F, frontY, 2.38F})});
    add(site, "garden walls", matte({0.62F, 0.6F, 0.54F}),
        {box({-12, 11.5F, 0}, {12, 12, 2.6F}), box({-12, -14, 0}, {12, -13.5F, 2}),
         box({-12, -13.5F, 0}, {-11.5F, 11.5F, 2}), box({11.5F, -13.5F, 0}, {12, 11.5F, 2})});
}

/// Its shadow is the one to find north by.
void addObelisk(Model& site, const Vec3& place) {
    add(site, "obelisk", matte({0.5F, 0.49F, 0.46F}),
        {moved(box({-0.26F, -0.26F, 0}, {0.26F, 0.26F, 0.3F}), place),
         moved(lathe({{0.2F, 0.3F}, {0.12F, 2.0F}, {0, 2.25F}}, 20), place)});
}

void addShrub(Model& site, const Vec3& place) {
    add(site, "pot", matte({0.42F, 0.2F, 0.1F}),
        {moved(lathe({{0.18F, 0}, {0.26F, 0.42F}, {0.28F, 0.42F}, {0.28F, 0.48F}, {0, 0.48F}}, 24), place)});
    add(site, "shrub", matte({0.06F, 0.14F, 0.035F}), {moved(ball(0.34F, 20), place + Vec3(0, 0, 0.78F))});
}

} // namespace yard
} // namespace

Model makeCourtyard() {
    Model site;
    yard::addGround(site);
    yard::addHouse(site);
    yard::addWalls(site);
    yard::addObelisk(site, {2.6F, -0.9F, 0});
    yard::addShrub(site, {0.35F, 2.35F, 0});
    yard::addShrub(site, {3.25F, 2.35F, 0});
    return site;
}

} // namespace penumbra
