#include "capture/drivers/drivers.h"

#include "capture/devices/device_text.h"

#include <opencv2/core/utils/logger.hpp>
#include <opencv2/imgproc.hpp>

namespace penumbra {
namespace {

class InstalledDrivers : public CameraDrivers {
public:
    // A lost camera is tried twice a second, and OpenCV would complain each time.
    InstalledDrivers() { cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_SILENT); }

    [[nodiscard]] std::unique_ptr<CameraLink> open(const CameraSetup& setup) const override {
        return setup.device.kind == CameraDevice::Kind::Genicam ? openAravisCamera(setup) : openOpenCvCamera(setup);
    }

    [[nodiscard]] QStringList findGenicamCameras() const override { return findAravisCameras(); }
};

} // namespace

RigFrame rigFrameOf(const cv::Mat& picture, Bayer bayer, double seconds) {
    if ((picture.depth() != CV_8U && picture.depth() != CV_16U) || picture.channels() == 2 || picture.rows < 2) {
        throw InputError({}, DeviceText::tr("The camera's pixel format is not supported."),
                         DeviceText::tr("Make it deliver BGR, grey or a Bayer mosaic."));
    }
    const bool mosaic = picture.channels() == 1 && bayer != Bayer::None;
    auto frame = std::make_shared<Frame>(picture.cols, picture.rows, mosaic ? 1 : 4,
                                         picture.depth() == CV_8U ? SampleType::U8 : SampleType::U16);
    cv::Mat target(picture.size(), CV_MAKETYPE(picture.depth(), frame->channels), frame->bytes.data());
    if (mosaic) {
        picture.copyTo(target);
    } else if (picture.channels() == 1) {
        cv::cvtColor(picture, target, cv::COLOR_GRAY2RGBA);
    } else if (picture.channels() == 3) {
        cv::cvtColor(picture, target, cv::COLOR_BGR2RGBA);
    } else {
        // The fourth channel may be mere padding.
        cv::Mat opaque;
        cv::cvtColor(picture, opaque, cv::COLOR_BGRA2BGR);
        cv::cvtColor(opaque, target, cv::COLOR_BGR2RGBA);
    }
    return {.frame = frame, .bayer = mosaic ? bayer : Bayer::None, .seconds = seconds};
}

extern "C" const CameraDrivers* penumbraCameraDrivers() {
    static const InstalledDrivers drivers;
    return &drivers;
}

} // namespace penumbra
