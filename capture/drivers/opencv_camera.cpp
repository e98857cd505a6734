#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"
#include "capture/drivers/drivers.h"

#include <QLibrary>
#include <QUrl>
#include <glib-object.h>
#include <opencv2/videoio.hpp>

namespace penumbra {
namespace {

/// A camera whose settings lie elsewhere: in its own web page, or in the pipeline.
class StreamCamera : public CameraLink {
public:
    explicit StreamCamera(const CameraSetup& setup) : setup_(setup) {}

    cv::VideoCapture& capture() { return capture_; }

    std::optional<RigFrame> grab(const std::stop_token& /*stop*/) override {
        const bool grabbed = capture_.grab();
        const double seconds = stampOfGrab();
        if (!grabbed || !capture_.retrieve(picture_)) {
            throw InputError({}, DeviceText::tr("The camera's video has ended."),
                             DeviceText::tr("Check its cable and power."));
        }
        return rigFrameOf(picture_, setup_.bayer, seconds);
    }

    /// Asks for the size and the rate. Returns whether the rate was granted.
    bool askForFormat() {
        if (const auto [width, height] = setup_.device.size; width > 0 && height > 0) {
            capture_.set(cv::CAP_PROP_FRAME_WIDTH, width);
            capture_.set(cv::CAP_PROP_FRAME_HEIGHT, height);
        }
        capture_.set(cv::CAP_PROP_FPS, setup_.framesPerSecond);
        return capture_.get(cv::CAP_PROP_FPS) > 0.9 * setup_.framesPerSecond;
    }

protected:
    virtual double stampOfGrab() { return deviceSeconds(); }

    /// OpenCV answers with -1 or 0 for a property that the camera lacks.
    std::optional<double> property(int name, double least) {
        const double value = capture_.get(name);
        return value >= least ? std::optional(value) : std::nullopt;
    }

private:
    CameraSetup setup_;
    cv::VideoCapture capture_;
    cv::Mat picture_;
};

class V4l2Camera : public StreamCamera {
public:
    using StreamCamera::StreamCamera;

    void set(CameraControl control, std::optional<double> value) override {
        if (control == CameraControl::Exposure) {
            capture().set(cv::CAP_PROP_AUTO_EXPOSURE, value ? manualMode : aperturePriorityMode);
        } else if (control == CameraControl::WhiteBalance) {
            capture().set(cv::CAP_PROP_AUTO_WB, value ? 0 : 1);
        }
        if (value && control == CameraControl::Exposure) {
            capture().set(cv::CAP_PROP_EXPOSURE, std::max(1.0, std::round(*value * stepsPerMs)));
        } else if (value) {
            capture().set(control == CameraControl::Gain ? cv::CAP_PROP_GAIN : cv::CAP_PROP_WB_TEMPERATURE, *value);
        }
    }

    CameraState state() override {
        const std::optional<double> steps = property(cv::CAP_PROP_EXPOSURE, 1);
        const double mode = property(cv::CAP_PROP_AUTO_EXPOSURE, 0).value_or(manualMode);
        return {.values = {steps ? std::optional(*steps / stepsPerMs) : std::nullopt, property(cv::CAP_PROP_GAIN, 0),
                           property(cv::CAP_PROP_WB_TEMPERATURE, 1000)},
                .automaticExposure = mode == 0 || mode == aperturePriorityMode,
                .automaticWhiteBalance = property(cv::CAP_PROP_AUTO_WB, 1).has_value()};
    }

protected:
    /// Most drivers stamp a buffer on the steady clock as it fills, which no busy thread can delay.
    double stampOfGrab() override {
        const double now = deviceSeconds();
        const double stamped = capture().get(cv::CAP_PROP_POS_MSEC) / 1000;
        return stamped <= now && stamped > now - 2 ? stamped : now;
    }

private:
    static constexpr double manualMode = 1;
    static constexpr double aperturePriorityMode = 3;
    static constexpr double stepsPerMs = 10;
};

/// OpenCV cannot ask such a camera for its modes, so whatever we have not locked counts as automatic.
class FirewireCamera : public StreamCamera {
public:
    using StreamCamera::StreamCamera;

    void set(CameraControl control, std::optional<double> value) override {
        constexpr std::array names{cv::CAP_PROP_EXPOSURE, cv::CAP_PROP_GAIN, cv::CAP_PROP_TEMPERATURE};
        const auto index = static_cast<std::size_t>(control);
        locked_.at(index) = capture().set(names.at(index), value.value_or(cv::CAP_PROP_DC1394_MODE_AUTO)) && value;
    }

    CameraState state() override {
        const CameraControls values{property(cv::CAP_PROP_EXPOSURE, 1), property(cv::CAP_PROP_GAIN, 0),
                                    property(cv::CAP_PROP_TEMPERATURE, 1000)};
        return {.values = values,
                .automaticExposure = values.exposureMs && !locked_[0],
                .automaticGain = values.gain && !locked_[1],
                .automaticWhiteBalance = values.whiteBalanceK && !locked_[2],
                .exposureInSteps = true};
    }

private:
    std::array<bool, 3> locked_{};
};

void requireOpen(bool opened, const QString& cause, const QString& remedy) {
    if (!opened) {
        throw InputError({}, cause, remedy);
    }
}

std::unique_ptr<CameraLink> openV4l2(const CameraSetup& setup, const QString& address) {
    const QString file = address.startsWith('/') ? address : "/dev/video" + (address.isEmpty() ? "0" : address);
    auto camera = std::make_unique<V4l2Camera>(setup);
    requireOpen(camera->capture().open(file.toStdString(), cv::CAP_V4L2),
                DeviceText::tr("The camera %1 cannot be opened.").arg(file),
                DeviceText::tr("Plug it in, close other programs that use it, and be in the group \"video\"."));
    // Over USB 2, large pictures reach their full rate only when compressed.
    if (!camera->askForFormat()) {
        camera->capture().set(cv::CAP_PROP_FOURCC, cv::VideoWriter::fourcc('M', 'J', 'P', 'G'));
        camera->askForFormat();
    }
    return camera;
}

std::unique_ptr<CameraLink> openFirewire(const CameraSetup& setup, const QString& address) {
    bool numbered = false;
    const int number = address.isEmpty() ? 0 : address.toInt(&numbered);
    auto camera = std::make_unique<FirewireCamera>(setup);
    requireOpen((numbered || address.isEmpty()) && number >= 0 && camera->capture().open(number, cv::CAP_FIREWIRE),
                DeviceText::tr("There is no FireWire camera \"%1\".").arg(address.isEmpty() ? "0" : address),
                DeviceText::tr("Plug it in, and give its number on the bus, from 0."));
    camera->askForFormat();
    return camera;
}

std::unique_ptr<CameraLink> openRtsp(const CameraSetup& setup, const QString& address) {
    const QUrl url(address);
    requireOpen(url.scheme().startsWith("rtsp") && !url.host().isEmpty(),
                DeviceText::tr("The camera has no RTSP address."),
                DeviceText::tr("Give one such as rtsp://192.168.0.100:554/stream1."));
    constexpr int patienceMs = 3000;
    auto camera = std::make_unique<StreamCamera>(setup);
    requireOpen(camera->capture().open(
                    address.toStdString(), cv::CAP_FFMPEG,
                    {cv::CAP_PROP_OPEN_TIMEOUT_MSEC, patienceMs, cv::CAP_PROP_READ_TIMEOUT_MSEC, patienceMs}),
                DeviceText::tr("%1 gives no video.").arg(url.toDisplayString()),
                DeviceText::tr("Check the network, the address, the user's name and the password."));
    return camera;
}

/// OpenCV would start what it can of a misspelt pipeline, and wait for its first frame for ever.
void requireSoundPipeline(const QString& pipeline) {
    constexpr int fatalErrors = 1;
    QLibrary gstreamer("gstreamer-1.0", 0);
    const auto initialise = reinterpret_cast<void (*)(int*, char***)>(gstreamer.resolve("gst_init"));
    const auto parse =
        reinterpret_cast<void* (*)(const char*, void*, int, GError**)>(gstreamer.resolve("gst_parse_launch_full"));
    requireOpen(initialise != nullptr && parse != nullptr, DeviceText::tr("GStreamer is not installed."),
                DeviceText::tr("Install it, with its base plugins."));
    initialise(nullptr, nullptr);
    GError* error = nullptr;
    if (void* parsed = parse(qUtf8Printable(pipeline), nullptr, fatalErrors, &error)) {
        g_object_unref(g_object_ref_sink(parsed));
    }
    const QString reason = error != nullptr ? QString::fromUtf8(error->message) : QString();
    g_clear_error(&error);
    requireOpen(reason.isEmpty(), DeviceText::tr("The GStreamer pipeline is wrong: %1.").arg(reason),
                DeviceText::tr("Correct it, or install the plugin that it names."));
}

std::unique_ptr<CameraLink> openPipeline(const CameraSetup& setup, const QString& address) {
    requireOpen(!address.isEmpty(), DeviceText::tr("There is no GStreamer pipeline."),
                DeviceText::tr("Give one without a sink, such as \"videotestsrc is-live=true\"."));
    QString pipeline = address;
    if (!pipeline.contains("appsink")) {
        pipeline += setup.bayer == Bayer::None ? " ! videoconvert ! video/x-raw,format=BGR" : "";
        pipeline += " ! appsink drop=true max-buffers=1";
    }
    requireSoundPipeline(pipeline);
    auto camera = std::make_unique<StreamCamera>(setup);
    requireOpen(camera->capture().open(pipeline.toStdString(), cv::CAP_GSTREAMER),
                DeviceText::tr("The GStreamer pipeline does not start."),
                DeviceText::tr("Check its source; gst-launch-1.0 says more."));
    return camera;
}

} // namespace

std::unique_ptr<CameraLink> openOpenCvCamera(const CameraSetup& setup) {
    const QString address = QString::fromStdString(setup.device.address).trimmed();
    switch (setup.device.kind) {
    case CameraDevice::Kind::Rtsp:
        return openRtsp(setup, address);
    case CameraDevice::Kind::Gstreamer:
        return openPipeline(setup, address);
    case CameraDevice::Kind::Firewire:
        return openFirewire(setup, address);
    default:
        return openV4l2(setup, address);
    }
}

} // namespace penumbra
