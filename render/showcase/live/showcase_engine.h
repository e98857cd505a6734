#pragma once

#include "render/session/live_engine.h"
#include "render/showcase/live/eye_trackers.h"
#include "render/showcase/showcase_renderer.h"

namespace penumbra {

/// The live loop's work for a showcase. It needs the same current OpenGL context for all of its life.
class ShowcaseEngine {
public:
    /// Throws InputError and Cancelled, and must then succeed before the next `draw`. Radiosity is solved for
    /// `states`, at the time of the last `draw`.
    LoadedProject prepare(const Project& project, const Progress& progress,
                          const std::vector<ObjectState>& states = {});

    /// `states` are those of `animatedObjects`. While the showcase lacks something, the picture is empty.
    LivePicture draw(double seconds, const ShowcaseControls& controls, const std::vector<ObjectState>& states);

    /// Of the last `draw`.
    [[nodiscard]] double seconds() const { return seconds_; }

private:
    Frame viewed(const ShowcaseView& view, ShowcasePictures& pictures);

    Project project_;
    ShowcaseRenderer renderer_;
    EyeTrackers trackers_;
    double seconds_ = 0;
};

} // namespace penumbra
