#include "projects/validate_daylight.h"

#include "projects/records/daylight_setup.h"
#include "projects/value_checker.h"

namespace penumbra {
namespace {

void checkGeoPlace(const GeoPlace& place, const ValueChecker& checker) {
    if (!(std::abs(place.latitudeDeg) <= 90)) {
        throw InputError(checker.source(),
                         ProjectText::tr("\"site.latitude\" cannot be %1: no place lies there.").arg(place.latitudeDeg),
                         ProjectText::tr("Give degrees from -90 (south) to 90 (north), and see that latitude and "
                                         "longitude are not swapped."));
    }
    checker.require("site.longitude", place.longitudeDeg, -180, 180);
    checker.require("site.north", place.northDeg, -360, 360);
}

void checkDaylightSetup(const DaylightSetup& setup, const ValueChecker& checker) {
    for (const TrustDab& dab : setup.dabs) {
        checker.require("daylight.dabs.centre", dab.centre, ValueChecker::farthestMetres);
        checker.require("daylight.dabs.radius", dab.radius, 1e-4, ValueChecker::farthestMetres);
    }
    checker.require("daylight.simulated_cloud", setup.simulatedCloud, 0, 1);
    if (const std::optional<NorthSighting>& sighting = setup.north) {
        requireMoment(sighting->time, "daylight.north_sighting.time", checker.source());
        checker.require("daylight.north_sighting.from", sighting->from, ValueChecker::farthestMetres);
        checker.require("daylight.north_sighting.to", sighting->to, ValueChecker::farthestMetres);
    }
    if (setup.skyCamera) {
        for (const SunSighting& sighting : setup.skyCamera->sightings) {
            requireMoment(sighting.time, "daylight.sky_camera.sightings.time", checker.source());
            for (const int side : setup.skyCamera->size) {
                checker.require("daylight.sky_camera.sightings_size", side, 2, 16384);
            }
            checker.require("daylight.sky_camera.sightings.u", sighting.pixel.x(), -1, 16384);
            checker.require("daylight.sky_camera.sightings.v", sighting.pixel.y(), -1, 16384);
        }
    }
}

} // namespace

void requireOutdoorNeeds(const Project& project, const Path& source) {
    if (project.lighting != Lighting::Outdoor) {
        return;
    }
    if (!project.place) {
        throw InputError(source, ProjectText::tr("Outdoor lighting needs the site's place, to know where the sun is."),
                         ProjectText::tr("Give it in Calibrate > Daylight, or add \"site\" with \"latitude\" and "
                                         "\"longitude\" to the scene file."));
    }
    if (!project.environment.file.empty() && project.environment.time.empty()) {
        throw InputError(source, ProjectText::tr("Outdoor lighting needs the time at which the probe was taken."),
                         ProjectText::tr("Give it in Calibrate > Daylight, or add \"time\" to \"environment\" in the "
                                         "scene file."));
    }
}

Moment requireMoment(const std::string& text, const QString& name, const Path& source) {
    if (const std::optional<Moment> moment = parseMoment(text)) {
        return *moment;
    }
    const QString given = QString::fromStdString(text).trimmed();
    if (parseMoment(given.toStdString() + 'Z')) {
        throw InputError(
            source,
            ProjectText::tr("The time \"%1\" (%2) has no offset, so its time zone is unknown.").arg(given, name),
            ProjectText::tr("Add that of the clock, with summer time, as in %1+02:00.").arg(given));
    }
    throw InputError(source, ProjectText::tr("The time \"%1\" (%2) is not ISO 8601 with an offset.").arg(given, name),
                     ProjectText::tr("Write it as in 2025-06-10T08:30:00+02:00."));
}

void validateDaylight(Project& project, const Path& source, Warnings& warnings) {
    const ValueChecker checker(source, warnings);
    const auto checkTime = [&](const std::string& text, const QString& name) {
        if (!text.empty()) {
            requireMoment(text, name, source);
        }
    };
    checkTime(project.environment.time, "environment.time");
    checkTime(project.video.time, "video.time");
    for (int index = 0; const VideoFrame& frame : project.video.frames) {
        checkTime(frame.time, QString("video.frames[%1].time").arg(index++));
    }
    if (project.place) {
        checkGeoPlace(*project.place, checker);
    }
    if (project.daylight) {
        checkDaylightSetup(*project.daylight, checker);
    }
}

} // namespace penumbra
