#include "calibration/sky/daylight_edits.h"
#include "capture/devices/consent.h"
#include "widgets/wizards/daylight/sky_camera_page.h"

namespace penumbra {
namespace {

/// The choices after these are the kinds of device.
enum SkyChoice { NoSky = -3, FiledSkyChoice, SimulatedSkyChoice };

Field<SkyCamera> skyCameraField() {
    return valueOf(
        Field<std::optional<SkyCamera>>{[](Project& project) -> auto& { return project.daylight.edit().skyCamera; }});
}

int skyChoiceOf(Project& project) {
    const std::optional<SkyCamera> camera = daylightSetupOf(project).skyCamera;
    if (!camera) {
        return NoSky;
    }
    return camera->device      ? static_cast<int>(camera->device->kind)
           : camera->simulated ? SimulatedSkyChoice
                               : FiledSkyChoice;
}

/// The calibration stays, since a camera is often calibrated from its files and then connected.
void chooseSky(Project& project, int choice) {
    if (choice == NoSky) {
        project.daylight.edit().skyCamera.reset();
    } else if (choice != skyChoiceOf(project)) {
        SkyCamera& camera = skyCameraField().in(project);
        camera.file.clear();
        camera.simulated = choice == SimulatedSkyChoice;
        camera.device =
            choice >= 0 ? std::optional(CameraDevice{.kind = static_cast<CameraDevice::Kind>(choice)}) : std::nullopt;
    }
}

std::optional<Connection> skyConnectionOf(const Project& project) {
    const std::optional<CameraDevice> device = daylightSetupOf(project).skyCamera.value_or(SkyCamera()).device;
    return device ? Connection::of(*device) : std::nullopt;
}

void agreeToSkyConnection(const Project& project) {
    if (const std::optional<Connection> connection = skyConnectionOf(project)) {
        connection->agree();
    }
}

} // namespace

void DaylightSkyPage::addSourceRows() {
    form().addChoice({"skySource", tr("Source")}, {skyChoiceOf, chooseSky},
                     {tr("No sky camera"), tr("A picture or a video file"), tr("USB or capture card (V4L2)"),
                      tr("Network (RTSP)"), tr("GStreamer pipeline"), tr("FireWire"), tr("GenICam (GigE, USB3)"),
                      tr("Simulated")},
                     {NoSky, FiledSkyChoice, 0, 1, 2, 3, 4, SimulatedSkyChoice});
    form().showWhile([](Project& edited) { return skyChoiceOf(edited) == FiledSkyChoice; });
    form().addFile({"skyFile", tr("File"), tr("Choose the Sky Camera's File")}, skyCameraField() / &SkyCamera::file,
                   FileKind::Footage);

    form().showWhile([](Project& edited) { return skyChoiceOf(edited) >= 0; });
    const Field<std::string> address = valueOf(skyCameraField() / &SkyCamera::device) / &CameraDevice::address;
    form().addText({"skyAddress", tr("Address"),
                    tr("A device's file, number or name, a URL or a pipeline, as in the Devices panel")},
                   {[address](Project& edited) { return QString::fromStdString(address.in(edited)); },
                    [address](Project& edited, const QString& text) {
                        address.in(edited) = text.toStdString();
                        // What the user types, the user has agreed to.
                        agreeToSkyConnection(edited);
                    }});

    form().showWhile([](Project& edited) {
        const std::optional<Connection> connection = skyConnectionOf(edited);
        return connection && !connection->agreed();
    });
    form().addNote("skyWish", [](Project& edited) {
        const std::optional<Connection> connection = skyConnectionOf(edited);
        return connection ? tr("The project wants to %1.").arg(connection->description()) : QString();
    });
    addButton({"allowSky", tr("Allow"), tr("Only if you trust whoever made the project")}, [this] {
        agreeToSkyConnection(project());
        refreshSoon();
    });

    form().showWhile([](Project& edited) { return skyChoiceOf(edited) != NoSky; });
    form().addNumber({"skyHorizon", tr("Sky begins at"),
                      tr("Below this height are trees and roofs, and the sky is continued from above")},
                     skyCameraField() / &SkyCamera::horizonDeg, {0, 60, 1, 0, tr("°")});
}

} // namespace penumbra
