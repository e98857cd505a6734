#pragma once

#include "capture/devices/connected_rig.h"
#include "core/moment.h"
#include "core/progress.h"
#include "projects/project.h"

namespace penumbra {

/// The pictures of an all-sky camera, as it gives them. Used by one thread at a time.
class SkySource {
public:
    virtual ~SkySource() = default;

    /// The picture for a time of the project's video, whose frame was taken at `moment`; of a device, its newest.
    /// It is the same pointer until there is another, and null before the first. Only `frame` and `bayer` are set.
    /// It waits for a device no longer than it is told. Throws InputError while the camera has stopped.
    virtual RigFrame frameAt(double videoSeconds, const Moment& moment, double waitSeconds) = 0;

    /// Whether its pictures differ with time.
    [[nodiscard]] virtual bool changes() const { return true; }
};

/// Opens the sky camera of a validated project that has one. Throws InputError and Cancelled.
std::unique_ptr<SkySource> openSkySource(const Project& project, Warnings& warnings, const Progress& progress = {});

/// One picture of the sky, to sight the sun in.
struct SkyStill {
    Frame picture; ///< 8-bit RGBA
    std::optional<Vec2d> sun;
};

SkyStill skyStillOf(const Frame& frame, Bayer bayer);

/// Waits for a device's picture. Throws InputError and Cancelled.
SkyStill takeSkyStill(SkySource& source, const Moment& moment, const Progress& progress);

} // namespace penumbra
