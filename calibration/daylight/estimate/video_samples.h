#pragma once

#include "calibration/daylight/estimate/trusted_surfaces.h"
#include "core/lens.h"
#include "core/response.h"

namespace penumbra {

/// A trusted point of the site in the camera's view.
struct SamplePoint {
    int pixel; ///< of the model's maps
    Vec2 centre;
    std::array<Vec2, 2> reach; ///< in the video: half of the patch that the map's pixel shows, each way
    bool sunlit;
};

/// About 500 points that the camera sees, away from the edges of real shadows, and half of them in the sun if it can.
std::vector<SamplePoint> chooseSamples(const DaylightModel& model, const TrustedSurfaces& trusted,
                                       const DaylightTerm& sun, const Lens& lens, const Pose& cameraFromWorld);

/// Reads patches of frames as radiance.
class PatchReader {
public:
    PatchReader(Bayer bayer, const Response& response);

    /// Nothing if any of it is clipped.
    [[nodiscard]] std::optional<Rgb> read(const Frame& frame, const SamplePoint& point) const;

private:
    /// Not finite if it is clipped.
    [[nodiscard]] float valueAt(const Frame& frame, std::size_t index) const;
    [[nodiscard]] Rgb colourAt(const Frame& frame, int x, int y) const;

    Bayer bayer_;
    Response response_;
    std::array<float, 256> radianceOfLevel_{};
};

} // namespace penumbra
