#include "calibration/sky/daylight_edits.h"

#include "calibration/sky/north.h"
#include "calibration/sky/sky_fit.h"
#include "calibration/sky/sky_text.h"
#include "core/moment.h"

namespace penumbra {
namespace {

SkyFit fitOrExplain(const SkyCamera& camera, const GeoPlace& place) {
    try {
        return fitSkyView(camera.sightings, camera.size[0], camera.size[1], place);
    } catch (const InputError& error) {
        return {.verdict = {Verdict::Grade::Bad, error.problem().cause, {error.problem().remedy}}};
    }
}

} // namespace

DaylightSetup daylightSetupOf(const Project& project) {
    return project.daylight ? *project.daylight : DaylightSetup();
}

void refitDaylight(Project& project) {
    if (!project.place || !project.daylight) {
        return;
    }
    GeoPlace& place = *project.place;
    DaylightSetup& setup = project.daylight.edit();
    if (setup.north) {
        if (const NorthFit fit = findNorth(*setup.north, place); fit.verdict.grade != Verdict::Grade::Bad) {
            place.northDeg = fit.northDeg;
        }
    }
    if (setup.skyCamera && !setup.skyCamera->sightings.empty()) {
        const SkyFit fit = fitOrExplain(*setup.skyCamera, place);
        setup.skyCamera->view = fit.verdict.grade != Verdict::Grade::Bad ? std::optional(fit.view) : std::nullopt;
    }
}

void retime(Project& project, std::string& time, const std::string& newTime) {
    if (project.daylight && !newTime.empty()) {
        if (std::optional<NorthSighting>& north = project.daylight.edit().north;
            north && parseMoment(north->time) == parseMoment(time)) {
            north->time = newTime;
        }
    }
    time = newTime;
    refitDaylight(project);
}

void addSunSightings(Project& project, const std::vector<SunSighting>& sightings, const std::array<int, 2>& size) {
    std::optional<SkyCamera>& chosen = project.daylight.edit().skyCamera;
    SkyCamera& camera = chosen ? *chosen : chosen.emplace();
    if (!camera.sightings.empty() && camera.size != size) {
        throw InputError({},
                         SkyText::tr("The picture has %1 x %2 pixels, but the sightings so far are in %3 x %4.")
                             .arg(size[0])
                             .arg(size[1])
                             .arg(camera.size[0])
                             .arg(camera.size[1]),
                         SkyText::tr("Use pictures of one size, or remove the other sightings."));
    }
    camera.size = size;
    for (const SunSighting& added : sightings) {
        std::erase_if(camera.sightings, [&](const SunSighting& old) { return old.time == added.time; });
        camera.sightings.push_back(added);
    }
    std::ranges::stable_sort(camera.sightings, {}, [](const SunSighting& sighting) {
        return parseMoment(sighting.time).value_or(Moment()).unixSeconds;
    });
    refitDaylight(project);
}

std::optional<Verdict> northVerdict(const Project& project) {
    const std::optional<NorthSighting> sighting = project.daylight ? project.daylight->north : std::nullopt;
    if (!sighting || !project.place) {
        return std::nullopt;
    }
    return findNorth(*sighting, *project.place).verdict;
}

std::optional<Verdict> skyCameraVerdict(const Project& project) {
    const std::optional<SkyCamera> camera = project.daylight ? project.daylight->skyCamera : std::nullopt;
    if (!camera || !project.place) {
        return std::nullopt;
    }
    if (camera->view && camera->sightings.empty()) {
        return Verdict{Verdict::Grade::Good,
                       SkyText::tr("The sky camera's calibration was given. No sighting has checked it."),
                       {}};
    }
    return fitOrExplain(*camera, *project.place).verdict;
}

} // namespace penumbra
