#pragma once

#include "projects/assets/asset_monitor.h"
#include "widgets/document/document.h"

#include <QTimer>

#include <future>

class QWidget;

namespace penumbra {

class LiveLoop;

/// Reloads the project's files when they change, and knows which are missing. It rests during a show or a wizard.
class AssetWatch : public QObject {
    Q_OBJECT

public:
    AssetWatch(Document& document, LiveLoop& live, QWidget* window);

    /// While this project is open, a change to the original replaces its copy, as a step of the history.
    void followOriginal(const Path& original, const Path& copy);

    /// The same for the models and the probe that a save has copied.
    void followOriginals(Project before, Project saved);

    /// Asks where a missing file is, or the first for an empty path, and finds the others from there.
    void relink(Path file);

    [[nodiscard]] const std::vector<Path>& missing() const { return missing_; }

    /// How often the files have been looked at.
    [[nodiscard]] int looks() const { return looks_; }

Q_SIGNALS:
    void missingChanged(const std::vector<Path>& files);
    void done(const QString& message);

private:
    void tick();
    void reload(const std::vector<Path>& changed);

    Document& document_;
    LiveLoop& live_;
    QWidget* window_;
    std::map<Path, Path> copies_; ///< by their originals
    std::vector<Path> missing_;
    int looks_ = 0;
    QTimer timer_;
    AssetMonitor monitor_; ///< belongs to `looking_` while that runs
    std::future<AssetMonitor::News> looking_;
};

} // namespace penumbra
