#pragma once

#include "capture/devices/connected_rig.h"
#include "projects/records/devices.h"

#include <stop_token>

namespace penumbra {

/// What a camera says of its own settings.
struct CameraState {
    CameraControls values; ///< absent where it has no such control, or does not tell
    bool automaticExposure = false;
    bool automaticGain = false;
    bool automaticWhiteBalance = false;
    bool operator==(const CameraState&) const = default;
};

/// An open camera, used by one thread. Everything throws InputError when the camera is gone.
class CameraLink {
public:
    virtual ~CameraLink() = default;

    /// The next frame, without its number and reading; or nothing after a short wait.
    virtual std::optional<RigFrame> grab(const std::stop_token& stop) = 0;

    /// Locks what is given, as far as the camera can. What was locked before and is absent now is automatic again.
    virtual void lock(const CameraControls& /*controls*/) {}
    virtual CameraState state() { return {}; }
};

} // namespace penumbra
