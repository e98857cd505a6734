#include "render/session/footage_size.h"
#include "render/show/cue_player.h"
#include "widgets/export/range_dialog.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/report/report.h"
#include "widgets/showcase/offer.h"
#include "widgets/window/commands.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/task.h"

#include <QInputDialog>

namespace penumbra {

void FileMenu::addExports() {
    addAction(
        command(this, "exportPicture", tr("Export &Picture…"), Qt::CTRL | Qt::Key_E, [this] { exportPicture(); }));
    addAction(command(this, "exportVideo", tr("Export &Video…"), {}, [this] { exportVideo(); }));
    QAction* frames = command(this, "exportFrames", tr("Export &Frames…"), {}, [this] {
        const QString title = tr("Export Frames");
        exportRender(title, {.output = FileChooser::saveFolder(window_, title, tr("frames"))});
    });
    addAction(frames);
    frames->setVisible(false);
    connect(&document_, &Document::changed, frames,
            [this, frames] { frames->setVisible(!document_.project().video.frames.empty()); });
    addAction(command(this, "exportRange", tr("Export a Ran&ge of Frames…"), {}, [this] { exportRange(); }));
    addAction(command(this, "exportLayers", tr("Export La&yers for Compositing…"), {}, [this] {
        const double seconds = live_.picture() ? live_.picture()->seconds : 0;
        const QString title = tr("Export Layers");
        const QStringList kinds{tr("OpenEXR with layers (*.exr)")};
        exportRender(title, {.output = FileChooser::save(window_, title, kinds, tr("layers")).first,
                             .startSeconds = seconds,
                             .layers = true});
    }));
    for (const char* name : {"exportRange", "exportLayers"}) {
        offerOutsideShowcase(findChild<QAction*>(name), document_);
    }
    addAction(command(this, "exportScene", tr("Export S&cene File…"), {}, [this] { exportSceneFile(); }));
    addAction(command(this, "exportReport", tr("Export a &Hand-over Report…"), {}, [this] { exportReport(); }));
}

void FileMenu::exportSceneFile() {
    commitTyping();
    const QString title = tr("Export Scene File");
    const Path file = FileChooser::save(window_, title, FileKind::Scene, suggestedName());
    const Project project = document_.project();
    if (!file.empty() && Task::run(window_, title, [&](const Progress&) { exportScene(project, file); })) {
        Q_EMIT done(tr("Exported to %1").arg(toQString(file)));
    }
}

void FileMenu::exportReport() {
    commitTyping();
    const QString title = tr("Export a Hand-over Report");
    const Path file =
        FileChooser::save(window_, title, QStringList{tr("PDF documents (*.pdf)")}, suggestedName()).first;
    const auto write = [&, project = document_.project(), name = document_.title()](const Progress& progress) {
        Report::write(project, name, file, progress);
    };
    if (!file.empty() && Task::runAlone(window_, live_, title, write)) {
        Q_EMIT done(tr("Exported to %1").arg(toQString(file)));
    }
}

void FileMenu::exportPicture() {
    // The moment that was on screen when the user asked, not when the dialog closed.
    const double seconds = live_.picture() ? live_.picture()->seconds : 0;
    const QString title = tr("Export Picture");
    exportRender(title, {.output = FileChooser::save(window_, title, FileKind::PictureOutput, tr("picture")),
                         .startSeconds = seconds});
}

void FileMenu::exportVideo() {
    const QString title = tr("Export Video");
    RenderOptions options;
    if (live_.status().loaded.footageSeconds == 0) {
        bool accepted = false;
        options.seconds = QInputDialog::getDouble(window_, title, tr("Length in seconds:"),
                                                  RenderOptions::defaultSeconds, 0.1, 86'400, 1, &accepted);
        if (!accepted) {
            return;
        }
    }
    options.output = FileChooser::save(window_, title, FileKind::VideoOutput, tr("video"));
    exportRender(title, options);
}

void FileMenu::exportRange() {
    const Video video = document_.project().video;
    int length = 0;
    if (!Task::run(window_, tr("Export"), [&](const Progress& progress) { length = footageLength(video, progress); })) {
        return;
    }
    RangeDialog dialog(document_.source(), length, window_);
    if (dialog.exec() == QDialog::Accepted) {
        exportRender(dialog.windowTitle(), dialog.withChosenOutput());
    }
}

void FileMenu::exportRender(const QString& title, const RenderOptions& options) {
    if (options.output.empty()) {
        return;
    }
    commitTyping();
    RenderOptions asOnScreen = options;
    asOnScreen.turn = live_.controls().turn;
    asOnScreen.showcaseView = live_.controls().showcase.view;
    asOnScreen.view = options.layers ? View::Composite : live_.controls().view;
    const Project project = document_.project();
    if (const std::shared_ptr<const CuePlayer> previewed = live_.controls().cues; previewed && previewed->cue() >= 0) {
        asOnScreen.objects = objectsInCue(project, previewed->cue());
    }
    const auto work = [&](const Progress& progress) {
        Warnings alreadyListed;
        renderToFile(project, asOnScreen, alreadyListed, progress);
    };
    if (Task::runAlone(window_, live_, title, work)) {
        Q_EMIT done(tr("Exported to %1").arg(toQString(options.output)));
    }
}

} // namespace penumbra
