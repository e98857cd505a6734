#pragma once

#include "render/session/probe_chart.h"
#include "render/session/scene_player.h"
#include "render/showcase/live/showcase_view.h"
#include "render/tuning/governor.h"

namespace penumbra {

class ConnectedRig;
class CuePlayer;
class ShowcaseEngine;
struct ShowcasePictures;

/// How the operator looks at a project. None of it is saved.
struct LiveControls {
    View view = View::Composite;
    PanTilt turn;
    bool playing = true;
    std::optional<Quality> compareWith;    ///< a second setting, drawn beside the project's own
    bool suspended = false;                ///< leaves the machine to an export or to the tuner
    std::shared_ptr<const CuePlayer> cues; ///< null shows every object; its wall clock is `deviceSeconds`
    std::optional<Moment> previewMoment;   ///< outdoors: lights the objects as on a clear day at this time
    ShowcaseControls showcase;
    bool operator==(const LiveControls&) const = default;
};

/// The same moment under a second setting.
struct Comparison {
    static constexpr int differenceGain = 8;

    Frame picture;
    Frame difference;
    double rmsLevels = 0; ///< over the whole picture
    double drawMs = 0;
    double ownDrawMs = 0; ///< the same part of the frame time, for the project's own setting
};

struct LivePicture {
    Frame picture; ///< 8-bit RGBA
    double seconds = 0;
    double frameMs = 0; ///< fetching, drawing and reading back, without the comparison
    std::vector<PassTime> passes;
    Quality quality; ///< as drawn, which the governor may have lowered
    std::optional<Comparison> comparison;
    std::optional<HeadReading> reading;               ///< that the virtual layer was drawn for
    std::optional<double> latencyMs;                  ///< from a device's frame arriving to this picture being finished
    std::shared_ptr<const DaylightEstimate> daylight; ///< null indoors, as the next is
    std::shared_ptr<const RgbImage> relitMap;
    std::shared_ptr<const RgbImage> sky; ///< from the all-sky camera
    std::optional<Problem> skyProblem;   ///< why that is not up to date
    bool fading = false;                 ///< between two cues, or not yet settled, so that another picture must follow
    std::shared_ptr<const ShowcasePictures> showcase; ///< null unless the project is one
};

/// What is known of a project once it has loaded.
struct LoadedProject {
    Warnings warnings;
    std::shared_ptr<const ProbeChart> probe;
    double footageSeconds = 0; ///< 0 for a still and for a source without an end
    bool changesWithTime = false;
    std::shared_ptr<ConnectedRig> rig;                ///< null unless the video comes from a device
    std::shared_ptr<const DaylightMaps> daylightMaps; ///< null indoors
};

/// The live loop's work, without its thread. It needs the same current OpenGL context for all of its life.
class LiveEngine {
public:
    /// Whether `prepare` has anything to do.
    [[nodiscard]] bool needsPreparing(const std::shared_ptr<const Project>& project,
                                      const LiveControls& controls) const;

    /// Throws InputError and Cancelled, and must then succeed before the next `draw`.
    const LoadedProject& prepare(const std::shared_ptr<const Project>& project, const LiveControls& controls,
                                 const Progress& progress);

    /// Throws InputError.
    LivePicture draw(double seconds, const LiveControls& controls);

private:
    [[nodiscard]] Quality qualityToDraw(const Project& project, const LiveControls& controls) const;
    void restartGovernorIfStale(const RenderSettings& settings);
    void prepareSecond(const Quality& quality, const Progress& progress);
    Comparison compare(const LivePicture& own);

    ScenePlayer player_{DeviceSource::Use::Live};
    std::unique_ptr<Renderer> second_;
    Bayer secondBayer_ = Bayer::None;
    std::shared_ptr<ShowcaseEngine> showcase_; ///< in place of the player, while the project is a showcase
    std::shared_ptr<const Project> prepared_;
    std::optional<Quality> compared_;
    LoadedProject loaded_;
    std::optional<Governor> governor_;
    RenderSettings governedSettings_;
};

} // namespace penumbra
