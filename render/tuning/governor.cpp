#include "render/tuning/governor.h"

#include "core/quantile.h"

namespace penumbra {
namespace {

/// Decisions rest on the median of a window, so that a hiccup changes nothing.
constexpr std::size_t windowFrames = 9;
constexpr int slowWindowsBeforeFall = 2;
constexpr int firstPatienceWindows = 10;
constexpr int longestPatienceWindows = 10'000;

/// A fall within so many windows of a rise shows that the rise was a mistake.
constexpr int trialWindows = 30;

/// Between these shares of the budget nothing moves. The gap is wider than most steps of the ladder.
constexpr double slowShare = 1.03;
constexpr double roomyShare = 0.7;

/// What shows least goes first.
std::vector<Quality> qualityLadder(const Quality& best) {
    struct Limits {
        int mapSize;
        int softStep;
        double layerScale;
    };
    std::vector<Quality> ladder{best};
    for (const Limits& limits : {Limits{1024, 2, 1.5}, Limits{512, 4, 1}, Limits{256, 4, 1}, Limits{256, 8, 1},
                                 Limits{256, 8, 0.75}, Limits{128, 8, 0.75}, Limits{128, 8, 0.5}}) {
        Quality lower = best;
        lower.mapSize = std::min(best.mapSize, limits.mapSize);
        lower.softStep = std::max(best.softStep, limits.softStep);
        lower.layerScale = std::min(best.layerScale, limits.layerScale);
        if (lower != ladder.back()) {
            ladder.push_back(lower);
        }
    }
    return ladder;
}

} // namespace

Governor::Governor(const Quality& best, double targetFps)
    : ladder_(qualityLadder(best)), budgetMs_(1000 / targetFps), windowsSinceRise_(trialWindows),
      patienceWindows_(firstPatienceWindows) {}

bool Governor::addFrame(double frameMs) {
    windowMs_.push_back(frameMs);
    if (windowMs_.size() < windowFrames) {
        return false;
    }
    const int next = nextLevel(quantile(windowMs_, 0.5));
    windowMs_.clear();
    if (next == level_) {
        return false;
    }
    level_ = next;
    slowWindows_ = 0;
    roomyWindows_ = 0;
    return true;
}

int Governor::nextLevel(double medianMs) {
    slowWindows_ = medianMs > slowShare * budgetMs_ ? std::min(slowWindows_ + 1, slowWindowsBeforeFall) : 0;
    roomyWindows_ = medianMs < roomyShare * budgetMs_ ? std::min(roomyWindows_ + 1, patienceWindows_) : 0;
    if (windowsSinceRise_ < trialWindows) {
        ++windowsSinceRise_;
        if (windowsSinceRise_ == trialWindows) {
            patienceWindows_ = firstPatienceWindows;
        }
    }
    if (slowWindows_ == slowWindowsBeforeFall && level_ < lowestLevel()) {
        if (windowsSinceRise_ < trialWindows) {
            patienceWindows_ = std::min(8 * patienceWindows_, longestPatienceWindows);
            windowsSinceRise_ = trialWindows;
        }
        return level_ + 1;
    }
    if (roomyWindows_ == patienceWindows_ && level_ > 0) {
        windowsSinceRise_ = 0;
        return level_ - 1;
    }
    return level_;
}

} // namespace penumbra
