#pragma once

#include "projects/project.h"
#include "projects/records/devices.h"

#include <QStringList>

namespace penumbra {

/// Each replaces a device by one of another kind, with the settings that are usual for it. An address is never carried
/// over or guessed. Nothing stands for no device.
void chooseCamera(Project& project, std::optional<CameraDevice::Kind> kind);
void chooseTracker(Project& project, std::optional<TrackerDevice::Protocol> protocol);
void chooseLink(TrackerDevice& tracker, TrackerDevice::Link link);

/// Plays a recording, with the table that lies beside it.
void chooseRecording(Project& project, const Path& video);

/// What could stand in a device's address, from this computer's own lists. Nothing is opened or sent.
QStringList videoDeviceFiles();
QStringList serialPortFiles();
QStringList ownAddresses();

} // namespace penumbra
