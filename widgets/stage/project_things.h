#pragma once

#include "projects/placing/placement_change.h"
#include "widgets/stage/stage_thing.h"

#include <QCoreApplication>

namespace penumbra {

struct ProbeChart;

/// What the live picture adds to a project.
struct StageMoment {
    double seconds = 0;
    std::optional<Pose> cameraFromWorld; ///< by default the camera at rest
    const ProbeChart* lights = nullptr;
    std::optional<Vec3> selectedLight;
    bool playing = false;
    Selection selection;
    std::vector<std::optional<Vec3d>> trackedEyes; ///< of a showcase's observers
};

/// A project as things on the stage, and the way back.
class ProjectThings {
    Q_DECLARE_TR_FUNCTIONS(ProjectThings)

public:
    /// The visible real models and virtual objects, the shadowing planes, the camera, the probe, the lights and the
    /// fixpoints. A showcase has its own equipment beside the models.
    static StageThings of(const Project& project, const StageMoment& moment = {});

    /// What a drag does to something that has keys; else empty.
    static QString keyNote(const Animation& animation, const StageMoment& moment);

    /// Changes the part that one of those things stands for. An object with keys gets one at `keySeconds`.
    static void change(Project& project, const Selection& part, const PlacementChange& by,
                       std::optional<double> keySeconds = {});
};

} // namespace penumbra
