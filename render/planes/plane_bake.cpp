#include "render/planes/plane_bake.h"

#include "render/planes/basis_cache.h"
#include "render/planes/plane_proposal.h"
#include "render/planes/plane_text.h"

namespace penumbra {

PlaneBake bakePlanes(const Shared<PlaneSubject>& subject, std::vector<ShadowPlane> planes, const Progress& progress) {
    const std::vector<ShadowSpot> spots = surveyShadows(*subject);
    if (planes.empty()) {
        planes = proposePlanes(*subject, spots);
    }
    std::ranges::stable_sort(planes, std::greater(), [](const ShadowPlane& plane) {
        return std::abs(plane.placement.scale.x() * plane.placement.scale.y());
    });
    PlaneBake bake{subject, {}, coverOf(planes, spots, subject->thickness()).missedShare};
    for (const ShadowPlane& plane : planes) {
        const std::size_t done = bake.bases.size();
        const QString step = PlaneText::tr("Baking shadowing plane %1 of %2").arg(done + 1).arg(planes.size());
        const auto report = [&](const QString& /*step*/, double fraction) {
            progress.report(step, (static_cast<double>(done) + fraction) / static_cast<double>(planes.size()));
        };
        bake.bases.push_back(cachedDomeBasis(*subject, PlaneFrame::of(plane.placement), {report, progress.stop}));
    }
    return bake;
}

SharpBasis::Key SharpBasis::Key::of(const Scene& scene) {
    const Quality& quality = scene.settings.quality;
    Key made{scene.planes, {}, quality.mapSize};
    for (const Light& light : scene.lights->lights) {
        if (light.shadow == Light::Shadow::Sharp) {
            const auto source = ShadowSource::of(light, scene.probe->position, static_cast<float>(quality.softness));
            made.sources.emplace_back(source.direction, source.position, source.radius);
        }
    }
    return made;
}

Shared<SharpBasis> sharpBasisOf(const Scene& scene, const Progress& progress) {
    if (!scene.planes) {
        return nullptr;
    }
    SharpBasis basis{SharpBasis::Key::of(scene), {}};
    if (scene.sharpBasis && scene.sharpBasis->key == basis.key) {
        return scene.sharpBasis;
    }
    for (const auto& [direction, position, radius] : basis.key.sources) {
        std::vector<SharpImage>& images = basis.images.emplace_back();
        for (const DomeBasis& dome : scene.planes->bases) {
            images.push_back(traceSharpImage(*scene.planes->subject, dome.plane, {direction, position, radius},
                                             basis.key.side, progress));
        }
    }
    return std::make_shared<const SharpBasis>(std::move(basis));
}

} // namespace penumbra
