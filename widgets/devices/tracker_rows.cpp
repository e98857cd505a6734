#include "capture/devices/device_choices.h"
#include "widgets/devices/device_panel.h"

namespace penumbra {
namespace {

using TrackerProtocol = TrackerDevice::Protocol;
using TrackerLink = TrackerDevice::Link;

Field<TrackerDevice> trackerField() {
    return {[](Project& project) -> TrackerDevice& { return project.tracker.edit(); }};
}

bool mayHaveTracker(Project& project) {
    return project.video.device && project.video.device->kind != CameraDevice::Kind::Recording;
}

/// Holds only of a tracker at the end of a real link.
Form::Condition wiredTracker(const std::function<bool(const TrackerDevice&)>& holds) {
    return [holds](Project& project) {
        return mayHaveTracker(project) && project.tracker && project.tracker->protocol != TrackerProtocol::Simulated &&
               holds(*project.tracker);
    };
}

Form::Condition trackerSpeaks(const QList<TrackerProtocol>& protocols) {
    return wiredTracker([protocols](const TrackerDevice& tracker) { return protocols.contains(tracker.protocol); });
}

/// `absent` stands for no number.
Binding<double> cameraNumberOr(int absent) {
    return {[absent](Project& project) { return project.tracker->cameraNumber.value_or(absent); },
            [absent](Project& project, double number) {
                project.tracker.edit().cameraNumber = number == absent ? std::nullopt : std::optional(qRound(number));
            }};
}

} // namespace

void DevicePanel::addTrackerRows() {
    showWhile(mayHaveTracker);
    addHeading(tr("Tracker"));
    const Binding<int> protocol{
        [](Project& project) { return project.tracker ? static_cast<int>(project.tracker->protocol) : -1; },
        [](Project& project, int index) {
            chooseTracker(project, index < 0 ? std::nullopt : std::optional(static_cast<TrackerProtocol>(index)));
        }};
    addChoice({"trackerProtocol", tr("Protocol")}, protocol,
              {tr("None: a fixed camera"), tr("FreeD"), tr("VISCA"), tr("Lines of encoder counts"), tr("Simulated")},
              {-1, 0, 1, 2, 3});
    addTrackerLink();
    addTrackerScale();
}

void DevicePanel::addTrackerLink() {
    const Binding<int> link{
        [](Project& project) { return static_cast<int>(project.tracker->link); },
        [](Project& project, int index) { chooseLink(project.tracker.edit(), static_cast<TrackerLink>(index)); }};
    showWhile(trackerSpeaks({TrackerProtocol::FreeD, TrackerProtocol::Encoders}));
    addChoice({"trackerLink", tr("Link")}, link, {tr("UDP"), tr("Serial"), tr("TCP")});
    showWhile(trackerSpeaks({TrackerProtocol::Visca}));
    addChoice({"trackerLink", tr("Link")}, link, {tr("Plain UDP"), tr("Serial"), tr("TCP"), tr("Sony over IP")});

    const Binding<QString> address = addressIn(trackerField() / &TrackerDevice::address);
    const auto isSerial = [](const TrackerDevice& tracker) { return tracker.link == TrackerLink::Serial; };
    showWhile(wiredTracker(&TrackerDevice::listens));
    addAddress({"trackerAddress", tr("Listen on"),
                tr("An address of this computer: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network")},
               address, "127.0.0.1", ownAddresses);
    showWhile(wiredTracker([=](const TrackerDevice& tracker) { return !tracker.listens() && !isSerial(tracker); }));
    addAddress({"trackerAddress", tr("Address"), tr("Of the head")}, address, "192.168.0.100");
    showWhile(wiredTracker(std::not_fn(isSerial)));
    addNumber({"trackerPort", tr("Port")}, agreeing<double>(trackerField() / &TrackerDevice::port), {0, 65535, 1, 0});
    showWhile(wiredTracker(isSerial));
    addAddress({"trackerAddress", tr("Serial port")}, address, "/dev/ttyUSB0", serialPortFiles);
    const QList<int> rates{1200,   2400,   4800,   9600,   19200,  38400,  57600,
                           115200, 230400, 460800, 500000, 921600, 1000000};
    QStringList rateNames;
    for (const int rate : rates) {
        rateNames << QString::number(rate);
    }
    addChoice({"baud", tr("Baud")}, trackerField() / &TrackerDevice::baud, rateNames, rates);
}

void DevicePanel::addTrackerScale() {
    const auto tracker = trackerField();
    showWhile(trackerSpeaks({TrackerProtocol::FreeD}));
    addNumber({"cameraNumber", tr("Camera no."), tr("Other cameras' packets are ignored")}, cameraNumberOr(-1),
              {-1, 255, 1, 0});
    findChild<NumberBox*>("cameraNumber")->setSpecialValueText(tr("The first that is heard"));
    addFlag({"usesPosition", tr("X, Y and Z move the camera")}, tracker / &TrackerDevice::usesPosition);
    showWhile(trackerSpeaks({TrackerProtocol::Visca}));
    addNumber({"viscaAddress", tr("Head no."), tr("Its place in a serial chain")}, cameraNumberOr(1), {1, 7, 1, 0});
    showWhile(trackerSpeaks({TrackerProtocol::Visca, TrackerProtocol::Encoders}));
    addNumbers({"countsPerTurn", tr("Counts a turn"), tr("Of pan and of tilt, in 360 degrees; see the head's manual")},
               {tracker / &TrackerDevice::panCountsPerTurn, tracker / &TrackerDevice::tiltCountsPerTurn},
               {4, 1e10, 1, 2});
    showWhile(wiredTracker([](const TrackerDevice&) { return true; }));
    addFlag({"panReversed", tr("Reverse pan"), tr("The reading must grow as the camera turns right")},
            tracker / &TrackerDevice::panReversed);
    addFlag({"tiltReversed", tr("Reverse tilt"), tr("The reading must grow as the camera turns up")},
            tracker / &TrackerDevice::tiltReversed);
}

} // namespace penumbra
