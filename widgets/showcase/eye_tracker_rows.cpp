#include "capture/devices/consent.h"
#include "capture/devices/device_choices.h"
#include "render/session/live_loop.h"
#include "render/showcase/live/showcase_pictures.h"
#include "widgets/forms/wrapped_text.h"
#include "widgets/showcase/showcase_pages.h"

namespace penumbra {
namespace {

/// Whoever types an address agrees to its being opened.
template <class T>
Binding<T> agreedIn(const Field<TrackerDevice>& tracker, const Binding<T>& binding) {
    return {binding.get, [tracker, set = binding.set](Project& project, const T& value) {
                set(project, value);
                if (const std::optional<Connection> connection = Connection::of(tracker.in(project))) {
                    connection->agree();
                }
            }};
}

TrackerDevice trackerOnFreePort(const Showcase& showcase) {
    TrackerDevice tracker;
    while (std::ranges::any_of(showcase.observers, [&](const Observer& other) {
        return other.tracker && other.tracker->port == tracker.port;
    })) {
        ++tracker.port;
    }
    return tracker;
}

QString trackedPlace(const LiveLoop& live, int observer) {
    const ShowcasePictures* pictures = live.picture() ? live.picture()->showcase.get() : nullptr;
    if (pictures != nullptr && observer >= 0 && observer < std::ssize(pictures->trackedEyes)) {
        if (const std::optional<Vec3d>& eye = pictures->trackedEyes[observer]) {
            return ShowcasePages::tr("Last seen at %L1, %L2, %L3 m.")
                .arg(eye->x(), 0, 'f', 3)
                .arg(eye->y(), 0, 'f', 3)
                .arg(eye->z(), 0, 'f', 3);
        }
    }
    return ShowcasePages::tr("No position has arrived yet.");
}

} // namespace

void ShowcasePages::addTrackerRows(Form& form, const Field<Observer>& observer, LiveLoop& live) {
    using Link = TrackerDevice::Link;
    const Field<TrackerDevice> tracker{
        [observer](Project& project) -> TrackerDevice& { return observer.in(project).tracker.edit(); }};
    const auto trackedAnd = [observer](const std::function<bool(const TrackerDevice&)>& holds) {
        return [observer, holds](Project& project) {
            return observer.in(project).tracker && holds(*observer.in(project).tracker);
        };
    };
    const auto tracked = trackedAnd([](const TrackerDevice&) { return true; });
    form.addSwitchedSection({"tracked", tr("Tracked by FreeD"), tr("Its X, Y and Z replace the eye's position")},
                            {tracked, [observer](Project& project, bool on) {
                                 const TrackerDevice fresh = trackerOnFreePort(showcaseOf(project));
                                 observer.in(project).tracker = on ? Record(fresh) : Record<TrackerDevice>();
                             }});
    form.addChoice(
        {"eyeLink", tr("Link")},
        {[tracker](Project& project) { return static_cast<int>(tracker.in(project).link); },
         [tracker](Project& project, int link) { chooseLink(tracker.in(project), static_cast<Link>(link)); }},
        {tr("UDP"), tr("Serial"), tr("TCP")});
    form.addText(
        {"eyeAddress", tr("Address"),
         tr("For UDP one of this computer's: 127.0.0.1 hears only its own programs, and 0.0.0.0 every network. "
            "For TCP the tracker's. Or a serial port, such as /dev/ttyUSB0")},
        agreedIn<QString>(
            tracker,
            {[tracker](Project& project) { return QString::fromStdString(tracker.in(project).address); },
             [tracker](Project& project, const QString& text) { tracker.in(project).address = text.toStdString(); }}));
    form.showWhile(trackedAnd([](const TrackerDevice& device) { return device.link != Link::Serial; }));
    form.addNumber({"eyePort", tr("Port"), tr("Each observer needs one of its own")},
                   agreedIn<double>(tracker, tracker / &TrackerDevice::port), {0, 65535, 1, 0});
    form.showWhile(trackedAnd([](const TrackerDevice& device) { return device.link == Link::Serial; }));
    form.addNumber({"eyeBaud", tr("Baud")}, tracker / &TrackerDevice::baud, {1200, 4e6, 1200, 0});
    form.showWhile(tracked);
    form.addNumber({"eyeNumber", tr("Camera no."), tr("Packets with other numbers are ignored")},
                   {[tracker](Project& project) { return tracker.in(project).cameraNumber.value_or(-1); },
                    [tracker](Project& project, double number) {
                        tracker.in(project).cameraNumber = number < 0 ? std::nullopt : std::optional(qRound(number));
                    }},
                   {-1, 255, 1, 0});
    form.findChild<NumberBox*>("eyeNumber")->setSpecialValueText(tr("The first that is heard"));
    const auto head = valueOf(observer / &Observer::camera / &Camera::head);
    form.addVector({"eyeOrigin", tr("Its origin"), tr("Where the tracker's 0, 0, 0 lies in the showcase, in metres")},
                   head / &Head::position, metres());
    form.addNumber({"eyeHeading", tr("Its heading"), tr("How far the tracker's Y is turned from north, clockwise")},
                   head / &Head::panZeroDeg, {-360, 360, 1, 2, tr("°")});

    auto* place = new WrappedText;
    form.addRow({"eyePlace"}, place, [place, &form, &live](Project&) {
        place->display(trackedPlace(live, form.document().selection().index));
    });
    QObject::connect(&live, &LiveLoop::pictureChanged, place, [place, &form, &live] {
        if (place->isVisible()) {
            place->display(trackedPlace(live, form.document().selection().index));
        }
    });

    form.showWhile(trackedAnd([](const TrackerDevice& device) {
        const std::optional<Connection> connection = Connection::of(device);
        return connection && !connection->agreed();
    }));
    form.addNote("eyeWish", [tracker](Project& project) {
        const std::optional<Connection> connection = Connection::of(tracker.in(project));
        return tr("The project wants to %1.").arg(connection ? connection->description() : QString());
    });
    form.addButton({"allowEyeTracker", tr("Allow"), tr("Only if you trust whoever made the project")},
                   [&form, tracker] {
                       Project scratch = form.document().project();
                       if (const std::optional<Connection> connection = Connection::of(tracker.in(scratch))) {
                           connection->agree();
                       }
                       form.refresh();
                   });
    form.showWhile({});
}

} // namespace penumbra
