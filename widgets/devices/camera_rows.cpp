#include "capture/devices/device_choices.h"
#include "capture/simulated/rehearsal.h"
#include "widgets/devices/device_panel.h"
#include "widgets/window/task.h"

#include <QCheckBox>
#include <QLabel>

namespace penumbra {
namespace {

using CameraKind = CameraDevice::Kind;

Field<CameraDevice> cameraField() {
    return {[](Project& project) -> CameraDevice& { return project.video.device.edit(); }};
}

Form::Condition cameraIs(const QList<CameraKind>& kinds) {
    return [kinds](Project& project) { return project.video.device && kinds.contains(project.video.device->kind); };
}

} // namespace

void DevicePanel::addCameraRows() {
    showWhile({});
    addHeading(tr("Camera"));
    const Binding<int> kind{
        [](Project& project) { return project.video.device ? static_cast<int>(project.video.device->kind) : -1; },
        [](Project& project, int index) {
            chooseCamera(project, index < 0 ? std::nullopt : std::optional(static_cast<CameraKind>(index)));
        }};
    addChoice({"cameraKind", tr("Source")}, kind,
              {tr("None: video from files"), tr("USB or capture card (V4L2)"), tr("Network (RTSP)"),
               tr("GStreamer pipeline"), tr("FireWire"), tr("GenICam (GigE, USB3)"), tr("Simulated"), tr("Recording")},
              {-1, 0, 1, 2, 3, 4, 5, 6});
    addCameraAddresses();

    showWhile(cameraIs({CameraKind::V4l2, CameraKind::Firewire, CameraKind::Genicam}));
    const auto side = [](int axis) {
        return Field<int>{[axis](Project& project) -> int& { return cameraField().in(project).size.at(axis); }};
    };
    addNumbers({"cameraSize", tr("Size"), tr("To ask the camera for; 0 takes what it gives")}, {side(0), side(1)},
               {0, 16384, 16, 0});
    showWhile(cameraIs({CameraKind::V4l2, CameraKind::Firewire, CameraKind::Genicam, CameraKind::Simulated}));
    addNumber({"cameraRate", tr("Frame rate"), tr("To ask the camera for")},
              wholeProject() / &Project::video / &Video::framesPerSecond, {1, 240, 1, 3, tr(" fps")});

    showWhile(cameraIs({CameraKind::Simulated}));
    addFile({"simulatedSite", tr("Site"), tr("Choose a Site to Film")},
            valueOf(cameraField() / &CameraDevice::simulation) / &SimulatedTruth::site, FileKind::Model);
    showWhile(cameraIs({CameraKind::Recording}));
    addFile({"recordingFile", tr("File"), tr("Play a Recording")},
            {Binding<Path>(cameraField() / &CameraDevice::recording).get, chooseRecording}, FileKind::Footage);
}

void DevicePanel::addCameraAddresses() {
    const Binding<QString> address = addressIn(cameraField() / &CameraDevice::address);
    showWhile(cameraIs({CameraKind::V4l2}));
    addAddress({"cameraAddress", tr("Device")}, address, "/dev/video0", videoDeviceFiles);
    showWhile(cameraIs({CameraKind::Rtsp}));
    addAddress({"cameraAddress", tr("Address"), tr("A password in it is saved with the project")}, address,
               "rtsp://192.168.0.100/stream1");
    showWhile(cameraIs({CameraKind::Gstreamer}));
    addAddress({"cameraAddress", tr("Pipeline"), tr("As for gst-launch, without a sink")}, address,
               "videotestsrc is-live=true");
    showWhile(cameraIs({CameraKind::Firewire}));
    addAddress({"cameraAddress", tr("Number"), tr("On the bus, from 0")}, address, "0");
    showWhile(cameraIs({CameraKind::Genicam}));
    addAddress(
        {"cameraAddress", tr("Camera"), tr("Its name or IP address. Find asks on all of this computer's networks")},
        address, tr("Name or IP address"), [this] {
            QStringList names;
            Task::run(this, tr("Find Cameras"),
                      [&](const Progress&) { names = CameraDrivers::load().findGenicamCameras(); });
            return names;
        });
}

void DevicePanel::addControlRows() {
    addControl({"exposureTime", tr("Exposure"), tr("In milliseconds; for FireWire in the driver's steps")},
               CameraControl::Exposure, {0.001, 60000, 1, 3}, SimulatedTruth::nominalExposureMs);
    addControl({"gain", tr("Gain"), tr("In dB; for V4L2 and FireWire in the driver's steps")}, CameraControl::Gain,
               {-100, 65535, 1, 1}, 0);
    addControl({"whiteBalance", tr("White balance"), tr("The colour temperature of the light")},
               CameraControl::WhiteBalance, {1000, 40000, 100, 0, tr(" K")}, 5000);
    showWhile(cameraIs({CameraKind::Rtsp, CameraKind::Gstreamer}));
    addRemark(
        tr("Exposure, gain and white balance cannot be reached from here. Lock them in the camera's own settings, "
           "or in the pipeline."));
}

/// Locking takes the value that the camera has, so that the picture stays as it is.
void DevicePanel::addControl(const Caption& caption, CameraControl control, const Range& range, double usual) {
    const auto setting = [control](Project& project) -> std::optional<double>& {
        return settingOf(cameraField().in(project).controls, control);
    };
    const auto actual = [this, control] { return settingOf(watch_.status().cameraState.values, control); };
    auto* box = new NumberBox(range);
    auto* lock = new QCheckBox(tr("Lock"));
    auto* remark = new QLabel;
    const QString step = tr("Change %1").arg(caption.label);
    connect(box, &NumberBox::valueChanged, this, [this, step, setting](double value) {
        document().continueGesture(step, [&](Project& project) { setting(project) = value; });
    });
    connect(box, &NumberBox::editingFinished, &document(), &Document::endGesture);
    connect(lock, &QCheckBox::clicked, this, [this, step, setting, box](bool locked) {
        document().edit(
            step, [&](Project& project) { setting(project) = locked ? std::optional(box->value()) : std::nullopt; });
    });
    const auto showState = [=, this] {
        const std::optional<double> told = actual();
        if (!lock->isChecked() && !box->hasFocus()) {
            box->display(told.value_or(usual));
        }
        const bool differs = told && std::abs(*told - box->value()) > 0.03 * std::abs(box->value()) + 0.01;
        if (isAutomatic(watch_.status().cameraState, control)) {
            remark->setText(tr("(auto)"));
        } else if (!told && watch_.status().camera.state == DeviceStatus::State::Running) {
            remark->setText(tr("(none)"));
        } else {
            remark->setText(differs ? tr("(%L1)").arg(*told, 0, 'g', 4) : QString());
        }
    };
    connect(&watch_, &DeviceWatch::looked, box, showState);
    remark->setFixedWidth(fontMetrics().horizontalAdvance(tr("(%L1)").arg(8888)));
    box->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    QWidget* row = inRow({box, lock, remark});
    row->setFocusProxy(box);
    lock->setObjectName(QString(caption.key) + "Lock");
    showWhile(cameraIs({CameraKind::V4l2, CameraKind::Firewire, CameraKind::Genicam, CameraKind::Simulated}));
    addRow(caption, row, [=](Project& project) {
        if (control == CameraControl::Exposure) {
            box->setSuffix(project.video.device->kind == CameraKind::Firewire ? QString() : tr(" ms"));
        }
        lock->setChecked(setting(project).has_value());
        box->display(setting(project).value_or(box->value()));
        showState();
    });
}

void DevicePanel::addSimulationRows() {
    showWhile(cameraIs({CameraKind::Simulated}));
    addButton({"adoptTruth", tr("Take the True Calibration"), tr("Skips the wizards, or shows what they should find")},
              [this] { document().edit(tr("Take the True Calibration"), adoptSimulatedTruth); });
    showWhile([](Project& project) {
        return cameraIs({CameraKind::Simulated})(project) && project.tracker && project.tracker->listens() &&
               project.tracker->protocol == TrackerDevice::Protocol::FreeD;
    });
    addFlag({"sendsFreeD", tr("The simulated head sends the FreeD"),
             tr("Otherwise the simulated camera looks where another program's FreeD says")},
            valueOf(cameraField() / &CameraDevice::simulation) / &SimulatedTruth::sendsFreeD);
}

} // namespace penumbra
