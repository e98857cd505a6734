#pragma once

#include "capture/devices/camera_link.h"

#include <QStringList>

namespace penumbra {

/// What cannot change without opening a camera again.
struct CameraSetup {
    CameraDevice device; ///< without its controls
    double framesPerSecond = 30;
    Bayer bayer = Bayer::None; ///< of frames of one channel, where the camera does not say
    bool operator==(const CameraSetup&) const = default;
};

/// OpenCV's video input and Aravis. They need some hundred libraries, so they live in a module beside the program.
class CameraDrivers {
public:
    /// Loads the module at the first call. Throws InputError.
    static const CameraDrivers& load();

    virtual ~CameraDrivers() = default;

    /// Throws InputError.
    [[nodiscard]] virtual std::unique_ptr<CameraLink> open(const CameraSetup& setup) const = 0;

    /// The names of the GenICam cameras in reach. It broadcasts on every network, so call it only when the user asks.
    [[nodiscard]] virtual QStringList findGenicamCameras() const = 0;
};

} // namespace penumbra
