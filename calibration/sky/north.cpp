#include "calibration/sky/north.h"

#include "calibration/daylight/sun_position.h"
#include "calibration/sky/sky_text.h"
#include "projects/validate_daylight.h"

namespace penumbra {
namespace {

constexpr double goodElevationDeg = 1;
constexpr double usableElevationDeg = 3;
constexpr double hourSeconds = 3600;

/// Looks for the usual slips, which are whole hours and a missing minus.
QString likelySlip(double seenElevationDeg, double unixSeconds, const GeoPlace& place) {
    const auto agrees = [&](double seconds, const GeoPlace& where) {
        return std::abs(sunPosition(seconds, where).elevationDeg - seenElevationDeg) < goodElevationDeg;
    };
    for (const int hours : {1, -1, 2, -2}) {
        if (agrees(unixSeconds + hours * hourSeconds, place)) {
            return (hours > 0 ? SkyText::tr("It would agree %1 h later. Check the time's offset, and summer time.")
                              : SkyText::tr("It would agree %1 h earlier. Check the time's offset, and summer time."))
                .arg(std::abs(hours));
        }
    }
    if (agrees(unixSeconds, {place.latitudeDeg, -place.longitudeDeg})) {
        return SkyText::tr("It would agree at the opposite longitude. West of Greenwich is negative.");
    }
    if (agrees(unixSeconds, {-place.latitudeDeg, place.longitudeDeg})) {
        return SkyText::tr("It would agree at the opposite latitude. South of the equator is negative.");
    }
    return SkyText::tr("Check the date, the time and the place, and that the model stands level.");
}

/// What makes even a sighting that agrees a weak one.
QStringList weaknessesOf(const NorthSighting& sighting, const SunPosition& sun) {
    QStringList found;
    if (sun.elevationDeg > 75) {
        found << SkyText::tr("The sun stood so high that its bearing is uncertain. Sight it earlier or later.");
    }
    if (sighting.byShadow && (sighting.to - sighting.from).head<2>().norm() < 0.5) {
        found << SkyText::tr(
            "The shadow is under half a metre long, so a centimetre is over a degree. Use a longer one.");
    }
    return found;
}

} // namespace

NorthFit findNorth(const NorthSighting& sighting, const GeoPlace& place) {
    const double seconds = requireMoment(sighting.time, SkyText::tr("of the sighting")).unixSeconds;
    const SunPosition sun = sunPosition(seconds, place);
    const PanTilt seen = panTiltOf(sighting.to - sighting.from);
    NorthFit fit{std::remainder(seen.panDeg - sun.azimuthDeg, 360), seen.tiltDeg - sun.elevationDeg, {}};
    Verdict& verdict = fit.verdict;
    if (sun.elevationDeg < 0) {
        verdict.summary = SkyText::tr("At that time the sun is below the horizon.");
        verdict.advice << SkyText::tr("Check the time, its offset and the place.");
    } else if (!((sighting.to - sighting.from).z() > 0)) {
        verdict.summary = SkyText::tr("The line to the sun does not point upward.");
        verdict.advice << (sighting.byShadow
                               ? SkyText::tr("Click the shadow's tip first, and then the point that casts it.")
                               : SkyText::tr("Click the sun itself, not its reflection."));
    } else if (const double error = std::abs(fit.elevationErrorDeg); error > goodElevationDeg) {
        verdict.grade = error > usableElevationDeg ? Verdict::Grade::Bad : Verdict::Grade::Doubtful;
        verdict.summary = SkyText::tr("The sun was seen %L1° high, but stood %L2° high at that time.")
                              .arg(seen.tiltDeg, 0, 'f', 1)
                              .arg(sun.elevationDeg, 0, 'f', 1);
        verdict.advice << likelySlip(seen.tiltDeg, seconds, place);
        if (sighting.byShadow) {
            verdict.advice << SkyText::tr("See also that the shadow belongs to the point that you chose.");
        }
    } else {
        verdict.advice = weaknessesOf(sighting, sun);
        verdict.grade = verdict.advice.isEmpty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful;
        verdict.summary = SkyText::tr("North lies at a pan of %L1°. The sun's height agrees within %L2°.")
                              .arg(fit.northDeg, 0, 'f', 1)
                              .arg(std::max(error, 0.1), 0, 'f', 1);
        const auto hidesSlip = [&](double slipSeconds) {
            return std::abs(sunPosition(seconds + slipSeconds, place).elevationDeg - sun.elevationDeg) <
                   goodElevationDeg;
        };
        if (hidesSlip(hourSeconds) || hidesSlip(-hourSeconds)) {
            verdict.advice << SkyText::tr("So near noon the height would agree even with a clock that is an hour out. "
                                          "Make sure of the time's offset.");
        }
    }
    return fit;
}

} // namespace penumbra
