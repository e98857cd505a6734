#include "render/planes/plane_workshop.h"

#include "projects/plane_state.h"
#include "render/planes/plane_proposal.h"
#include "render/planes/plane_text.h"
#include "render/scene/scene_builder.h"

namespace penumbra {

PlaneWorkshop PlaneWorkshop::of(const Project& project, const Progress& progress) {
    Project still = project;
    std::erase_if(still.virtualObjects, [](const VirtualObject& object) { return !object.animation.empty(); });
    // The classic pipeline's scene has the models and the probe, and none of what is slow to prepare.
    still.settings = {.quality = {.lights = 1, .shadowLights = 0}, .classic = true};
    Warnings theLivePictureShowsThem;
    const Scene scene = SceneBuilder().build(still, theLivePictureShowsThem, progress);
    if (scene.objects.empty()) {
        throw InputError({}, PlaneText::tr("Shadowing planes serve objects without an animation, and there is none."),
                         PlaneText::tr("Add a building, or take the animation from one."));
    }
    if (scene.site->bounds.isEmpty()) {
        throw InputError({}, PlaneText::tr("There is no real surface for the shadows to fall on."),
                         PlaneText::tr("Add a model of the site, or block in its ground."));
    }
    progress.report(PlaneText::tr("Finding where the shadows fall"), 0.8);
    PlaneWorkshop workshop;
    workshop.subject = std::make_shared<const PlaneSubject>(scene);
    workshop.spots = surveyShadows(*workshop.subject);
    workshop.proposal = proposePlanes(*workshop.subject, workshop.spots);
    workshop.probeLight =
        Dome::shared().weigh(resizeLatLong(scene.probe->radiance, Dome::mapWidth), openSharesOf(*scene.probe));
    return workshop;
}

Verdict verdictOn(const PlaneCover& cover) {
    using Grade = Verdict::Grade;
    const double caught = std::floor(1000 * (1 - cover.missedShare)) / 10;
    if (cover.caughtShares.empty()) {
        return {Grade::Bad, PlaneText::tr("There is no plane."), {PlaneText::tr("Press Propose or Add.")}};
    }
    const auto idle = std::ranges::count(cover.caughtShares, 0.0);
    Verdict verdict{Grade::Good, PlaneText::tr("The planes catch %L1% of the shadows.").arg(caught), {}};
    if (idle == std::ssize(cover.caughtShares)) {
        verdict = {Grade::Bad, PlaneText::tr("The planes catch no shadow."), {}};
    } else if (cover.missedShare > PlaneCover::tolerableShare) {
        verdict.grade = cover.missedShare > 0.3 ? Grade::Bad : Grade::Doubtful;
    }
    if (!cover.missed.empty()) {
        verdict.advice << PlaneText::tr("Red dots mark where shadows are missed. Add puts a plane where most are.");
    }
    if (idle > 0) {
        verdict.advice << PlaneText::tr("A plane that catches nothing must be laid on a real surface, with its Z "
                                        "pointing out of it.");
    }
    return verdict;
}

DomeLight loneLight(const Vec3& direction) {
    const Dome& dome = Dome::shared();
    int nearest = 0;
    for (int i = 1; i < dome.count(); ++i) {
        nearest = dome.direction(i).dot(direction) > dome.direction(nearest).dot(direction) ? i : nearest;
    }
    DomeLight light{std::vector<Rgb>(dome.count(), Rgb::Zero()), std::vector<Rgb>(dome.count(), Rgb::Zero())};
    light.sky[nearest] = Rgb::Ones();
    return light;
}

Frame planePicture(const DomeBasis& basis, const DomeLight& light) {
    constexpr float longestSide = 640;
    Image<Vec4> lost = basis.lostShares(light);
    for (const DomeBasis::Buried& buried : basis.buried) {
        lost.pixels[buried.texel] = Vec4::Ones();
    }
    const auto& [across, up] = basis.axes;
    const Vec2 margin = Vec2::Constant(6 * across.doubling);
    const Vec2 low = (Vec2(across.evenFrom, up.evenFrom) - margin).cwiseMax(-basis.plane.halfSize);
    const Vec2 high = (Vec2(across.evenTo, up.evenTo) + margin).cwiseMin(basis.plane.halfSize);
    const float pixel = (high - low).maxCoeff() / longestSide;
    const Vec2 size = ((high - low) / pixel).array().round().max(1.0F);
    Frame picture(static_cast<int>(size.x()), static_cast<int>(size.y()), 4, SampleType::U8);
    const auto between = [](const PlaneAxis& axis, float metres) {
        const float place = (axis.warped(metres) - axis.first) / axis.step;
        const int before = std::clamp(static_cast<int>(place), 0, axis.count - 2);
        return std::pair(before, std::clamp(place - static_cast<float>(before), 0.0F, 1.0F));
    };
    auto byte = picture.bytes.begin();
    for (int y = 0; y < picture.height; ++y) {
        const auto [row, v] = between(up, high.y() - (static_cast<float>(y) + 0.5F) * pixel);
        for (int x = 0; x < picture.width; ++x) {
            const auto [column, u] = between(across, low.x() + (static_cast<float>(x) + 0.5F) * pixel);
            const Vec4 share = (1 - v) * ((1 - u) * lost.at(column, row) + u * lost.at(column + 1, row)) +
                               v * ((1 - u) * lost.at(column, row + 1) + u * lost.at(column + 1, row + 1));
            for (int channel = 0; channel < 3; ++channel) {
                *byte++ = static_cast<std::uint8_t>(std::lrint(255 * Response().encode(0.6F * (1 - share[channel]))));
            }
            *byte++ = 255;
        }
    }
    return picture;
}

void adoptPlanes(Project& project, const std::vector<ShadowPlane>& planes) {
    project.settings.shadows = ShadowMethod::Planes;
    project.planes = Record(PlaneSetup{planes});
    project.planes.edit().bakedFor = planeBakeStamp(project);
}

} // namespace penumbra
