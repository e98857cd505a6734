#pragma once

#include "calibration/daylight/estimate/trusted_surfaces.h"
#include "calibration/verdict.h"
#include "capture/devices/connected_rig.h"
#include "capture/frame_source.h"
#include "capture/simulated/outdoors/weather.h"
#include "render/survey/site_photo.h"

namespace penumbra {

/// What setting up the daylight needs of a project: its site, its probe, a frame of its video, and the maps. Each is
/// made when it is first asked for, and again when the values that it rests on differ; the project's files must stay
/// the same. Projects are taken to be lit outdoors, and must have a place and the probe's time.
/// Everything throws InputError and Cancelled.
class DaylightSurvey {
public:
    enum class Photo { Video, Probe };

    /// The rig is null unless the video comes from a device that is running.
    explicit DaylightSurvey(std::shared_ptr<ConnectedRig> rig) : rig_(std::move(rig)) {}

    const SitePhoto& photo(Photo which, const Project& project, const Progress& progress);

    /// When a photo that has been made was taken; nothing if the project does not say.
    [[nodiscard]] std::optional<Moment> momentOf(Photo which, const Project& project) const;

    /// Makes the video's photo a later one, or a camera's newest.
    void skipAhead();

    /// Nothing if the probe shows no clear sun.
    std::optional<Vec3d> sunInProbe(const Project& project, const Progress& progress);

    const DaylightMaps& maps(const Project& project, const Progress& progress);

    /// The light in the video's photo.
    DaylightEstimate estimate(const Project& project, const Progress& progress);

    /// On the whole set-up, given the light in the video's photo if there is one.
    Verdict judge(const Project& project, const std::optional<DaylightEstimate>& inVideo, const Progress& progress);

private:
    void load(const Project& project, const Progress& progress);
    void film(const Project& project, const Progress& progress);

    std::shared_ptr<ConnectedRig> rig_;
    std::optional<SiteModel> site_;
    std::optional<RayCaster> rays_;
    RgbImage probe_;
    std::optional<SitePhoto> probePhoto_;

    std::unique_ptr<FrameSource> source_;
    std::optional<SimulatedDay> filmedDay_;
    double videoSeconds_ = 0;
    RigFrame frame_;
    Pose cameraFromWorld_ = Pose::Identity();
    std::optional<SitePhoto> videoPhoto_;

    Vec3 modelledSun_ = Vec3::Zero();
    std::shared_ptr<const DaylightModel> model_;
    Warnings modelWarnings_;
    std::vector<TrustDab> dabs_;
    std::shared_ptr<const TrustedSurfaces> trusted_;
};

} // namespace penumbra
