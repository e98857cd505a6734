#include "app/console.h"

#include "app/command_line.h"
#include "core/io/files.h"

#include <semaphore.h>
#include <unistd.h>

#include <atomic>
#include <csignal>
#include <iostream>

namespace penumbra {
namespace {

// A signal handler may do little, so it wakes a thread that requests the stop.
sem_t signalArrived;
std::atomic<bool> signalled = false;

void onStopSignal(int number) {
    signalled = true;
    sem_post(&signalArrived);
    // A second Ctrl-C ends the program at once.
    std::signal(number, SIG_DFL);
}

void handleStopSignals(void (*handler)(int)) {
    std::signal(SIGINT, handler);
    std::signal(SIGTERM, handler);
}

void replaceProgressLine(const QString& text) {
    if (isatty(STDERR_FILENO) == 1) {
        std::cerr << "\r\033[K" << text.toLocal8Bit().constData() << std::flush;
    }
}

} // namespace

void printResult(const QString& text) {
    if (!(std::cout << text.toLocal8Bit().constData() << '\n' << std::flush)) {
        throw unwritableFile("stdout", qt_error_string(errno));
    }
}

void printMessage(const QString& text) {
    replaceProgressLine({});
    std::cerr << "penumbra: " << text.toLocal8Bit().constData() << '\n';
}

Console::Console() {
    sem_init(&signalArrived, 0, 0);
    signalWatcher_ = std::jthread([this] {
        while (sem_wait(&signalArrived) != 0) {
        }
        stop_.request_stop();
    });
    handleStopSignals(onStopSignal);
}

Console::~Console() {
    handleStopSignals(SIG_DFL);
    sem_post(&signalArrived);
    signalWatcher_.join();
    sem_destroy(&signalArrived);
    flush();
}

Progress Console::progress() {
    const auto show = [this](const QString& step, double fraction) {
        const std::scoped_lock lock(printing_);
        // Workers may report while the owner adds a warning.
        if (std::this_thread::get_id() == owner_) {
            printWarnings();
        }
        replaceProgressLine(QString("%1% %2").arg(qRound(100 * fraction), 3).arg(step));
    };
    return {show, stop_.get_token()};
}

void Console::printWarnings() {
    for (const Problem& warning : warnings_) {
        if (std::ranges::find(printed_, warning) == printed_.end()) {
            printMessage(CommandText::tr("warning: %1").arg(warning.text()));
            printed_.push_back(warning);
        }
    }
}

void Console::flush() {
    printWarnings();
    replaceProgressLine({});
}

bool Console::interrupted() {
    return signalled;
}

} // namespace penumbra
