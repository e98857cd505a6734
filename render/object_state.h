#pragma once

#include <optional>

namespace penumbra {

/// What a cue makes of one virtual object in one frame. Changing it loads nothing.
struct ObjectState {
    float opacity = 1;             ///< fades it together with its shadows and its bounce
    std::optional<double> seconds; ///< of its animation, where that runs to a clock of its own
    bool operator==(const ObjectState&) const = default;
};

} // namespace penumbra
