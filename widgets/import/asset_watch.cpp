#include "widgets/import/asset_watch.h"

#include "projects/assets/asset_links.h"
#include "projects/assets/model_import.h"
#include "projects/assets/revisions.h"
#include "render/session/live_loop.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/window/task.h"

#include <QApplication>
#include <QWidget>

#include <set>

namespace penumbra {

AssetWatch::AssetWatch(Document& document, LiveLoop& live, QWidget* window)
    : QObject(window), document_(document), live_(live), window_(window) {
    connect(&timer_, &QTimer::timeout, this, &AssetWatch::tick);
    connect(&document, &Document::replaced, this, [this] { copies_.clear(); });
    timer_.start(400);
}

void AssetWatch::followOriginal(const Path& original, const Path& copy) {
    if (original != copy) {
        copies_[original] = copy;
    }
}

void AssetWatch::followOriginals(Project before, Project saved) {
    const std::vector<Path*> originals = assetPaths(before);
    const std::vector<Path*> copies = assetPaths(saved);
    for (std::size_t i = 0; i < std::min(originals.size(), copies.size()); ++i) {
        if (isModelFile(*originals[i]) || originals[i] == &before.environment.file) {
            followOriginal(*originals[i], *copies[i]);
        }
    }
}

void AssetWatch::tick() {
    const bool showing = std::ranges::any_of(
        QApplication::topLevelWidgets(), [](const QWidget* top) { return top->isVisible() && top->isFullScreen(); });
    if (showing || live_.controls().suspended || QApplication::activeModalWidget() != nullptr ||
        (looking_.valid() && looking_.wait_for(std::chrono::seconds(0)) != std::future_status::ready)) {
        return;
    }
    if (looking_.valid()) {
        AssetMonitor::News news = looking_.get();
        reload(news.changed);
        const std::vector<Path> assets = assetsOf(document_.project());
        const std::set<Path> used(assets.begin(), assets.end());
        std::erase_if(news.missing, [&](const Path& file) { return !used.contains(file); });
        if (std::exchange(missing_, news.missing) != news.missing) {
            Q_EMIT missingChanged(missing_);
        }
        ++looks_;
    }
    looking_ = std::async(std::launch::async, [this, project = document_.project(), copies = copies_] {
        std::vector<Path> files = assetsOf(project);
        for (const auto& [original, copy] : copies) {
            files.push_back(original);
        }
        return monitor_.look(files);
    });
}

void AssetWatch::reload(const std::vector<Path>& changed) {
    if (changed.empty()) {
        return;
    }
    const std::vector<Path> assets = assetsOf(document_.project());
    const std::set<Path> used(assets.begin(), assets.end());
    const Video video = document_.project().video;
    bool footage = false;
    Path reloaded;
    for (const Path& file : changed) {
        noteAssetChanged(file);
        if (const auto copy = copies_.find(file); copy != copies_.end() && used.contains(copy->second)) {
            document_.edit(tr("Update %1").arg(toQString(file.filename())),
                           [&](Project& project) { replaceAsset(project, copy->second, file); });
        } else if (!used.contains(file)) {
            continue;
        }
        reloaded = file;
        footage = footage || file == video.file || file == video.simulatedSite ||
                  std::ranges::count(video.frames, file, &VideoFrame::file) > 0;
    }
    if (!reloaded.empty()) {
        footage ? live_.start(document_.project()) : live_.rereadChangedFiles();
        Q_EMIT done(tr("%1 has changed, and is read again.").arg(toQString(reloaded.filename())));
    }
}

void AssetWatch::relink(Path file) {
    if (missing_.empty()) {
        return;
    }
    file = file.empty() ? missing_.front() : file;
    const QString name = toQString(file.filename());
    const QString title = tr("Find %1").arg(name);
    const Path found =
        FileChooser::open(window_, title, tr("Files of its kind (*%1)").arg(toQString(file.extension())));
    Project relinked = document_.project();
    int count = 0;
    if (!found.empty() &&
        Task::run(window_, title, [&](const Progress&) { count = relinkAssets(relinked, file, found); })) {
        document_.edit(tr("Relink %1").arg(name), [&](Project& project) { project = relinked; });
        Q_EMIT done(count == 1 ? tr("%1 was found.").arg(name)
                               : tr("%1 was found, and %2 more with it.").arg(name).arg(count - 1));
    }
}

} // namespace penumbra
