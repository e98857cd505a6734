#pragma once

#include "calibration/lens/board_target.h"
#include "capture/devices/connected_rig.h"
#include "capture/simulated/board_painter.h"

#include <chrono>
#include <mutex>

namespace penumbra {

/// Someone who holds a board in front of the simulated camera, and carries it to where they are told.
class BoardHand : public Prop {
public:
    BoardHand(Board board, const BoardTarget& target);

    /// Any thread may call it.
    void moveTo(const BoardTarget& target);

    void paint(Frame& picture, const Lens& lens) const override;

private:
    const Board board_;
    mutable std::mutex moving_;
    BoardTarget from_;
    BoardTarget to_;
    std::chrono::steady_clock::time_point setOff_;
    mutable std::optional<BoardPainter> painter_; ///< the camera's thread's own
};

} // namespace penumbra
