#include "render/session/live_loop.h"

#include "render/gl/headless_context.h"

#include <utility>

namespace penumbra {
namespace {

/// A quick load is left to finish even when it is out of date, or a drag would never show a picture.
constexpr double quickLoadMs = 150;

std::chrono::microseconds framePeriod(const Project& project) {
    const double framesPerSecond = std::max(project.settings.targetFps, project.video.framesPerSecond);
    return std::chrono::microseconds(static_cast<std::int64_t>(1e6 / framesPerSecond));
}

/// For a warning that comes and goes while a project runs. Returns whether the list has changed.
bool replaceWarning(Warnings& warnings, const std::optional<Problem>& before, const std::optional<Problem>& now) {
    const bool removed = before && before != now && std::erase(warnings, *before) > 0;
    const bool added = now && std::ranges::count(warnings, *now) == 0;
    if (added) {
        warnings.push_back(*now);
    }
    return removed || added;
}

} // namespace

LiveLoop::LiveLoop(QObject* parent) : QObject(parent), thread_([this](const std::stop_token& stop) { run(stop); }) {}

LiveLoop::~LiveLoop() {
    thread_.request_stop();
    const std::scoped_lock lock(mutex_);
    request_.project.reset();
    loadingStop_.request_stop();
}

void LiveLoop::start(const Project& project) {
    // This leaves the devices to the engine, which closes them before it opens them again.
    shown_.status.loaded.rig.reset();
    {
        const std::scoped_lock lock(mutex_);
        request_.project = std::make_shared<Project>(project);
        ++request_.starts;
        settleClock();
        answer_ = {.status = {.loading = true, .step = tr("Preparing the scene"), .device = answer_.status.device},
                   .statusSerial = answer_.statusSerial + 1};
        loadingStop_.request_stop();
        wake();
    }
    deliver();
}

void LiveLoop::setProject(const Project& project) {
    const std::scoped_lock lock(mutex_);
    if (!request_.project || *request_.project != project) {
        request_.project = std::make_shared<Project>(project);
        wake();
    }
}

void LiveLoop::rereadChangedFiles() {
    const std::scoped_lock lock(mutex_);
    if (request_.project) {
        // The engine prepares whenever it meets a project at another address.
        request_.project = std::make_shared<Project>(*request_.project);
        wake();
    }
}

void LiveLoop::changeControls(const std::function<void(LiveControls&)>& change) {
    LiveControls changed = controls();
    change(changed);
    {
        const std::scoped_lock lock(mutex_);
        if (changed == request_.controls) {
            return;
        }
        settleClock();
        request_.controls = changed;
        wake();
    }
    Q_EMIT controlsChanged();
}

void LiveLoop::seek(double seconds) {
    const std::scoped_lock lock(mutex_);
    request_.seconds = seconds;
    sinceClockSet_ = {};
    wake();
}

LiveControls LiveLoop::controls() const {
    const std::scoped_lock lock(mutex_);
    return request_.controls;
}

double LiveLoop::seconds() const {
    const std::scoped_lock lock(mutex_);
    return clockSeconds();
}

double LiveLoop::silentSeconds() const {
    const std::scoped_lock lock(mutex_);
    return sinceLastWord_ ? sinceLastWord_->ms() / 1000 : 0;
}

bool LiveLoop::upToDate() const {
    const std::scoped_lock lock(mutex_);
    return shown_.serial == request_.serial;
}

double LiveLoop::clockSeconds() const {
    const bool running =
        request_.controls.playing && !request_.controls.suspended && answer_.status.loaded.changesWithTime;
    return request_.seconds + (running ? sinceClockSet_.ms() / 1000 : 0);
}

/// Comes before any change to what decides whether the clock runs.
void LiveLoop::settleClock() {
    request_.seconds = clockSeconds();
    sinceClockSet_ = {};
}

void LiveLoop::wake() {
    ++request_.serial;
    cancelLoadingIfStale();
    requested_.notify_one();
}

void LiveLoop::cancelLoadingIfStale() {
    const bool stale = loading_.project != request_.project || request_.controls.suspended ||
                       loading_.controls.compareWith != request_.controls.compareWith;
    if (loading_.project && stale && sinceLoadingBegan_.ms() > quickLoadMs) {
        loadingStop_.request_stop();
    }
}

void LiveLoop::run(const std::stop_token& stop) {
    std::optional<HeadlessContext> context;
    std::unique_ptr<LiveEngine> engine;
    Request served;
    bool running = false;
    std::optional<Clock::time_point> nextFrame;
    while (std::optional<Request> request = nextRequest(stop, served.serial, nextFrame)) {
        const Clock::time_point began = Clock::now();
        if (request->starts != served.starts) {
            engine.reset();
        }
        served = *request;
        bool fading = false;
        try {
            if (!engine || engine->needsPreparing(served.project, served.controls)) {
                // What failed to load is tried again at the next request, not at every frame.
                running = false;
                if (!context) {
                    context.emplace();
                }
                if (!engine) {
                    engine = std::make_unique<LiveEngine>();
                }
                running = load(*engine, served).changesWithTime;
            }
            auto drawn = std::make_shared<LivePicture>(engine->draw(served.seconds, served.controls));
            fading = drawn->fading;
            conclude(served, std::move(drawn), {});
        } catch (const Cancelled&) {
            // The request that cancelled this one may have been taken back since, so it is served in any case.
            served.serial = 0;
        } catch (const InputError& error) {
            conclude(served, nullptr, error.problem());
        } catch (const std::exception& error) {
            // The context goes too, since it is of no use after the graphics card has been reset.
            engine.reset();
            context.reset();
            running = false;
            conclude(served, nullptr,
                     Problem{{},
                             tr("The renderer failed: %1").arg(QString::fromUtf8(error.what())),
                             tr("Undo the last change, or lower the quality.")});
        }
        nextFrame = fading || (running && served.controls.playing) ? std::optional(began + framePeriod(*served.project))
                                                                   : std::nullopt;
    }
}

std::optional<LiveLoop::Request> LiveLoop::nextRequest(const std::stop_token& stop, std::uint64_t served,
                                                       std::optional<Clock::time_point> nextFrame) {
    std::unique_lock lock(mutex_);
    loading_ = {};
    sinceLastWord_.reset();
    if (nextFrame) {
        requested_.wait_until(lock, stop, *nextFrame, [&] { return request_.serial != served; });
    }
    const auto due = [&] {
        // No load follows one that a suspension has cancelled, or has kept from starting.
        if (request_.controls.suspended && std::exchange(answer_.status.loading, false)) {
            ++answer_.statusSerial;
            postDelivery();
        }
        return request_.project && !request_.controls.suspended && (nextFrame || request_.serial != served);
    };
    if (!requested_.wait(lock, stop, due) || stop.stop_requested()) {
        return std::nullopt;
    }
    loadingStop_ = {};
    sinceLastWord_.emplace();
    Request request = request_;
    request.seconds = clockSeconds();
    return request;
}

LoadedProject LiveLoop::load(LiveEngine& engine, const Request& request) {
    Progress progress;
    progress.listener = [&](const QString& step, double fraction) {
        answer(request, [&](Answer& next) {
            next.status.loading = true;
            next.status.step = step;
            next.status.fraction = fraction;
            ++next.statusSerial;
            cancelLoadingIfStale();
        });
    };
    {
        const std::scoped_lock lock(mutex_);
        loading_ = request;
        sinceLoadingBegan_ = {};
        progress.stop = loadingStop_.get_token();
    }
    progress.report(tr("Preparing the scene"), 0);
    const LoadedProject& loaded = engine.prepare(request.project, request.controls, progress);
    answer(request, [&](Answer& next) {
        settleClock();
        next.status.loaded = loaded;
        next.status.step = tr("Drawing the picture");
        next.status.device = HeadlessContext::description();
        ++next.statusSerial;
    });
    return loaded;
}

void LiveLoop::conclude(const Request& request, std::shared_ptr<const LivePicture> picture,
                        const std::optional<Problem>& problem) {
    answer(request, [&](Answer& next) {
        loading_ = {};
        if (next.status.loading || next.status.problem != problem) {
            next.status.loading = false;
            next.status.problem = problem;
            ++next.statusSerial;
        }
        if (picture) {
            const std::optional<Problem> before = next.picture ? next.picture->skyProblem : std::nullopt;
            next.statusSerial += replaceWarning(next.status.loaded.warnings, before, picture->skyProblem) ? 1 : 0;
            next.picture = std::move(picture);
        }
        next.serial = request.serial;
    });
}

void LiveLoop::answer(const Request& request, const std::function<void(Answer&)>& change) {
    const std::scoped_lock lock(mutex_);
    sinceLastWord_.emplace();
    if (request.starts != request_.starts) {
        return;
    }
    change(answer_);
    postDelivery();
}

void LiveLoop::postDelivery() {
    if (!std::exchange(deliveryPosted_, true)) {
        QMetaObject::invokeMethod(this, &LiveLoop::deliver, Qt::QueuedConnection);
    }
}

void LiveLoop::deliver() {
    std::unique_lock lock(mutex_);
    deliveryPosted_ = false;
    Answer before = std::exchange(shown_, answer_);
    lock.unlock();
    if (std::shared_ptr<ConnectedRig>& rig = before.status.loaded.rig; rig && rig != shown_.status.loaded.rig) {
        // A camera that does not answer takes seconds to close, which the window must not wait for.
        closingRig_ = std::async(std::launch::async, [last = std::move(rig)]() mutable { last.reset(); });
    }
    if (shown_.statusSerial != before.statusSerial) {
        Q_EMIT statusChanged();
    }
    if (shown_.picture != before.picture) {
        Q_EMIT pictureChanged();
    }
}

} // namespace penumbra
