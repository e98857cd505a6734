#pragma once

#include "projects/render_settings.h"

namespace penumbra {

/// Lowers the quality until frames fit their time, and raises it again when there is room to spare.
/// It moves only the map size, the soft step and the layer's scale: N and M would change the light itself.
class Governor {
public:
    Governor(const Quality& best, double targetFps);

    /// Takes the time of a frame drawn at `quality()`. Returns whether that has now changed.
    bool addFrame(double frameMs);

    [[nodiscard]] const Quality& quality() const { return ladder_[level_]; }

    /// How many steps below the best it is, of `lowestLevel()`.
    [[nodiscard]] int level() const { return level_; }
    [[nodiscard]] int lowestLevel() const { return static_cast<int>(ladder_.size()) - 1; }

private:
    int nextLevel(double medianMs);

    std::vector<Quality> ladder_;
    double budgetMs_;
    int level_ = 0;
    std::vector<double> windowMs_;
    int slowWindows_ = 0;
    int roomyWindows_ = 0;
    int windowsSinceRise_;
    int patienceWindows_; ///< how long there must be room before a rise
};

} // namespace penumbra
