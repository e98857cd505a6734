#pragma once

#include "widgets/timeline/motion_lanes.h"

#include <QRect>

#include <optional>

class QPainter;

namespace penumbra {

/// The timeline as it is laid out: names on the left, a ruler on top, and a track for each virtual object.
struct TrackSheet {
    Q_DECLARE_TR_FUNCTIONS(TrackSheet)

public:
    static constexpr int namesWidth = 150;
    static constexpr int rulerHeight = 24;
    static constexpr int keysHeight = 26;
    static constexpr int laneHeight = 19;
    static constexpr int margin = 12; ///< before the first time shown, so that a key there is whole

    struct Track {
        QString name;
        bool shown = true;
        Animation animation;
        std::vector<MotionLane> lanes;
        int top = 0;

        [[nodiscard]] int laneTop(std::size_t lane) const {
            return top + keysHeight + static_cast<int>(lane) * laneHeight;
        }
        [[nodiscard]] int bottom() const { return laneTop(lanes.size()) + (lanes.empty() ? 0 : 3); }
    };

    struct Hit {
        int track = -1;
        std::optional<std::size_t> key;
        std::optional<std::size_t> lane;
        bool onCycleEnd = false;
    };

    QSize size;
    double firstSeconds = 0;
    double pixelsPerSecond = 80;
    std::vector<Track> tracks;
    int selected = -1;
    std::optional<std::size_t> currentKey;
    double playhead = 0;
    bool focused = false;

    [[nodiscard]] double xOf(double seconds) const {
        return namesWidth + margin + (seconds - firstSeconds) * pixelsPerSecond;
    }
    [[nodiscard]] double secondsAt(double x) const {
        return firstSeconds + (x - namesWidth - margin) / pixelsPerSecond;
    }
    [[nodiscard]] double spanSeconds() const {
        return std::max(size.width() - namesWidth - 2 * margin, 50) / pixelsPerSecond;
    }

    /// The least of 1, 2 or 5 times a power of ten seconds that is so many pixels long, and at least a hundredth.
    [[nodiscard]] double roundStep(double pixels) const;
    /// The round time nearest to a place.
    [[nodiscard]] double snappedAt(double x) const;

    [[nodiscard]] Hit hitAt(const QPoint& point) const;

    void paint(QPainter& painter) const;

private:
    void paintRuler(QPainter& painter) const;
    void paintNames(QPainter& painter, const Track& track) const;
    void paintKeys(QPainter& painter, const Track& track, bool chosen) const;
    void paintLane(QPainter& painter, const MotionLane& lane, int top) const;
};

} // namespace penumbra
