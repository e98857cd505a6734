#pragma once

#include "widgets/stage/project_things.h"

namespace penumbra {

/// A showcase's equipment as things on the stage, and the way back.
class ShowcaseThings {
    Q_DECLARE_TR_FUNCTIONS(ShowcaseThings)

public:
    /// The projectors, the observers with their screens and mirrors, and the visible lights. The selected screen or
    /// mirror has a thing for each corner.
    static void add(StageThings& things, const Project& project, const StageMoment& moment);

    static void change(Project& project, const Selection& part, const PlacementChange& by,
                       std::optional<double> keySeconds);
};

} // namespace penumbra
