#include "capture/devices/device_choices.h"

#include "capture/recording/pose_table.h"
#include "capture/simulated/rehearsal.h"

#include <QDir>
#include <QNetworkInterface>
#include <QSerialPortInfo>

namespace penumbra {
namespace {

/// Those under `stableFolder` keep their names when a device is plugged in again.
QStringList filesIn(const QString& stableFolder, const QString& pattern = "*") {
    QStringList files;
    for (const QFileInfo& file : QDir(stableFolder).entryInfoList({pattern}, QDir::System | QDir::Files, QDir::Name)) {
        files << file.filePath();
    }
    return files;
}

} // namespace

void chooseCamera(Project& project, std::optional<CameraDevice::Kind> kind) {
    using Kind = CameraDevice::Kind;
    const Video before = project.video;
    if (kind == (before.device ? std::optional(before.device->kind) : std::nullopt)) {
        return;
    }
    if (kind == Kind::Simulated) {
        simulateDevices(project);
        return;
    }
    // A GenICam camera's raw values are linear, which a recording of them still is.
    const bool wasRaw = before.device && before.device->kind == Kind::Genicam;
    project.video = {.framesPerSecond = before.framesPerSecond, .response = before.response};
    if (kind == Kind::Genicam || (wasRaw && kind != Kind::Recording)) {
        project.video.response.curve = kind == Kind::Genicam ? Response::Curve::Linear : Response::Curve::Srgb;
    }
    if (kind) {
        project.video.device = Record(CameraDevice{.kind = *kind});
    }
    if (project.tracker && project.tracker->protocol == TrackerDevice::Protocol::Simulated) {
        project.tracker = {};
    }
}

void chooseRecording(Project& project, const Path& video) {
    chooseCamera(project, CameraDevice::Kind::Recording);
    CameraDevice& device = project.video.device.edit();
    std::error_code absent;
    device.recording = video;
    device.poses =
        std::filesystem::exists(PoseTable::fileBeside(video), absent) ? PoseTable::fileBeside(video) : Path();
}

void chooseTracker(Project& project, std::optional<TrackerDevice::Protocol> protocol) {
    using Protocol = TrackerDevice::Protocol;
    if (!protocol) {
        project.tracker = {};
    } else if (!project.tracker || project.tracker->protocol != protocol) {
        TrackerDevice tracker{.protocol = *protocol};
        if (protocol == Protocol::Visca) {
            tracker.baud = 9600;
            chooseLink(tracker, TrackerDevice::Link::SonyIp);
        } else if (protocol == Protocol::Encoders) {
            tracker.baud = 115200;
            tracker.panCountsPerTurn = tracker.tiltCountsPerTurn = 40000;
            chooseLink(tracker, TrackerDevice::Link::Serial);
        }
        project.tracker = Record(tracker);
    }
}

void chooseLink(TrackerDevice& tracker, TrackerDevice::Link link) {
    if (link == tracker.link) {
        return;
    }
    tracker.link = link;
    tracker.address = tracker.listens() ? TrackerDevice().address : "";
    if (tracker.protocol == TrackerDevice::Protocol::Visca) {
        // In the order of the links.
        tracker.port = std::array{1259, 0, 5678, 52381}.at(static_cast<std::size_t>(link));
    }
}

QStringList videoDeviceFiles() {
    return filesIn("/dev/v4l/by-id") + filesIn("/dev", "video*");
}

QStringList serialPortFiles() {
    QStringList files = filesIn("/dev/serial/by-id");
    for (const QSerialPortInfo& port : QSerialPortInfo::availablePorts()) {
        files << port.systemLocation();
    }
    return files;
}

QStringList ownAddresses() {
    QStringList addresses;
    for (const QHostAddress& address : QNetworkInterface::allAddresses()) {
        if (address.protocol() == QAbstractSocket::IPv4Protocol) {
            addresses << address.toString();
        }
    }
    return addresses << "0.0.0.0";
}

} // namespace penumbra
