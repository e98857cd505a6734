#include "capture/devices/camera_drivers.h"

#include "capture/devices/device_text.h"

#include <QLibrary>

namespace penumbra {
namespace {

const CameraDrivers* loadCameraModule() {
    constexpr const char* name = "libpenumbra_cameras.so";
    const Path folder = std::filesystem::read_symlink("/proc/self/exe").parent_path();
    // The test programs lie one folder down.
    const bool above = !std::filesystem::exists(folder / name) && folder.filename() == "tests";
    const Path file = (above ? folder.parent_path() : folder) / name;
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
