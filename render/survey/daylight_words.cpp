#include "render/survey/daylight_words.h"

#include "calibration/daylight/sun_position.h"
#include "projects/records/devices.h"
#include "render/survey/survey_text.h"

namespace penumbra {

Verdict describeEstimate(const DaylightEstimate& estimate) {
    using Grade = Verdict::Grade;
    using State = DaylightEstimate::State;
    const auto count = [&](DaylightSample::Use use) {
        return std::ranges::count(estimate.samples, use, &DaylightSample::use);
    };
    switch (estimate.state) {
    case State::Measured:
        return {Grade::Good,
                SurveyText::tr("Sun and sky are measured, from %1 samples in the sun and %2 in the shade.")
                    .arg(count(DaylightSample::Use::Sunlit))
                    .arg(count(DaylightSample::Use::Shaded)),
                {}};
    case State::OnlySun:
        return {Grade::Doubtful,
                SurveyText::tr("Only sunlit surfaces are in view, so the sky is kept as it was."),
                {SurveyText::tr("To measure it, have a real shadow on a trusted surface in view.")}};
    case State::OnlyShade:
        return {Grade::Doubtful,
                SurveyText::tr("Only shade is in view, so the sun is kept as it was."),
                {SurveyText::tr("To measure it, have a sunlit, trusted surface in view that is not clipped.")}};
    case State::NoSurface:
        return {
            Grade::Bad,
            SurveyText::tr("Nothing trusted is in view, so the last good light is kept."),
            {SurveyText::tr(
                "Aim at modelled ground or walls that the probe shows too, or paint them in Calibrate > Daylight.")}};
    case State::Night:
        return {
            Grade::Good, SurveyText::tr("It is night. There is no sun, and what light there is counts as sky."), {}};
    case State::Preview:
        break;
    }
    return {Grade::Doubtful,
            SurveyText::tr("Preview: the virtual objects have the light of a clear day, not the video's."),
            {}};
}

Moment midnightBefore(const Moment& moment) {
    constexpr double day = 86400;
    return {std::floor((moment.unixSeconds + moment.offsetSeconds) / day) * day - moment.offsetSeconds,
            moment.offsetSeconds};
}

QString clockText(const Moment& moment) {
    return QString::fromStdString(moment.text()).section('T', 1).left(5);
}

QString describeSun(const Moment& moment, const GeoPlace& place) {
    const SunPosition sun = sunPosition(moment.unixSeconds, place);
    if (sun.elevationDeg < 0) {
        return SurveyText::tr("%1, sun below the horizon").arg(clockText(moment));
    }
    const QStringList points{SurveyText::tr("north"),      SurveyText::tr("north-east"), SurveyText::tr("east"),
                             SurveyText::tr("south-east"), SurveyText::tr("south"),      SurveyText::tr("south-west"),
                             SurveyText::tr("west"),       SurveyText::tr("north-west")};
    return SurveyText::tr("%1, sun %2° high in the %3")
        .arg(clockText(moment))
        .arg(qRound(sun.elevationDeg))
        .arg(points[qRound(sun.azimuthDeg / 45) % 8]);
}

bool needsVideoTime(const Video& video) {
    if (video.device) {
        return video.device->kind == CameraDevice::Kind::Recording ||
               video.device->kind == CameraDevice::Kind::Simulated;
    }
    return !video.empty() &&
           std::ranges::all_of(video.frames, [](const VideoFrame& frame) { return frame.time.empty(); });
}

Verdict judgePlaceAndTimes(const Project& project) {
    using Grade = Verdict::Grade;
    if (!project.place) {
        return {Grade::Bad,
                SurveyText::tr("Give the site's latitude and longitude."),
                {SurveyText::tr("Any map shows them. Two decimals are enough.")}};
    }
    if (project.environment.file.empty()) {
        return {Grade::Bad,
                SurveyText::tr("The project has no light probe."),
                {SurveyText::tr("Make one by day in Calibrate > HDR Light Probe, note the time, and come back.")}};
    }
    const std::optional<Moment> taken = parseMoment(project.environment.time);
    if (!taken) {
        return {Grade::Bad,
                SurveyText::tr("Give the time at which the probe was taken."),
                {SurveyText::tr("Four minutes move the sun by up to a degree.")}};
    }
    if (sunPosition(taken->unixSeconds, *project.place).elevationDeg < 0) {
        return {Grade::Bad,
                SurveyText::tr("By this time and place the probe was taken at night."),
                {SurveyText::tr(
                    "Check the time, its offset and the signs of latitude and longitude, or take a probe by day.")}};
    }
    Verdict verdict{Grade::Good, SurveyText::tr("The probe: %1.").arg(describeSun(*taken, *project.place)), {}};
    // No country's clock is more than three and a half hours from its sun.
    if (std::abs(std::remainder(taken->offsetSeconds / 3600.0 - project.place->longitudeDeg / 15, 24)) > 3.5 &&
        taken->offsetSeconds != 0) {
        verdict.grade = Grade::Doubtful;
        verdict.advice << SurveyText::tr(
            "No clock at this longitude has that offset. West of Greenwich both are negative.");
    }
    if (const std::optional<Moment> filmed = parseMoment(project.video.time); filmed && needsVideoTime(project.video)) {
        verdict.summary += '\n' + SurveyText::tr("The video: %1.").arg(describeSun(*filmed, *project.place));
    } else if (needsVideoTime(project.video)) {
        verdict.grade = Grade::Doubtful;
        verdict.advice << SurveyText::tr("The video has no time, so the sun will stand where it did in the probe.");
    }
    return verdict;
}

} // namespace penumbra
