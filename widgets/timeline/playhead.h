#pragma once

#include "projects/keyframes.h"
#include "render/session/live_loop.h"

#include <cmath>

namespace penumbra {

/// Pauses the picture at a time.
inline void holdAt(LiveLoop& live, double seconds) {
    live.changeControls([](LiveControls& controls) { controls.playing = false; });
    live.seek(seconds);
}

/// Pauses the picture, and returns the time at which a key may be set.
inline double holdPlayhead(LiveLoop& live) {
    if (live.controls().playing) {
        holdAt(live, std::round(live.seconds() / closestKeysSeconds) * closestKeysSeconds);
    }
    return live.seconds();
}

/// The time for `placementAt` and `placeAt` when the user moves an object. One that has keys stops the clock, or a
/// drag would leave a key in every frame.
inline double secondsForPlacing(LiveLoop& live, const VirtualObject& object) {
    return object.animation.keyframes.empty() ? live.seconds() : holdPlayhead(live);
}

} // namespace penumbra
