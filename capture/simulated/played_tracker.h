#pragma once

#include "capture/simulated/simulated_head.h"
#include "capture/trackers/visca.h"
#include "capture/trackers/wire.h"
#include "projects/records/devices.h"

#include <QTemporaryDir>

#include <stop_token>

namespace penumbra {

/// The far end of a tracker's cable: it speaks a real protocol for a simulated head, on 127.0.0.1 or a pseudo-terminal.
class PlayedTracker {
public:
    struct Manner {
        double readingsPerSecond = 100; ///< of FreeD and of encoder lines
        int panNibbles = 4;             ///< of VISCA
    };

    /// `device` is the tracker as a workstation has it, but for its address. Throws InputError.
    PlayedTracker(const TrackerDevice& device, const Manner& manner);

    /// The settings with which a workstation reaches it, with the port or the pseudo-terminal that it got.
    [[nodiscard]] const TrackerDevice& device() const { return device_; }

    /// Serves until stopped. Throws InputError.
    void run(SimulatedHead& head, const std::stop_token& stop);

private:
    void converse(Wire& wire, SimulatedHead& head, const std::stop_token& stop) const;
    void stream(Wire& wire, const SimulatedHead& head, const std::stop_token& stop) const;
    void answer(Wire& wire, SimulatedHead& head, const std::stop_token& stop) const;
    [[nodiscard]] std::vector<QByteArray> repliesTo(const QByteArray& message, SimulatedHead& head) const;

    TrackerDevice device_;
    Manner manner_;
    Wire wire_;
    QTemporaryDir linkFolder_;
};

} // namespace penumbra
