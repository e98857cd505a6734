#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"
#include "capture/drivers/drivers.h"

#include <arv.h>
#include <opencv2/imgproc.hpp>

#include <mutex>
#include <span>
#include <utility>

namespace penumbra {
namespace {

struct PixelFormat {
    ArvPixelFormat code;
    Bayer bayer;
    int bits;
    int channels = 1;
};

/// In order of preference.
constexpr std::array<PixelFormat, 20> pixelFormats{{
    {ARV_PIXEL_FORMAT_BAYER_RG_8, Bayer::Rggb, 8},      {ARV_PIXEL_FORMAT_BAYER_BG_8, Bayer::Bggr, 8},
    {ARV_PIXEL_FORMAT_BAYER_GR_8, Bayer::Grbg, 8},      {ARV_PIXEL_FORMAT_BAYER_GB_8, Bayer::Gbrg, 8},
    {ARV_PIXEL_FORMAT_BAYER_RG_16, Bayer::Rggb, 16},    {ARV_PIXEL_FORMAT_BAYER_BG_16, Bayer::Bggr, 16},
    {ARV_PIXEL_FORMAT_BAYER_GR_16, Bayer::Grbg, 16},    {ARV_PIXEL_FORMAT_BAYER_GB_16, Bayer::Gbrg, 16},
    {ARV_PIXEL_FORMAT_BAYER_RG_12, Bayer::Rggb, 12},    {ARV_PIXEL_FORMAT_BAYER_BG_12, Bayer::Bggr, 12},
    {ARV_PIXEL_FORMAT_BAYER_GR_12, Bayer::Grbg, 12},    {ARV_PIXEL_FORMAT_BAYER_GB_12, Bayer::Gbrg, 12},
    {ARV_PIXEL_FORMAT_BAYER_RG_10, Bayer::Rggb, 10},    {ARV_PIXEL_FORMAT_BAYER_BG_10, Bayer::Bggr, 10},
    {ARV_PIXEL_FORMAT_BAYER_GR_10, Bayer::Grbg, 10},    {ARV_PIXEL_FORMAT_BAYER_GB_10, Bayer::Gbrg, 10},
    {ARV_PIXEL_FORMAT_RGB_8_PACKED, Bayer::None, 8, 3}, {ARV_PIXEL_FORMAT_BGR_8_PACKED, Bayer::None, 8, 3},
    {ARV_PIXEL_FORMAT_MONO_8, Bayer::None, 8},          {ARV_PIXEL_FORMAT_MONO_16, Bayer::None, 16},
}};

/// GenICam has no colour temperature. This one sets red against blue, and is nominal.
constexpr double balancedK = 5000;
constexpr double ratioExponent = 1.4;

struct GObjectRelease {
    void operator()(void* object) const { g_object_unref(object); }
};

/// Aravis has one list of interfaces for the process.
std::unique_lock<std::mutex> useInterfaces(bool fake) {
    static std::mutex mutex;
    std::unique_lock lock(mutex);
    for (unsigned index = 0; index < arv_get_n_interfaces(); ++index) {
        const char* name = arv_get_interface_id(index);
        ((std::string_view(name) == "Fake") == fake ? arv_enable_interface : arv_disable_interface)(name);
    }
    return lock;
}

class AravisCamera : public CameraLink {
public:
    explicit AravisCamera(const CameraSetup& setup) : name_(QString::fromStdString(setup.device.address).trimmed()) {
        if (name_.isEmpty()) {
            throw InputError({}, DeviceText::tr("No GenICam camera is chosen."),
                             DeviceText::tr("Give its name or its IP address, or press Find."));
        }
        {
            const auto lock = useInterfaces(name_ == fakeGenicamCamera);
            camera_.reset(arv_camera_new(qPrintable(name_), &error_));
        }
        check();
        chooseFormat(setup.bayer);
        chooseRegion(setup.device.size);
        // A camera may lack any of these, and film all the same.
        arv_camera_clear_triggers(camera(), nullptr);
        arv_camera_set_acquisition_mode(camera(), ARV_ACQUISITION_MODE_CONTINUOUS, nullptr);
        arv_camera_set_frame_rate(camera(), setup.framesPerSecond, nullptr);
        if (arv_camera_is_gv_device(camera()) != 0) {
            arv_camera_gv_auto_packet_size(camera(), nullptr);
        }
        const guint payload = arv_camera_get_payload(camera(), &error_);
        check();
        stream_.reset(arv_camera_create_stream(camera(), nullptr, nullptr, &error_));
        check();
        for (int count = 0; count < 6; ++count) {
            arv_stream_push_buffer(stream_.get(), arv_buffer_new(payload, nullptr));
        }
        arv_camera_start_acquisition(camera(), &error_);
        check();
    }

    ~AravisCamera() override { arv_camera_stop_acquisition(camera(), nullptr); }

    std::optional<RigFrame> grab(const std::stop_token& /*stop*/) override {
        constexpr guint64 patienceUs = 100'000;
        ArvBuffer* buffer = arv_stream_timeout_pop_buffer(stream_.get(), patienceUs);
        if (buffer == nullptr) {
            return std::nullopt;
        }
        while (ArvBuffer* newer = arv_stream_try_pop_buffer(stream_.get())) {
            arv_stream_push_buffer(stream_.get(), std::exchange(buffer, newer));
        }
        std::optional<RigFrame> frame = frameIn(buffer);
        arv_stream_push_buffer(stream_.get(), buffer);
        return frame;
    }

    /// What the camera refuses shows in its state.
    void set(CameraControl control, std::optional<double> value) override {
        const ArvAuto mode = value ? ARV_AUTO_OFF : ARV_AUTO_CONTINUOUS;
        const auto setWithin = [&](auto bounds, auto setter, double wanted) {
            double least = 0;
            double most = 0;
            bounds(camera(), &least, &most, nullptr);
            setter(camera(), least < most ? std::clamp(wanted, least, most) : wanted, nullptr);
        };
        if (control == CameraControl::Exposure) {
            arv_camera_set_exposure_time_auto(camera(), mode, nullptr);
        } else if (control == CameraControl::Gain) {
            arv_camera_set_gain_auto(camera(), mode, nullptr);
        } else {
            arv_camera_set_string(camera(), "BalanceWhiteAuto", arv_auto_to_string(mode), nullptr);
        }
        if (value && control == CameraControl::Exposure) {
            setWithin(arv_camera_get_exposure_time_bounds, arv_camera_set_exposure_time, *value * 1000);
        } else if (value && control == CameraControl::Gain) {
            setWithin(arv_camera_get_gain_bounds, arv_camera_set_gain, *value);
        } else if (value && has("BalanceRatio")) {
            const double mean = std::sqrt(balanceRatio("Red") * balanceRatio("Blue"));
            const double warmth = std::pow(*value / balancedK, ratioExponent / 2);
            balanceRatio("Red", mean * warmth);
            balanceRatio("Blue", mean / warmth);
        }
    }

    CameraState state() override {
        CameraState told{.automaticExposure = isAutomatic("ExposureAuto"),
                         .automaticGain = isAutomatic("GainAuto"),
                         .automaticWhiteBalance = isAutomatic("BalanceWhiteAuto")};
        if (arv_camera_is_exposure_time_available(camera(), nullptr) != 0) {
            told.values.exposureMs = arv_camera_get_exposure_time(camera(), nullptr) / 1000;
        }
        if (arv_camera_is_gain_available(camera(), nullptr) != 0) {
            told.values.gain = arv_camera_get_gain(camera(), nullptr);
        }
        if (has("BalanceRatio")) {
            told.values.whiteBalanceK =
                balancedK * std::pow(balanceRatio("Red") / balanceRatio("Blue"), 1 / ratioExponent);
        }
        return told;
    }

private:
    [[nodiscard]] ArvCamera* camera() const { return camera_.get(); }
    bool has(const char* feature) const { return arv_camera_is_feature_available(camera(), feature, nullptr) != 0; }

    bool isAutomatic(const char* feature) const {
        const char* mode = has(feature) ? arv_camera_get_string(camera(), feature, nullptr) : nullptr;
        return mode != nullptr && arv_auto_from_string(mode) == ARV_AUTO_CONTINUOUS;
    }

    double balanceRatio(const char* colour, std::optional<double> wanted = {}) const {
        arv_camera_set_string(camera(), "BalanceRatioSelector", colour, nullptr);
        if (wanted) {
            arv_camera_set_float(camera(), "BalanceRatio", *wanted, nullptr);
        }
        return std::max(arv_camera_get_float(camera(), "BalanceRatio", nullptr), 1e-3);
    }

    void check() {
        if (error_ != nullptr) {
            const QString reason = QString::fromUtf8(error_->message);
            g_clear_error(&error_);
            throw InputError({}, DeviceText::tr("The GenICam camera %1 cannot be used: %2.").arg(name_, reason),
                             DeviceText::tr("Check its cable, power and name, and close other programs that use it."));
        }
    }

    /// The mosaic that the project names, else the one that the camera is set to, else the best on offer.
    void chooseFormat(Bayer named) {
        guint count = 0;
        gint64* offered = arv_camera_dup_available_pixel_formats(camera(), &count, nullptr);
        const ArvPixelFormat current = arv_camera_get_pixel_format(camera(), nullptr);
        const auto merit = [&](const PixelFormat& format) {
            const bool mosaic = format.bayer != Bayer::None;
            if (std::ranges::count(std::span(offered, count), format.code) == 0 && format.code != current) {
                return -1;
            }
            return (mosaic && format.bayer == named ? 2 : 0) + (mosaic && format.code == current ? 1 : 0);
        };
        format_ = std::ranges::max(pixelFormats, {}, merit);
        const bool usable = merit(format_) >= 0;
        g_free(offered);
        if (!usable) {
            throw InputError({}, DeviceText::tr("The camera %1 offers no pixel format that is supported.").arg(name_),
                             DeviceText::tr("Use one with an unpacked Bayer, RGB or mono format."));
        }
        arv_camera_set_pixel_format(camera(), format_.code, format_.code == current ? nullptr : &error_);
        check();
    }

    void chooseRegion(const std::array<int, 2>& size) {
        if (size[0] > 0 && size[1] > 0) {
            gint width = 0;
            gint height = 0;
            arv_camera_get_sensor_size(camera(), &width, &height, nullptr);
            // In the middle of the sensor, at an offset that keeps the mosaic and suits any camera's steps.
            const auto offset = [](int spare) { return std::max(spare, 0) / 32 * 16; };
            arv_camera_set_region(camera(), offset(width - size[0]), offset(height - size[1]), size[0], size[1],
                                  &error_);
            check();
        }
    }

    std::optional<RigFrame> frameIn(ArvBuffer* buffer) const {
        if (arv_buffer_get_status(buffer) != ARV_BUFFER_STATUS_SUCCESS ||
            arv_buffer_get_image_pixel_format(buffer) != format_.code) {
            return std::nullopt;
        }
        std::size_t size = 0;
        const void* data = arv_buffer_get_image_data(buffer, &size);
        gint rowPadding = 0;
        gint endPadding = 0;
        arv_buffer_get_image_padding(buffer, &rowPadding, &endPadding);
        const int type = CV_MAKETYPE(format_.bits > 8 ? CV_16U : CV_8U, format_.channels);
        const cv::Size shape(arv_buffer_get_image_width(buffer), arv_buffer_get_image_height(buffer));
        const std::size_t step = static_cast<std::size_t>(shape.width) * CV_ELEM_SIZE(type) + rowPadding;
        if (shape.width < 2 || shape.height < 2 || step * shape.height > size) {
            return std::nullopt;
        }
        cv::Mat picture(shape, type, const_cast<void*>(data), step);
        if (format_.code == ARV_PIXEL_FORMAT_RGB_8_PACKED) {
            cv::cvtColor(picture, picture, cv::COLOR_RGB2BGR);
        } else if (format_.bits > 8) {
            picture *= 65535.0 / ((1 << format_.bits) - 1);
        }
        const auto wallUs = static_cast<std::int64_t>(arv_buffer_get_system_timestamp(buffer) / 1000);
        return rigFrameOf(picture, format_.bayer, deviceSecondsOfWallClock(wallUs));
    }

    QString name_;
    GError* error_ = nullptr;
    std::unique_ptr<ArvCamera, GObjectRelease> camera_;
    std::unique_ptr<ArvStream, GObjectRelease> stream_;
    PixelFormat format_{};
};

} // namespace

std::unique_ptr<CameraLink> openAravisCamera(const CameraSetup& setup) {
    return std::make_unique<AravisCamera>(setup);
}

QStringList findAravisCameras() {
    const auto lock = useInterfaces(false);
    arv_update_device_list();
    QStringList names;
    for (unsigned index = 0; index < arv_get_n_devices(); ++index) {
        names << QString::fromUtf8(arv_get_device_id(index));
    }
    return names;
}

} // namespace penumbra
