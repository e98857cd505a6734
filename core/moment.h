#pragma once

#include <optional>
#include <string>

namespace penumbra {

/// A moment of real time, with the clock that it was given by.
struct Moment {
    double unixSeconds = 0;
    int offsetSeconds = 0; ///< of that clock, east of UTC

    /// ISO 8601, to the second.
    [[nodiscard]] std::string text() const;
    [[nodiscard]] Moment after(double seconds) const { return {unixSeconds + seconds, offsetSeconds}; }
    bool operator==(const Moment&) const = default;

    static Moment now();
};

/// Reads ISO 8601 with an offset or Z. A time without one names no moment.
std::optional<Moment> parseMoment(const std::string& text);

} // namespace penumbra
