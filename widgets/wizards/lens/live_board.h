#pragma once

#include "calibration/lens/view_guide.h"
#include "widgets/wizards/common/rig_feed.h"
#include "widgets/wizards/lens/lens_draft.h"

namespace penumbra {

class BoardHand;

/// While it exists, looks for the draft's board in a rig's frames, and takes views into the draft. On the simulated
/// rig it has a hand hold the board where it is wanted.
class LiveBoard : public QObject {
    Q_OBJECT

public:
    LiveBoard(LensDraft& draft, std::shared_ptr<ConnectedRig> rig);
    ~LiveBoard() override;

    void setAutomatic(bool automatic) { automatic_ = automatic; }

    /// Takes the latest view, whatever it is like. There must be a board in it.
    void take();

    [[nodiscard]] const QImage& picture() const { return feed_.picture(); }
    [[nodiscard]] const BoardView& view() const { return view_; }
    [[nodiscard]] ViewTrigger::State state() const { return state_; }

    /// Nothing until a frame has come.
    [[nodiscard]] const std::optional<ViewGuide>& guide() const { return guide_; }

Q_SIGNALS:
    void updated();

private:
    void watch(const Board& board, const std::stop_token& stop);
    void see(const BoardView& found, const RigFrame& frame);
    void followDraft();

    LensDraft& draft_;
    std::shared_ptr<ConnectedRig> rig_;
    RigFeed feed_;
    std::optional<Board> board_; ///< that the thread looks for
    std::shared_ptr<BoardHand> hand_;
    std::optional<ViewGuide> guide_;
    ViewTrigger trigger_;
    ViewTrigger::State state_ = ViewTrigger::State::NoBoard;
    BoardView view_;
    RigFrame frame_;
    bool automatic_ = true;
    std::jthread thread_;
};

} // namespace penumbra
