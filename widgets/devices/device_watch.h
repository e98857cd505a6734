#pragma once

#include "capture/devices/live_rig.h"
#include "render/session/live_loop.h"

namespace penumbra {

/// Null unless the live loop's video comes from a device.
std::shared_ptr<LiveRig> rigOf(const LiveLoop& live);

/// Looks at the live loop's devices a few times a second, and puts their state into words.
class DeviceWatch : public QObject {
    Q_OBJECT

public:
    DeviceWatch(LiveLoop& live, QObject* parent);

    [[nodiscard]] LiveLoop& live() const { return live_; }
    [[nodiscard]] const RigStatus& status() const { return status_; }

    [[nodiscard]] QString cameraText() const;
    [[nodiscard]] QString trackerText() const;
    [[nodiscard]] QString readingText() const;

    /// Which devices are lost, and why; empty if none is.
    [[nodiscard]] QString lossText() const;

    /// Which of the camera's controls are automatic; empty if none is.
    [[nodiscard]] QString automaticText() const;

    /// A few words on all of it; empty without devices.
    [[nodiscard]] QString summary() const;

Q_SIGNALS:
    void looked();

private:
    void look();
    static QString stateText(const DeviceStatus& device, const QString& running);

    LiveLoop& live_;
    RigStatus status_;
};

} // namespace penumbra
