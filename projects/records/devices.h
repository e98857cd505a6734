#pragma once

#include "core/error.h"
#include "core/head.h"
#include "core/lens.h"
#include "core/response.h"

namespace penumbra {

/// What is locked in a camera. What is absent is left to the camera, which may then change it by itself.
struct CameraControls {
    std::optional<double> exposureMs; ///< for FireWire in the driver's own steps
    std::optional<double> gain;       ///< in dB; for V4L2 and FireWire in the driver's own steps
    std::optional<double> whiteBalanceK;
    bool operator==(const CameraControls&) const = default;
};

/// What the simulated rig really is. The project's own camera knows none of it: calibration has to find it.
struct SimulatedTruth {
    /// At this exposure and a gain of 0 dB, a radiance of 1 is white.
    static constexpr double nominalExposureMs = 10;

    Path site; ///< a model with colours and lamps
    Lens lens;
    Head head; ///< the lens sits where the axes cross, so the camera has no offset
    Bayer bayer = Bayer::None;
    Response response;
    double videoDelayMs = 80;
    double encoderStepDeg = 0.002;
    double noise = 1;        ///< a standard deviation in 8-bit levels
    bool sendsFreeD = false; ///< over loopback, to the project's tracker
    bool operator==(const SimulatedTruth&) const = default;
};

/// The GenICam camera that Aravis makes up, inside the program.
inline constexpr const char* fakeGenicamCamera = "Fake_1";

struct CameraDevice {
    enum class Kind { V4l2, Rtsp, Gstreamer, Firewire, Genicam, Simulated, Recording };

    Kind kind = Kind::V4l2;
    std::string address;       ///< a device's file, number or name, a URL or a pipeline; empty for the first camera
    std::array<int, 2> size{}; ///< to ask the camera for; zeros take what it gives
    CameraControls controls;
    Path recording; ///< a video file
    Path poses;     ///< the table of times and readings that goes with it
    std::optional<SimulatedTruth> simulation;
    bool operator==(const CameraDevice&) const = default;
};

/// A project without one has a fixed camera.
struct TrackerDevice {
    enum class Protocol { FreeD, Visca, Encoders, Simulated };
    enum class Link { Udp, Serial, Tcp, SonyIp };

    Protocol protocol = Protocol::FreeD;
    Link link = Link::Udp;
    std::string address = "127.0.0.1"; ///< to listen on, to connect to, or a serial port's file
    int port = 40000;                  ///< a listener takes any free one for 0
    int baud = 38400;
    std::optional<int> cameraNumber; ///< FreeD: others' packets are ignored. VISCA: its address, 1 by default
    bool usesPosition = true;        ///< FreeD: whether X, Y and Z move the camera
    double panCountsPerTurn = 5184;  ///< VISCA and encoders
    double tiltCountsPerTurn = 5184;
    bool panReversed = false;
    bool tiltReversed = false;

    /// Whether it waits for packets, and so sends nothing.
    [[nodiscard]] bool listens() const { return link == Link::Udp && protocol != Protocol::Visca; }
    bool operator==(const TrackerDevice&) const = default;
};

/// Adds the files that a save copies into the project.
void addAssetPaths(CameraDevice& record, std::vector<Path*>& paths);

} // namespace penumbra
