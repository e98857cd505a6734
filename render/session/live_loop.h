#pragma once

#include "render/session/live_engine.h"
#include "render/session/stopwatch.h"

#include <QObject>

#include <condition_variable>
#include <future>
#include <mutex>
#include <thread>

namespace penumbra {

struct LiveStatus {
    bool loading = false;
    QString step; ///< of the loading
    double fraction = 0;
    std::optional<Problem> problem; ///< why the picture is not up to date
    LoadedProject loaded;
    QString device;
};

/// Draws a project on a thread of its own. The newest request wins, and only the newest picture is kept.
/// Everything public belongs to the thread that made the loop, and its signals arrive there.
class LiveLoop : public QObject {
    Q_OBJECT

public:
    explicit LiveLoop(QObject* parent = nullptr);
    ~LiveLoop() override;

    /// Forgets everything that was loaded and drawn, and reads a validated project's files afresh.
    void start(const Project& project);

    /// Follows an edit of the project.
    void setProject(const Project& project);

    /// Reads again those of the models and the probe whose files have changed, and keeps the rest.
    void rereadChangedFiles();

    void changeControls(const std::function<void(LiveControls&)>& change);
    void seek(double seconds);

    /// The time of the animation, which the picture follows a little later.
    [[nodiscard]] double seconds() const;
    [[nodiscard]] LiveControls controls() const;

    /// For how long the loop's thread has been at work without a word; 0 while it rests.
    [[nodiscard]] double silentSeconds() const;

    [[nodiscard]] const LiveStatus& status() const { return shown_.status; }

    /// Null until the project has been drawn.
    [[nodiscard]] const std::shared_ptr<const LivePicture>& picture() const { return shown_.picture; }

    /// Whether `picture` and `status` answer the latest request.
    [[nodiscard]] bool upToDate() const;

Q_SIGNALS:
    void pictureChanged();
    void statusChanged();
    void controlsChanged();

private:
    using Clock = std::chrono::steady_clock;

    struct Request {
        std::shared_ptr<const Project> project;
        LiveControls controls;
        double seconds = 0;
        std::uint64_t serial = 0;
        std::uint64_t starts = 0;
    };

    struct Answer {
        LiveStatus status;
        std::shared_ptr<const LivePicture> picture;
        std::uint64_t serial = 0;
        std::uint64_t statusSerial = 0;
    };

    // With the mutex held.
    [[nodiscard]] double clockSeconds() const;
    void settleClock();
    void wake();
    void cancelLoadingIfStale();
    void postDelivery();

    // On the loop's thread.
    void run(const std::stop_token& stop);
    std::optional<Request> nextRequest(const std::stop_token& stop, std::uint64_t served,
                                       std::optional<Clock::time_point> nextFrame);
    LoadedProject load(LiveEngine& engine, const Request& request);
    void answer(const Request& request, const std::function<void(Answer&)>& change);
    void conclude(const Request& request, std::shared_ptr<const LivePicture> picture,
                  const std::optional<Problem>& problem);

    void deliver();

    mutable std::mutex mutex_;
    std::condition_variable_any requested_;
    Request request_;
    Stopwatch sinceClockSet_;
    Request loading_; ///< has a project only while that loads
    Stopwatch sinceLoadingBegan_;
    std::stop_source loadingStop_;
    std::optional<Stopwatch> sinceLastWord_; ///< only while a request is being served
    Answer answer_;
    bool deliveryPosted_ = false;

    Answer shown_;
    std::future<void> closingRig_;
    std::jthread thread_;
};

} // namespace penumbra
