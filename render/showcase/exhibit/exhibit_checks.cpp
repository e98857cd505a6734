#include "render/showcase/exhibit/exhibit_checks.h"

#include "projects/showcase/equipment.h"
#include "render/showcase/exhibit/showcase_text.h"

namespace penumbra::showcase {
namespace {

/// Of the area of some meshes of the site, by points spread evenly over it.
double blackShare(const World& site, int firstMesh, int meshes, const CapturedAlbedo* captured) {
    constexpr int samples = 1000;
    constexpr float blackest = 0.02F;
    std::vector<SurfacePoint> triangles;
    std::vector<double> ends;
    double area = 0;
    for (int mesh = firstMesh; mesh < firstMesh + meshes; ++mesh) {
        for (int triangle = 0; triangle < std::ssize(site.all().meshes[mesh].indices) / 3; ++triangle) {
            triangles.push_back({.mesh = mesh, .triangle = triangle});
            ends.push_back(area += areaOf(site.all().meshes[mesh], triangle));
        }
    }
    int black = 0;
    for (int i = 0; i < samples && area > 0; ++i) {
        SurfacePoint point = triangles[std::ranges::lower_bound(ends, area * (i + 0.5) / samples) - ends.begin()];
        const float out = std::sqrt(std::fmod(0.5F + 0.7548777F * i, 1.0F));
        const float along = std::fmod(0.5F + 0.5698403F * i, 1.0F);
        point.barycentric = {out * along, out * (1 - along)};
        Rgb albedo = site.colourAt(point);
        if (captured != nullptr) {
            const Spot spot = site.spotAt(point);
            albedo =
                captured->at(spot.position, spot.normal).over(captured->at(spot.position, -spot.normal).over(albedo));
        }
        black += albedo.maxCoeff() < blackest ? 1 : 0;
    }
    return static_cast<double>(black) / samples;
}

void checkColours(const Exhibit& exhibit, const Project& project, const CapturedAlbedo* captured, Warnings& warnings) {
    auto piece = exhibit.pieces.begin();
    int firstMesh = 0;
    for (const PlacedModel& placed : project.realModels) {
        if (!placed.visible) {
            continue;
        }
        const auto meshes = static_cast<int>((piece++)->body->model().meshes.size());
        if (const double share = blackShare(*exhibit.site, firstMesh, meshes, captured); share > 0.15) {
            warnings.push_back({placed.file,
                                Text::tr("%1% of %2 is black, so no projected light shows there.")
                                    .arg(std::lround(100 * share))
                                    .arg(!placed.name.empty()  ? QString::fromStdString(placed.name)
                                         : placed.file.empty() ? Text::tr("a real part")
                                                               : toQString(placed.file.stem())),
                                Text::tr("Give it a lighter, matte finish, or correct its albedo.")});
        }
        firstMesh += meshes;
    }
}

} // namespace

void checkExhibit(const Exhibit& exhibit, const Project& project, const CapturedAlbedo* captured, Warnings& warnings) {
    checkColours(exhibit, project, captured, warnings);
    const Showcase& setup = exhibit.setup;
    for (std::size_t i = 0; i < setup.projectors.size() && exhibit.realPieces > 0; ++i) {
        if (!exhibit.projectors[i].feather->lightsAnything) {
            warnings.push_back({{},
                                Text::tr("%1 lights no real part.").arg(projectorName(setup, i)),
                                Text::tr("Aim it at them, or calibrate it again.")});
        }
    }
    for (std::size_t i = 0; i < setup.observers.size(); ++i) {
        const Observer& observer = setup.observers[i];
        if (!seesOverlay(eyesOf(observer, *exhibit.observers[i].overlay, std::nullopt).front())) {
            warnings.push_back(
                {{},
                 Text::tr("%1 cannot see the screen in the mirror, so the overlay is black.")
                     .arg(observerName(setup, i)),
                 Text::tr("Check the corners of both. The screen belongs on the observer's side of the mirror.")});
        }
    }
    const bool moves =
        std::ranges::any_of(exhibit.pieces, [](const Piece& piece) { return !piece.animation.empty(); }) ||
        std::ranges::any_of(exhibit.lights, [&](int light) { return !setup.lights[light].animation.empty(); });
    if (exhibit.surfaces && moves) {
        warnings.push_back({{},
                            Text::tr("Radiosity is too slow to follow an animation that is playing."),
                            Text::tr("The direct light follows it, and the bounced light waits until it stops.")});
    }
}

} // namespace penumbra::showcase
