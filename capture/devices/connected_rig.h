#pragma once

#include "core/error.h"
#include "core/head.h"
#include "core/image.h"
#include "core/lens.h"
#include "core/moment.h"
#include "core/response.h"

#include <memory>

namespace penumbra {

/// A frame from the camera, with where the head was when it was taken. Times are seconds on one steady clock.
struct RigFrame {
    std::shared_ptr<const Frame> frame; ///< of the camera's own size, which need not be the lens's
    Bayer bayer = Bayer::None;
    std::int64_t number = 0;            ///< counts the camera's frames from 1
    double seconds = 0;                 ///< when it arrived
    std::optional<HeadReading> reading; ///< at `seconds` less the project's delay; nothing without a tracker
    double exposureSeconds = 0;         ///< 0 where the camera does not say
    std::optional<Moment> moment;       ///< of the simulated day, which need not be today
};

/// Something held up in front of the simulated camera, such as a calibration board.
class Prop {
public:
    virtual ~Prop() = default;

    /// Paints itself into a clean 8-bit RGBA picture that was taken through `lens`. Called on the camera's thread.
    virtual void paint(Frame& picture, const Lens& lens) const = 0;
};

/// The camera and the tracker of an installation, running. Any thread may call anything.
class ConnectedRig {
public:
    virtual ~ConnectedRig() = default;

    /// The newest frame, if its number is above `after` or becomes so within the time given. Frames are never queued.
    [[nodiscard]] virtual std::optional<RigFrame> newestFrame(std::int64_t after, double waitSeconds) const = 0;

    /// The tracker's reading at a time of the last minute, interpolated, with no delay applied. Pan is unwrapped.
    [[nodiscard]] virtual std::optional<HeadReading> readingAt(double seconds) const = 0;

    /// Why the tracker is lost, if it is. Its last reading is then held, which looks like a head at rest.
    [[nodiscard]] virtual std::optional<Problem> trackerLoss() const = 0;

    /// Whether `aim` does anything: a head that only reports is turned by hand.
    [[nodiscard]] virtual bool canAim() const = 0;

    /// Starts to turn the head until it reads these angles. A speed of 0 is as fast as it can.
    virtual void aim(const PanTilt& reading, double degreesPerSecond) = 0;

    /// Overrides the project's exposure, or with nothing returns to it. False if the camera's cannot be set.
    virtual bool overrideExposure(std::optional<double> seconds) = 0;

    [[nodiscard]] virtual bool simulated() const = 0;

    /// Only the simulated rig heeds it. Null takes the prop away.
    virtual void holdUp(std::shared_ptr<const Prop> prop) = 0;
};

} // namespace penumbra
