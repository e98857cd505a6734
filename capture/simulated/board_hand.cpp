#include "capture/simulated/board_hand.h"

#include <algorithm>
#include <utility>

namespace penumbra {

BoardHand::BoardHand(Board board, const BoardTarget& target) : board_(std::move(board)), from_(target), to_(target) {}

void BoardHand::moveTo(const BoardTarget& target) {
    const std::scoped_lock lock(moving_);
    if (target != to_) {
        from_ = std::exchange(to_, target);
        setOff_ = std::chrono::steady_clock::now();
    }
}

void BoardHand::paint(Frame& picture, const Lens& lens) const {
    if (!painter_ || painter_->lens() != lens) {
        painter_.emplace(board_, lens);
    }
    std::unique_lock lock(moving_);
    const std::array ends{from_, to_};
    const double time =
        std::min((std::chrono::steady_clock::now() - setOff_) / std::chrono::duration<double>(0.5), 1.0);
    lock.unlock();

    const double way = time * time * (3 - 2 * time);
    const Pose from = ends[0].cameraFromBoard(board_, lens);
    const Pose to = ends[1].cameraFromBoard(board_, lens);
    painter_->paint(picture, Eigen::Translation3d(from.translation() * (1 - way) + to.translation() * way) *
                                 Eigen::Quaterniond(from.linear()).slerp(way, Eigen::Quaterniond(to.linear())));
}

} // namespace penumbra
