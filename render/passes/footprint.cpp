#include "render/passes/footprint.h"

#include "render/passes/shadow_tiles.h"

namespace penumbra {

Footprint::Footprint(const Occluder& occluder, const GpuSiteLight& light, const Canvas& canvas, int softStep)
    : shadows(light.sources().size()) {
    const Box& siteBounds = light.site().bounds;
    if (siteBounds.isEmpty()) {
        return;
    }
    const Ball& ball = occluder.ball();
    const Vec3 slack = Vec3::Constant(0.01F * ball.radius);
    const Box site(siteBounds.min() - slack, siteBounds.max() + slack);
    const Vec3 reach = Vec3::Constant(Occluder::fieldReach * ball.radius);
    if (const Box near = site.intersection(Box(ball.centre - reach, ball.centre + reach)); !near.isEmpty()) {
        field = canvas.outline(cornersOf(near));
    }
    bounds = boundsOf(field);
    for (int i = 0; i < std::ssize(shadows); ++i) {
        const float spacing = receiverSpacing(occluder, canvas, i < light.sharp().count ? 1 : softStep);
        shadows[i] = canvas.outline(occluder.shadowVolume(i, spacing, site.min().z()));
        bounds = bounds | boundsOf(shadows[i]);
    }
    // A pixel may read a soft one that is two steps away.
    bounds = ShadowTiles::whole(bounds.grown(3 * softStep) & canvas.rect());
}

float receiverSpacing(const Occluder& occluder, const Canvas& canvas, int step) {
    return step * canvas.pixelAngle() * (occluder.ball().centre - canvas.eye()).norm();
}

} // namespace penumbra
