#include "render/survey/daylight_survey.h"

#include "calibration/daylight/estimate/daylight_estimator.h"
#include "calibration/daylight/sun_position.h"
#include "calibration/sky/daylight_edits.h"
#include "calibration/sky/sun_finder.h"
#include "capture/devices/device_source.h"
#include "capture/probing/video_still.h"
#include "core/frame_colour.h"
#include "core/io/probe_file.h"
#include "projects/validate_daylight.h"
#include "render/lighting/placed_probe.h"
#include "render/session/frame_moments.h"
#include "render/survey/daylight_words.h"
#include "render/survey/survey_text.h"

namespace penumbra {
namespace {

Vec3 sunAtMoment(const Moment& moment, const Project& project) {
    return sunDirection(moment.unixSeconds, project.place.value_or(GeoPlace())).cast<float>();
}

Moment probeMomentOf(const Project& project) {
    return requireMoment(project.environment.time, "environment.time");
}

} // namespace

void DaylightSurvey::load(const Project& project, const Progress& progress) {
    if (rays_) {
        return;
    }
    // The live loop has named these already.
    Warnings repeated;
    progress.report(SurveyText::tr("Reading the probe"), 0);
    probe_ = readProbe(project.environment.file, repeated);
    if (probe_.width > 2048) {
        probe_ = resizeLatLong(probe_, 2048);
    }
    rays_.emplace(site_.emplace(project.realModels, repeated, progress).model());
}

void DaylightSurvey::film(const Project& project, const Progress& progress) {
    if (project.video.empty()) {
        throw InputError({}, SurveyText::tr("The project has no video."),
                         SurveyText::tr("Use the probe, or choose the video first."));
    }
    Project outdoors = project;
    outdoors.lighting = Lighting::Outdoor;
    std::optional<SimulatedDay> day = project.video.simulatedSite.empty() ? std::nullopt : simulatedDayOf(outdoors);
    if (day) {
        // A picture that turned with north could not be used to find it.
        day->weather.place.northDeg = 0;
    }
    if (day != filmedDay_) {
        source_.reset();
        videoPhoto_.reset();
    }
    if (videoPhoto_ || !site_) {
        return;
    }
    Warnings repeated;
    if (rig_) {
        frame_ = awaitRigFrame(*rig_, frame_.number, progress);
    } else {
        if (!source_) {
            source_ = project.video.device ? openDeviceSource(outdoors, DeviceSource::Use::Offline, repeated, progress)
                                           : openFrameSource(outdoors, repeated, progress);
        }
        frame_ = {source_->frameAt(videoSeconds_, cameraFromWorld(project.camera, 0)), project.video.bayer};
        if (const auto* device = dynamic_cast<const DeviceSource*>(source_.get())) {
            frame_ = device->shown();
        }
    }
    if (project.video.device && !needsVideoTime(project.video)) {
        frame_.moment = Moment::now();
    }
    filmedDay_ = day;
    cameraFromWorld_ = cameraFromWorldFor(frame_, project.camera);
    videoPhoto_.emplace(colourFrame(*frame_.frame, frame_.bayer), project.camera.lens, cameraFromWorld_, *site_);
}

const SitePhoto& DaylightSurvey::photo(Photo which, const Project& project, const Progress& progress) {
    load(project, progress);
    if (which == Photo::Video) {
        film(project, progress);
    } else if (!probePhoto_ && site_) {
        probePhoto_.emplace(shownRadiance(probe_, viewingGain(probe_)), std::nullopt,
                            Pose(Eigen::Translation3d(-project.environment.position)), *site_);
    }
    const std::optional<SitePhoto>& made = which == Photo::Video ? videoPhoto_ : probePhoto_;
    if (!made) {
        throw std::logic_error("The survey made no photo.");
    }
    return *made;
}

std::optional<Moment> DaylightSurvey::momentOf(Photo which, const Project& project) const {
    if (which == Photo::Probe) {
        return parseMoment(project.environment.time);
    }
    return frame_.moment ? frame_.moment : momentOfFrame(project.video, source_.get(), videoSeconds_);
}

void DaylightSurvey::skipAhead() {
    constexpr double stepSeconds = 5;
    if (source_) {
        videoSeconds_ += source_->kind() == FrameSource::Kind::Sequence ? 1 / source_->framesPerSecond() : stepSeconds;
    }
    videoPhoto_.reset();
}

std::optional<Vec3d> DaylightSurvey::sunInProbe(const Project& project, const Progress& progress) {
    load(project, progress);
    return findSunInProbe(probe_);
}

const DaylightMaps& DaylightSurvey::maps(const Project& project, const Progress& progress) {
    load(project, progress);
    if (const Vec3 sun = sunAtMoment(probeMomentOf(project), project); rays_ && (!model_ || sun != modelledSun_)) {
        progress.report(SurveyText::tr("Taking the light out of the probe"), 0.1);
        Warnings warnings;
        const DaylightModel::Probe probe{project.environment.file, resizeLatLong(probe_, DaylightModel::mapWidth),
                                         project.environment.position.cast<float>(), sun};
        model_ = std::make_shared<DaylightModel>(probe, *rays_, warnings, progress);
        modelWarnings_ = warnings;
        modelledSun_ = sun;
        trusted_.reset();
    }
    if (std::vector<TrustDab> dabs = daylightSetupOf(project).dabs; !trusted_ || dabs != dabs_) {
        trusted_ = std::make_shared<TrustedSurfaces>(findTrusted(*model_, dabs));
        dabs_ = std::move(dabs);
    }
    return trusted_->maps;
}

DaylightEstimate DaylightSurvey::estimate(const Project& project, const Progress& progress) {
    maps(project, progress);
    film(project, progress);
    const Moment moment = momentOf(Photo::Video, project).value_or(probeMomentOf(project));
    const auto sun = std::make_shared<DaylightTerm>(model_->sunTerm(sunAtMoment(moment, project)));
    return DaylightEstimator().estimate(
        {model_, trusted_, sun, project.camera.lens, frame_.bayer, project.video.response}, *frame_.frame,
        cameraFromWorld_, moment);
}

Verdict DaylightSurvey::judge(const Project& project, const std::optional<DaylightEstimate>& inVideo,
                              const Progress& progress) {
    using Grade = Verdict::Grade;
    maps(project, progress);
    Verdict whole{Grade::Good, {}, {}};
    const auto add = [&](const Verdict& part, Grade worst = Grade::Bad) {
        whole.grade = std::max(whole.grade, std::min(part.grade, worst));
        whole.advice << (QStringList{part.summary} + part.advice).join(' ');
    };
    if (const Verdict times = judgePlaceAndTimes(project); times.grade != Grade::Good) {
        add(times);
    }
    for (const Problem& warning : modelWarnings_) {
        add({Grade::Doubtful, warning.cause, {warning.remedy}});
    }
    if (const std::optional<Verdict> north = northVerdict(project)) {
        add(*north);
    } else if (!findSunInProbe(probe_)) {
        add({Grade::Doubtful,
             SurveyText::tr("Nothing has checked north, for the probe shows no sun."),
             {SurveyText::tr("Sight a shadow on a sunny day.")}});
    }
    if (inVideo) {
        add(describeEstimate(*inVideo));
        const auto rejected = std::ranges::count(inVideo->samples, DaylightSample::Use::Rejected, &DaylightSample::use);
        if (inVideo->state != DaylightEstimate::State::NoSurface && 5 * rejected > 2 * std::ssize(inVideo->samples)) {
            add({Grade::Doubtful,
                 SurveyText::tr("%1 of %2 samples are clipped or disagree.").arg(rejected).arg(inVideo->samples.size()),
                 {SurveyText::tr("Check the video's time and exposure, and that the model lies on the picture.")}});
        }
    } else {
        add({Grade::Doubtful, SurveyText::tr("There is no video to try it on."), {}});
    }
    if (const std::optional<Verdict> sky = skyCameraVerdict(project)) {
        // The show does without it.
        add(*sky, Grade::Doubtful);
    }
    whole.summary = whole.grade == Grade::Good ? SurveyText::tr("The daylight is set up, and can be trusted.")
                    : whole.grade == Grade::Doubtful
                        ? SurveyText::tr("The daylight can be used, but something is in doubt.")
                        : SurveyText::tr("The light will be wrong as things stand.");
    return whole;
}

} // namespace penumbra
