#include "widgets/import/drop_target.h"

#include "projects/assets/dropped_files.h"
#include "projects/records/showcase.h"
#include "widgets/import/importer.h"
#include "widgets/window/task.h"
#include "widgets/window/theme.h"

#include <QDropEvent>
#include <QLabel>
#include <QMimeData>
#include <QUrl>

namespace penumbra {
namespace {

std::vector<Path> localFilesIn(const QMimeData& data) {
    std::vector<Path> files;
    for (const QUrl& url : data.urls()) {
        if (url.isLocalFile()) {
            files.push_back(toPath(url.toLocalFile()));
        }
    }
    return files;
}

void refuseVideoAndProbe(const DroppedFiles& dropped) {
    const Video& footage = dropped.footage;
    const Path video = footage.frames.empty() ? footage.file : footage.frames.front().file;
    if (const Path& file = video.empty() ? dropped.probe : video; !file.empty()) {
        throw InputError(file, DropTarget::tr("A showcase has no video and no light probe."),
                         DropTarget::tr("Drop only models here, or start a project of another kind."));
    }
}

} // namespace

DropTarget::DropTarget(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window),
      hint_(new QLabel(tr("Drop models, a light probe, footage or a project"), window)) {
    hint_->setAlignment(Qt::AlignCenter);
    hint_->setAttribute(Qt::WA_TransparentForMouseEvents);
    hint_->setStyleSheet(
        QString("background: rgba(20, 20, 20, 150); color: white; font-size: 16pt; border: 3px dashed %1;")
            .arg(theme::accent.name()));
    hint_->hide();
    window->setAcceptDrops(true);
    window->installEventFilter(this);
}

bool DropTarget::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::DragLeave) {
        hint_->hide();
    }
    auto* drag = dynamic_cast<QDropEvent*>(event);
    if (drag == nullptr) {
        return false;
    }
    const std::vector<Path> files = localFilesIn(*drag->mimeData());
    if (files.empty() || window_->isFullScreen()) {
        return false;
    }
    // Never the proposed action: after a move, a file manager would delete the file.
    drag->setDropAction(Qt::CopyAction);
    drag->accept();
    hint_->setGeometry(window_->rect());
    hint_->raise();
    hint_->setVisible(event->type() != QEvent::Drop);
    if (event->type() == QEvent::Drop) {
        // The program that it came from waits until this returns.
        QMetaObject::invokeMethod(this, [this, files] { take(files); }, Qt::QueuedConnection);
    }
    return true;
}

void DropTarget::take(const std::vector<Path>& paths) {
    DroppedFiles dropped;
    const auto sort = [&, showcase = isShowcase(document_.project())](const Progress& progress) {
        dropped = sortDroppedFiles(paths, progress);
        if (showcase) {
            refuseVideoAndProbe(dropped);
        }
    };
    if (!Task::run(window_, tr("Import"), sort)) {
        return;
    }
    if (!dropped.project.empty()) {
        Q_EMIT projectDropped(dropped.project);
        return;
    }
    Importer importer(document_, window_);
    if (!dropped.footage.empty() && importer.useFootage(tr("Change the Video"), dropped.footage)) {
        document_.select({Part::Video});
        Q_EMIT done(tr("The footage is now the project's video."));
    }
    if (!dropped.probe.empty()) {
        document_.edit(tr("Change the Light Probe"),
                       [&](Project& project) { project.environment.file = dropped.probe; });
        document_.select({Part::Probe});
        Q_EMIT done(
            tr("%1 is now the light probe. Check where it was taken.").arg(toQString(dropped.probe.filename())));
    }
    const Part proposed = document_.selection().part == Part::Real ? Part::Real : Part::Virtual;
    for (const Path& model : dropped.models) {
        importer.importModel(model, proposed);
    }
}

} // namespace penumbra
