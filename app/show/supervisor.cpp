#include "app/show/supervisor.h"

#include "app/command_line.h"
#include "app/show/heartbeat.h"
#include "capture/devices/device_clock.h"

#include <QProcess>
#include <unistd.h>

namespace penumbra {
namespace {

/// One life of the show's process.
class SupervisedRun {
public:
    SupervisedRun(const Supervision& supervision, std::optional<Heartbeat>& last)
        : patienceSeconds_(supervision.patienceSeconds), last_(last) {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert(Heartbeat::variable, last ? last->line().trimmed() : "first");
        process_.setProcessEnvironment(environment);
        process_.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        // A terminal's Ctrl-C is for the supervisor alone: a second signal would end the show at once.
        process_.setChildProcessModifier([] { setsid(); });
        process_.start(supervision.program, supervision.arguments);
        if (!process_.waitForStarted(-1)) {
            failure_ = CommandText::tr("The show cannot be started: %1.").arg(process_.errorString());
        }
    }

    [[nodiscard]] qint64 processId() const { return process_.processId(); }
    [[nodiscard]] bool refusedInput() const { return exited() && process_.exitCode() == 2; }

    /// Waits for the end, and returns what went wrong; nothing if the presenter quit. Throws Cancelled.
    QString watch(const Progress& progress) {
        constexpr double lookSeconds = 0.1;
        while (process_.state() != QProcess::NotRunning) {
            process_.waitForFinished(static_cast<int>(1000 * lookSeconds));
            // Counted in looks, so that a computer which wakes from sleep does not find its show hung.
            quietSeconds_ += lookSeconds;
            listen();
            if (progress.stop.stop_requested()) {
                stop();
                throw Cancelled();
            }
            if (failure_ = hang(); !failure_.isEmpty()) {
                process_.kill();
                process_.waitForFinished();
                break;
            }
        }
        if (!failure_.isEmpty() || (exited() && process_.exitCode() == 0)) {
            return failure_;
        }
        return exited() ? CommandText::tr("The show ended with status %1.").arg(process_.exitCode())
                        : CommandText::tr("The show crashed.");
    }

private:
    [[nodiscard]] bool exited() const { return process_.exitStatus() == QProcess::NormalExit; }

    void listen() {
        while (process_.canReadLine()) {
            if (const std::optional<Heartbeat> beat = Heartbeat::parse(process_.readLine())) {
                last_ = beat;
                heard_ = true;
                quietSeconds_ = 0;
            }
        }
    }

    [[nodiscard]] QString hang() const {
        if (heard_ && !last_->showing) {
            return {};
        }
        const double allowed = patienceSeconds_ * (!heard_ || last_->loading ? Supervision::loadingFactor : 1);
        if (quietSeconds_ > allowed) {
            return CommandText::tr("The show hangs: its window has not answered for %1 s.").arg(qRound(quietSeconds_));
        }
        if (heard_ && last_->silentSeconds > allowed) {
            return CommandText::tr("The show hangs: it has drawn nothing for %1 s.").arg(qRound(last_->silentSeconds));
        }
        return {};
    }

    /// The show gets the time to finish a recording.
    void stop() {
        process_.terminate();
        if (process_.state() != QProcess::NotRunning && !process_.waitForFinished(15'000)) {
            process_.kill();
            process_.waitForFinished();
        }
    }

    double patienceSeconds_;
    std::optional<Heartbeat>& last_;
    QProcess process_;
    QString failure_;
    bool heard_ = false;
    double quietSeconds_ = 0;
};

} // namespace

void supervise(const Supervision& supervision, ShowLog& log, const Progress& progress) {
    constexpr int mostFirstAttempts = 3;
    constexpr double steadySeconds = 60;
    constexpr double longestPauseSeconds = 10;
    std::optional<Heartbeat> last;
    double pauseSeconds = 0;
    for (int attempt = 1;; ++attempt) {
        const double began = deviceSeconds();
        SupervisedRun run(supervision, last);
        log.write(CommandText::tr("The supervisor watches process %1.").arg(run.processId()));
        const QString failure = run.watch(progress);
        if (failure.isEmpty()) {
            return;
        }
        log.write(failure);
        if (!last && (run.refusedInput() || attempt == mostFirstAttempts)) {
            throw InputError({}, CommandText::tr("The show does not start."),
                             CommandText::tr("Try it without --supervise, or run 'penumbra check'."));
        }
        if (last && !last->showing) {
            throw std::runtime_error(
                CommandText::tr("The program failed after the show had ended, and is not started again.")
                    .toStdString());
        }
        // A show that fails again and again must not keep the machine busy with loading.
        pauseSeconds = deviceSeconds() > began + steadySeconds ? 0 : pauseSeconds;
        log.write(last && last->place.cue >= 0
                      ? CommandText::tr("The supervisor starts it again at cue %1.").arg(last->place.cue + 1)
                      : CommandText::tr("The supervisor starts it again."));
        sleepUntil(deviceSeconds() + pauseSeconds, progress.stop);
        progress.throwIfCancelled();
        pauseSeconds = std::min(2 * pauseSeconds + 0.5, longestPauseSeconds);
    }
}

} // namespace penumbra
