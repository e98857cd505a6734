#pragma once

#include "render/show/show_log.h"
#include "render/show/show_recorder.h"

#include <QTimer>

#include <future>
#include <list>

namespace penumbra {

/// A show's screenshots and recordings. They are named by the time and written in the background, and the log says how
/// each ended. What is still being written is finished on destruction.
class ShowOutput : public QObject {
    Q_OBJECT

public:
    explicit ShowOutput(ShowLog& log);
    ~ShowOutput() override;

    /// Among the user's pictures.
    static Path defaultFolder();

    void setFolder(const Path& folder) { folder_ = folder; }
    [[nodiscard]] const Path& folder() const { return folder_; }

    void takeScreenshot(std::shared_ptr<const Frame> picture);

    void startRecording(std::shared_ptr<const Frame> first, double framesPerSecond);
    void record(std::shared_ptr<const Frame> picture);
    void stopRecording();
    [[nodiscard]] bool recording() const { return recorder_ != nullptr; }

    /// Whether any file is not yet whole.
    [[nodiscard]] bool busy() const { return recorder_ || !closing_.empty() || !screenshots_.empty(); }

private:
    Path newFile(const char* extension);
    void collect();

    ShowLog& log_;
    Path folder_ = defaultFolder();
    QString lastStamp_;
    int filesOfStamp_ = 0;
    std::unique_ptr<ShowRecorder> recorder_;
    std::list<std::unique_ptr<ShowRecorder>> closing_;
    std::list<std::future<QString>> screenshots_; ///< each gives its line of the log
    QTimer collecting_;
};

} // namespace penumbra
