#pragma once

#include "core/error.h"
#include "core/progress.h"

#include <mutex>
#include <thread>

namespace penumbra {

/// Prints a line on standard output. Throws InputError if that fails, as on a full disk.
void printResult(const QString& text);

/// Prints a line on standard error, after the program's name.
void printMessage(const QString& text);

/// The terminal of a running command: shows progress and warnings, and turns Ctrl-C into a cancellation.
/// There is one at a time.
class Console {
public:
    Console();
    /// Prints the warnings that are left, so that those before a failure are seen too.
    ~Console();
    Console(const Console&) = delete;
    Console& operator=(const Console&) = delete;

    /// What is added here is printed once, at the next report of progress.
    Warnings& warnings() { return warnings_; }
    [[nodiscard]] Progress progress();

    /// Prints the remaining warnings and clears the line of progress, to make way for the result.
    void flush();

    /// Whether a signal has asked the program to stop.
    [[nodiscard]] static bool interrupted();

private:
    void printWarnings();

    Warnings warnings_;
    Warnings printed_;
    std::mutex printing_;
    std::thread::id owner_ = std::this_thread::get_id();
    std::stop_source stop_;
    std::jthread signalWatcher_;
};

} // namespace penumbra
