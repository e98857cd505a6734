#pragma once

#include "capture/devices/tracker_feed.h"
#include "capture/trackers/encoder_lines.h"
#include "capture/trackers/visca.h"
#include "capture/trackers/wire.h"

#include <stop_token>

namespace penumbra {

/// Asks a VISCA head again and again where it is, and sends it where it is wanted.
class ViscaFollower {
public:
    ViscaFollower(const TrackerDevice& device, Wire& wire, TrackerFeed& feed)
        : device_(device), address_(device.cameraNumber.value_or(1)), wire_(wire), feed_(feed) {}

    /// Returns when stopped, or when the head has long been silent. Throws InputError.
    void run(const std::stop_token& stop);

private:
    void greet();
    void send(const QByteArray& message, SonyIpPacket::Type type);
    void passOnAim();

    /// Returns whether the inquiry was answered.
    bool take(const Arrival& arrival);
    void take(const ViscaPosition& position, double seconds);

    const TrackerDevice& device_;
    int address_;
    Wire& wire_;
    TrackerFeed& feed_;
    ViscaParser parser_;
    JumpFilter jumps_;
    std::uint32_t sequence_ = 0;
    int panNibbles_ = 0; ///< 0 until two replies in a row have agreed
    int lastPanNibbles_ = 0;
};

} // namespace penumbra
