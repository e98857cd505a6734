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
    bool exposureInSteps = false; ///< of the driver's own, so that the time is unknown
    bool operator==(const CameraState&) const = default;
};

enum class CameraControl { Exposure, Gain, WhiteBalance };

inline auto& settingOf(auto& controls, CameraControl control) {
    return control == CameraControl::Exposure
               ? controls.exposureMs
               : (control == CameraControl::Gain ? controls.gain : controls.whiteBalanceK);
}

inline bool isAutomatic(const CameraState& state, CameraControl control) {
    return std::array{state.automaticExposure, state.automaticGain, state.automaticWhiteBalance}.at(
        static_cast<std::size_t>(control));
}

/// An open camera, used by one thread. Everything throws InputError when the camera is gone.
class CameraLink {
public:
    virtual ~CameraLink() = default;

    /// The next frame, without its number and reading; or nothing after a short wait.
    virtual std::optional<RigFrame> grab(const std::stop_token& stop) = 0;

    /// Locks a control at a value, or without one makes it automatic, as far as the camera can.
    virtual void set(CameraControl /*control*/, std::optional<double> /*value*/) {}
    virtual CameraState state() { return {}; }
};

} // namespace penumbra
