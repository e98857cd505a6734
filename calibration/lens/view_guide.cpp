#include "calibration/lens/view_guide.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_pose.h"
#include "calibration/lens/view_screening.h"

namespace penumbra {

ViewGuide::ViewGuide(const LensSession& session, const QSize& size)
    : board_(session.board), coverage_(size.width(), size.height()) {
    std::vector<BoardView> views;
    std::ranges::copy_if(session.views, std::back_inserter(views), [&](const BoardView& view) {
        return nearlySameSize(view, size) && fixesPose(view.points, boardPoints(board_));
    });
    const double usualFocalPx = size.width() * (session.model == LensModel::Fisheye ? 0.33 : 0.9);
    guess_ = views.empty()
                 ? Lens{0, 0, usualFocalPx, usualFocalPx, size.width() / 2.0, size.height() / 2.0, {}, session.model}
                 : startingLens(views, board_, session.model);
    guess_.width = size.width();
    guess_.height = size.height();
    mostBlurPx_ = blurLimitPx(views, size);

    open_ = boardTargets();
    for (const BoardTarget& target : open_) {
        openBearings_.push_back(bearingOf(target.cameraFromBoard(board_, guess_)));
    }
    for (const BoardView& view : views) {
        taken_.push_back(bearingOf(view));
        if (!isSharp(view)) {
            continue;
        }
        coverage_.cover(view.points);
        if (const std::optional<std::ptrdiff_t> met = targetMetBy(taken_.back())) {
            open_.erase(open_.begin() + *met);
            openBearings_.erase(openBearings_.begin() + *met);
        }
    }
    if (!open_.empty()) {
        for (const Vec3d& point : boardRim(board_, open_.front().cameraFromBoard(board_, guess_))) {
            outline_.push_back(guess_.project(point));
        }
    }
}

ViewGuide::Bearing ViewGuide::bearingOf(const Pose& pose) const {
    return {guess_.project(pose.translation()) / std::hypot(guess_.width, guess_.height), boardLeanDeg(pose),
            pose.translation().norm()};
}

ViewGuide::Bearing ViewGuide::bearingOf(const BoardView& view) const {
    return bearingOf(cameraFromBoard(view.points, boardPoints(board_), guess_));
}

std::optional<std::ptrdiff_t> ViewGuide::targetMetBy(const Bearing& bearing) const {
    std::optional<std::ptrdiff_t> best;
    double least = 1;
    for (std::ptrdiff_t i = 0; i < std::ssize(open_); ++i) {
        const Bearing& wanted = openBearings_[i];
        // In the middle it is the lean that counts. At a side it is the place, and further out is as good.
        const Vec2d outward = open_[i].side.normalized();
        Vec2d aside = bearing.middle - wanted.middle;
        aside -= outward * std::max(aside.dot(outward), 0.0);
        const double miss = outward.isZero()
                                ? std::max(aside.norm() / 0.12, (bearing.leanDeg - wanted.leanDeg).norm() / 18)
                                : aside.norm() / 0.08;
        if (miss < least && bearing.distanceM < 1.8 * wanted.distanceM) {
            least = miss;
            best = i;
        }
    }
    return best;
}

bool ViewGuide::isNew(const BoardView& view) const {
    if (!fixesPose(view.points, boardPoints(board_))) {
        return false;
    }
    const Bearing bearing = bearingOf(view);
    const double unlikeness = targetMetBy(bearing) ? 0.25 : 1;
    return std::ranges::all_of(taken_, [&](const Bearing& other) {
        return (bearing.middle - other.middle).norm() > 0.12 * unlikeness ||
               (bearing.leanDeg - other.leanDeg).norm() > 18 * unlikeness ||
               std::abs(std::log(bearing.distanceM / other.distanceM)) > 0.35 * unlikeness;
    });
}

ViewTrigger::State ViewTrigger::see(const BoardView& view, double seconds, const ViewGuide& guide) {
    // A hand trembles by about this much.
    const double stillPx = 2 * pictureScale(view.width, view.height);
    if (!(viewShiftPx(view, resting_) < stillPx)) {
        resting_ = view;
        restingSince_ = seconds;
    }
    if (view.points.empty()) {
        return State::NoBoard;
    }
    if (!guide.isNew(view)) {
        return State::NotNew;
    }
    if (seconds - restingSince_ < 0.3) {
        return State::Moving;
    }
    return guide.isSharp(view) ? State::Ready : State::Blurred;
}

} // namespace penumbra
