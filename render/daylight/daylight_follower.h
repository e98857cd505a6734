#pragma once

#include "calibration/daylight/estimate/daylight_estimator.h"
#include "render/daylight/outdoors.h"
#include "render/renderer.h"
#include "render/scene/scene.h"

#include <future>

namespace penumbra {

/// Keeps an outdoor scene's light at that of the frame in hand. The sun moves in steps of a minute, a quarter of a
/// degree, and each step makes a scene of its own; between steps only colours change.
class DaylightFollower {
public:
    /// Takes a scene as it was built, and returns it with the sun where it last stood. One that is lit indoors
    /// passes as it is.
    Scene adopt(const Scene& built);

    // These three are for outdoor scenes only.

    /// Returns the scene if the sun has stepped since it was last returned.
    const Scene* moveSun(const DrawRequest& request);

    /// Comes after `moveSun`. Returns the light if it has changed since the last call, or the scene has.
    const MomentLight* relight(const Frame& video, const DrawRequest& request);

    /// Follows a frame that is not drawn.
    void watch(const Frame& video, const DrawRequest& request);

    /// Null indoors, and before the first frame.
    [[nodiscard]] const Shared<DaylightEstimate>& estimate() const { return estimate_; }
    [[nodiscard]] Shared<RgbImage> relitMap() const;

private:
    struct Step {
        SunStep sun;
        Scene scene; ///< lit as on a clear day, so that no shadow is judged too faint to matter
    };

    static Step stepFor(const Scene& scene, const Vec3& sunDirection);
    void stepSun(const DrawRequest& request);
    void takeStep(Step step);
    void measure(const Frame& video, const DrawRequest& request);
    [[nodiscard]] Moment momentOf(const DrawRequest& request) const;

    std::optional<Step> step_; ///< none indoors
    std::future<Step> coming_;
    DaylightEstimator estimator_;
    Shared<DaylightEstimate> estimate_;
    Shared<RgbImage> sky_;
    SectorGains sectors_;
    MomentLight light_;
    bool sceneHandedOver_ = false;
    bool lightHandedOver_ = false;
};

} // namespace penumbra
