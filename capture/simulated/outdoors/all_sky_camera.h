#pragma once

#include "capture/simulated/outdoors/weather.h"
#include "projects/records/daylight_setup.h"

namespace penumbra {

/// Films the simulated sky with an sRGB response and a fixed exposure, in which the sun's glare clips.
class SimulatedSkyCamera {
public:
    /// How the simulated rig's own really sees. A project has to find that by calibration.
    static SkyView trueView();

    SimulatedSkyCamera(const SkyView& view, double northDeg);

    /// 8-bit RGBA.
    [[nodiscard]] Frame picture(const SimulatedSky& sky) const;

private:
    Image<Vec3> directions_; ///< in the world; zero outside the lens's circle
};

} // namespace penumbra
