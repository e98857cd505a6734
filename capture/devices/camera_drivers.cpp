#include "capture/devices/camera_drivers.h"

#include "capture/devices/device_text.h"

#include <QLibrary>

#include <cstdlib>

namespace penumbra {
namespace {

/// FFmpeg would watch a network camera for twenty frames to learn its rate, which we never ask for, before it gave the
/// first. OpenCV takes such options only from the environment, which is safe to change only before any thread runs.
[[maybe_unused]] const int streamOptionsSet =
    setenv("OPENCV_FFMPEG_CAPTURE_OPTIONS", "rtsp_flags;prefer_tcp|fpsprobesize;0", 0);

const CameraDrivers* loadCameraModule() {
    constexpr const char* name = "libpenumbra_cameras.so";
    const Path folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    // Beside a built program, one folder up from a test or a benchmark, or where it is installed.
    const bool inBuild = folder.filename() == "tests" || folder.filename() == "benchmarks";
    const Path other = folder.parent_path() / (inBuild ? "" : "lib/penumbra");
    const Path file =
        (std::filesystem::exists(other / name) && !std::filesystem::exists(folder / name) ? other : folder) / name;
    QLibrary module(toQString(file));
    const auto entry = reinterpret_cast<const CameraDrivers* (*)()>(module.resolve("penumbraCameraDrivers"));
    if (entry == nullptr) {
        throw InputError(file, DeviceText::tr("The camera drivers cannot be loaded: %1.").arg(module.errorString()),
                         DeviceText::tr("Keep this file beside the program, and install OpenCV and Aravis."));
    }
    return entry();
}

} // namespace

const CameraDrivers& CameraDrivers::load() {
    static const CameraDrivers* const drivers = loadCameraModule();
    return *drivers;
}

} // namespace penumbra
