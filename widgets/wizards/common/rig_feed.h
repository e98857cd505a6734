#pragma once

#include "capture/devices/connected_rig.h"

#include <QImage>
#include <QObject>

#include <atomic>
#include <thread>

namespace penumbra {

/// Brings a rig's frames to the thread that made it, ready to show. A busy window misses frames, and never lags.
class RigFeed : public QObject {
    Q_OBJECT

public:
    /// With a null rig nothing ever comes.
    explicit RigFeed(std::shared_ptr<ConnectedRig> rig, QObject* parent = nullptr);

    [[nodiscard]] ConnectedRig* rig() const { return rig_.get(); }

    /// The newest frame that has come, and its picture in colour.
    [[nodiscard]] const std::optional<RigFrame>& frame() const { return frame_; }
    [[nodiscard]] const QImage& picture() const { return picture_; }

Q_SIGNALS:
    void frameArrived();

private:
    void run(const std::stop_token& stop);

    std::shared_ptr<ConnectedRig> rig_;
    std::optional<RigFrame> frame_;
    QImage picture_;
    std::atomic<bool> posted_ = false;
    std::jthread thread_;
};

} // namespace penumbra
