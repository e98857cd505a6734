#pragma once

#include "core/error.h"

#include <optional>

namespace penumbra {

/// Some of the frames of a whole run, which are numbered from 0.
struct FrameRange {
    static constexpr int mostFrames = 100'000'000;

    int first = 0;
    std::optional<int> last; ///< by default the run's last
    int step = 1;

    /// Reads "7", "100-199" or "100-"; nothing for any other text, or for a range that runs backward.
    static std::optional<FrameRange> parse(const QString& text);
    bool operator==(const FrameRange&) const = default;
};

/// A file name with a place for a frame's number: a run of #, or printf's %04d.
class NumberedName {
public:
    /// Nothing if the name has no such place.
    static std::optional<NumberedName> of(const Path& pattern);

    [[nodiscard]] Path file(int number) const;

    /// Whether some number gives a file of this name, in whichever folder.
    [[nodiscard]] bool gives(const Path& name) const;

private:
    Path folder_;
    QString before_;
    QString after_;
    int digits_ = 1;
};

} // namespace penumbra
