#pragma once

#include "capture/devices/camera_drivers.h"

namespace cv {
class Mat;
} // namespace cv

namespace penumbra {

/// V4L2, RTSP, GStreamer and FireWire. Throws InputError.
std::unique_ptr<CameraLink> openOpenCvCamera(const CameraSetup& setup);

/// Throws InputError.
std::unique_ptr<CameraLink> openAravisCamera(const CameraSetup& setup);
QStringList findAravisCameras();

/// Takes grey, a mosaic, BGR or BGRA, of 8 or 16 bits. Throws InputError.
RigFrame rigFrameOf(const cv::Mat& picture, Bayer bayer, double seconds);

} // namespace penumbra
