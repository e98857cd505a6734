#include "widgets/devices/device_watch.h"

#include <QLocale>
#include <QTimer>

namespace penumbra {

std::shared_ptr<LiveRig> rigOf(const LiveLoop& live) {
    return std::dynamic_pointer_cast<LiveRig>(live.status().loaded.rig);
}

DeviceWatch::DeviceWatch(LiveLoop& live, QObject* parent) : QObject(parent), live_(live) {
    auto* timer = new QTimer(this);
    timer->setInterval(250);
    connect(timer, &QTimer::timeout, this, &DeviceWatch::look);
    connect(&live, &LiveLoop::statusChanged, this, [this, timer] {
        if (!live_.status().loaded.rig) {
            timer->stop();
        } else if (!timer->isActive()) {
            timer->start();
        }
        look();
    });
}

void DeviceWatch::look() {
    const std::shared_ptr<LiveRig> rig = rigOf(live_);
    status_ = rig ? rig->status() : RigStatus();
    Q_EMIT looked();
}

QString DeviceWatch::stateText(const DeviceStatus& device, const QString& running) {
    const QString losses = device.losses > 0 ? '\n' + tr("Lost %n time(s)", nullptr, device.losses) : QString();
    switch (device.state) {
    case DeviceStatus::State::Running:
        return running + losses;
    case DeviceStatus::State::Lost:
        return device.received > 0 ? tr("Lost; trying again") : tr("Not connected; trying again");
    default:
        return tr("Connecting…");
    }
}

QString DeviceWatch::cameraText() const {
    const DeviceStatus& camera = status_.camera;
    QString text =
        stateText(camera, tr("Running, %L1 fps, %L2 dropped").arg(camera.perSecond, 0, 'f', 1).arg(camera.dropped));
    if (const std::optional<RigFrame>& frame = status_.frame) {
        const QStringList formats{tr("colour"), tr("Bayer RGGB"), tr("Bayer BGGR"), tr("Bayer GRBG"), tr("Bayer GBRG")};
        text += '\n' + tr("%1 × %2, %3, %4 bits")
                           .arg(frame->frame->width)
                           .arg(frame->frame->height)
                           .arg(formats.at(static_cast<int>(frame->bayer)))
                           .arg(frame->frame->type == SampleType::U8 ? 8 : 16);
    }
    return text;
}

QString DeviceWatch::trackerText() const {
    const DeviceStatus& tracker = status_.tracker;
    if (tracker.state == DeviceStatus::State::Absent) {
        return status_.reading ? tr("From the recording") : tr("None: the camera is fixed");
    }
    return stateText(tracker,
                     tr("Running, %L1 Hz, %L2 damaged").arg(tracker.perSecond, 0, 'f', 0).arg(tracker.dropped));
}

QString DeviceWatch::readingText() const {
    if (!status_.reading) {
        return tr("None");
    }
    const HeadReading& reading = *status_.reading;
    QStringList lines{tr("pan %L1°, tilt %L2°").arg(reading.panDeg, 0, 'f', 3).arg(reading.tiltDeg, 0, 'f', 3)};
    if (reading.rollDeg != 0) {
        lines << tr("roll %L1°").arg(reading.rollDeg, 0, 'f', 3);
    }
    if (const std::optional<Vec3d>& at = reading.position) {
        lines << tr("at %L1, %L2, %L3 m").arg(at->x(), 0, 'f', 3).arg(at->y(), 0, 'f', 3).arg(at->z(), 0, 'f', 3);
    }
    return (lines << status_.rawReading).join('\n').trimmed();
}

QString DeviceWatch::lossText() const {
    QStringList lines;
    const auto add = [&](const DeviceStatus& device, const QString& lost, const QString& neverThere) {
        if (device.problem) {
            lines << (device.received > 0 ? lost : neverThere) + ' ' + device.problem->text();
        }
    };
    add(status_.camera, tr("The camera is lost; its last picture is held."), tr("No camera."));
    add(status_.tracker, tr("The tracker is lost; its last pose is held."), tr("No tracker."));
    return lines.join('\n');
}

QString DeviceWatch::automaticText() const {
    const QStringList names{tr("exposure"), tr("gain"), tr("white balance")};
    QStringList automatic;
    for (int control = 0; control < names.size(); ++control) {
        if (isAutomatic(status_.cameraState, static_cast<CameraControl>(control))) {
            automatic << names[control];
        }
    }
    return automatic.isEmpty() ? QString() : tr("Automatic %1").arg(QLocale().createSeparatedList(automatic));
}

QString DeviceWatch::summary() const {
    QStringList words;
    if (status_.camera.problem) {
        words << tr("No camera");
    }
    if (status_.tracker.problem) {
        words << tr("No tracker");
    }
    if (const QString automatic = automaticText(); !automatic.isEmpty()) {
        words << automatic;
    }
    return words.join(" · ");
}

} // namespace penumbra
