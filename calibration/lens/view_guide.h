#pragma once

#include "calibration/lens/board_target.h"
#include "calibration/lens/picture_map.h"

#include <QSize>

namespace penumbra {

/// What a session's views still lack, for a camera whose pictures have a given size.
class ViewGuide {
public:
    ViewGuide(const LensSession& session, const QSize& size);

    [[nodiscard]] QSize size() const { return {guess_.width, guess_.height}; }

    /// How many views lie over each part of the picture.
    [[nodiscard]] const PictureMap& coverage() const { return coverage_; }

    /// The targets that no view has met, the next one first.
    [[nodiscard]] const std::vector<BoardTarget>& openTargets() const { return open_; }

    /// Where the board would appear at the next target; empty if there is none.
    [[nodiscard]] const std::vector<Vec2d>& nextOutline() const { return outline_; }

    [[nodiscard]] bool isSharp(const BoardView& view) const { return view.blurPx <= mostBlurPx_; }

    /// Whether a view meets an open target, or is unlike all that were taken.
    [[nodiscard]] bool isNew(const BoardView& view) const;

private:
    /// Where a board is, in terms that depend little on the lens.
    struct Bearing {
        Vec2d middle; ///< in diagonals of the picture
        Vec2d leanDeg;
        double distanceM = 0;
    };

    [[nodiscard]] Bearing bearingOf(const Pose& pose) const;
    [[nodiscard]] Bearing bearingOf(const BoardView& view) const;
    [[nodiscard]] std::optional<std::ptrdiff_t> targetMetBy(const Bearing& bearing) const;

    Board board_;
    Lens guess_;
    PictureMap coverage_;
    double mostBlurPx_;
    std::vector<Bearing> taken_;
    std::vector<BoardTarget> open_;
    std::vector<Bearing> openBearings_;
    std::vector<Vec2d> outline_;
};

/// Follows the board through live frames, and says when one is worth keeping.
class ViewTrigger {
public:
    enum class State { NoBoard, Moving, Blurred, NotNew, Ready };

    State see(const BoardView& view, double seconds, const ViewGuide& guide);

private:
    BoardView resting_;
    double restingSince_ = 0;
};

} // namespace penumbra
