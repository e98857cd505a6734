#include "widgets/import/importer.h"
#include "widgets/inspectors/pages.h"
#include "widgets/window/commands.h"

namespace penumbra {
namespace {

QString describeFootage(const Video& video) {
    if (video.device) {
        return Pages::tr("The video comes from the camera in the Devices panel.");
    }
    if (!video.simulatedSite.empty()) {
        return Pages::tr("A simulated pan-tilt rig films %1. Drag the picture to turn its head.")
            .arg(toQString(video.simulatedSite.filename()));
    }
    if (!video.frames.empty()) {
        return Pages::tr("%n picture(s), starting with %1.", nullptr, static_cast<int>(video.frames.size()))
            .arg(toQString(video.frames.front().file.filename()));
    }
    return video.empty() ? Pages::tr("Choose the footage of the real place. The camera takes on its picture size.")
                         : Pages::tr("The footage is %1.").arg(toQString(video.file.filename()));
}

} // namespace

void Pages::chooseFootage(Form& form, const QString& name, const Video& footage) {
    Importer(form.document(), &form).useFootage(name, footage);
}

void Pages::fillVideo(Form& form) {
    form.addHeading(tr("Video"));
    form.addNote("footage", [](Project& project) { return describeFootage(project.video); });
    form.addButton({"connectCamera", tr("Connect a Camera and a Tracker…")},
                   [&form] { triggerCommand(form, "showDevices"); });
    form.addButton({"chooseVideo", tr("Choose a Still or a Video…")}, [&form] {
        const QString title = tr("Choose a Still or a Video");
        if (const Path file = FileChooser::open(&form, title, FileKind::Footage); !file.empty()) {
            chooseFootage(form, title, {.file = file});
        }
    });
    form.addButton({"chooseSequence", tr("Choose an Image Sequence…"), tr("Select all of its pictures")}, [&form] {
        const QString title = tr("Choose an Image Sequence");
        Video footage;
        for (const Path& file : FileChooser::openSeveral(&form, title, FileKind::Pictures)) {
            footage.frames.push_back({file});
        }
        if (!footage.empty()) {
            chooseFootage(form, title, footage);
        }
    });
    form.addButton({"chooseSimulated", tr("Film a Model with the Simulated Rig…"),
                    tr("The model needs colours, and glowing surfaces as its lamps")},
                   [&form] {
                       const QString title = tr("Choose a Site to Film");
                       if (const Path file = FileChooser::open(&form, title, FileKind::Model); !file.empty()) {
                           chooseFootage(form, title, {.simulatedSite = file});
                       }
                   });

    const auto video = wholeProject() / &Project::video;
    form.addHeading(tr("Format"));
    form.addChoice({"bayer", tr("Pixels"), tr("A raw mosaic is named by its top-left 2×2 pixels")},
                   video / &Video::bayer,
                   {tr("Colour"), tr("Bayer RGGB"), tr("Bayer BGGR"), tr("Bayer GRBG"), tr("Bayer GBRG")});
    form.addNumber({"framesPerSecond", tr("Frame rate"), tr("A video file brings its own")},
                   video / &Video::framesPerSecond, {1, 240, 1, 3, tr(" fps")});
    form.showWhile([](Project& project) { return !project.video.simulatedSite.empty(); });
    form.addSlider({"sensorNoise", tr("Sensor noise"), tr("Of the simulated camera, in 8-bit levels")},
                   video / &Video::simulatedNoise, {0, 64, 0.1, 1, {}, true});
}

} // namespace penumbra
