#pragma once

#include "core/image.h"
#include "projects/project.h"
#include "render/showcase/live/showcase_view.h"

namespace penumbra {

/// What a showcase adds to a picture of the live loop.
struct ShowcasePictures {
    // Both are empty unless the outputs are fed, and so is the picture of a device that has no output.
    std::vector<Frame> projectors;
    std::vector<Frame> overlays;

    ShowcaseView view; ///< what the loop's picture is of

    /// That the loop's picture is seen through. Nothing for a mirrored or a stereo one.
    std::optional<Camera> camera;

    std::vector<std::optional<Vec3d>> trackedEyes; ///< of each observer
    Warnings trackerProblems;

    // In the view of the shortfall, as shares of the real surfaces.
    double tooDim = 0;
    double unreached = 0;
};

} // namespace penumbra
