#pragma once

#include <QString>

#include <exception>
#include <functional>
#include <stop_token>

namespace penumbra {

/// Thrown out of an operation whose caller asked it to stop.
struct Cancelled : std::exception {
    [[nodiscard]] const char* what() const noexcept override { return "cancelled"; }
};

/// How long work reports and is stopped. The default does neither.
struct Progress {
    std::function<void(const QString& step, double fraction)> listener;
    std::stop_token stop;

    void throwIfCancelled() const {
        if (stop.stop_requested()) {
            throw Cancelled();
        }
    }

    void report(const QString& step, double fraction) const {
        throwIfCancelled();
        if (listener) {
            listener(step, fraction);
        }
    }
};

} // namespace penumbra
