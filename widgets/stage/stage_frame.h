#pragma once

#include "projects/placing/orbit_view.h"
#include "widgets/stage/stage_thing.h"

namespace penumbra {

/// All that decides how the stage looks at one moment.
struct StageFrame {
    OrbitView view;
    StageThings things;
    std::optional<Selection> selected;
    bool seesThrough = false; ///< whether all real parts are translucent
    double pixelRatio = 1;

    /// Without what is only drawn over the models.
    [[nodiscard]] StageFrame modelsOnly() const;

    bool operator==(const StageFrame&) const = default;
};

} // namespace penumbra
