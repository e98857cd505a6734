#include "widgets/wizards/lens/live_board.h"

#include "calibration/lens/board_finder.h"
#include "capture/simulated/board_hand.h"

#include <algorithm>

namespace penumbra {

LiveBoard::LiveBoard(LensDraft& draft, std::shared_ptr<ConnectedRig> rig)
    : draft_(draft), rig_(std::move(rig)), feed_(rig_) {
    connect(&feed_, &RigFeed::frameArrived, this, &LiveBoard::updated);
    connect(&draft_, &LensDraft::changed, this, &LiveBoard::followDraft);
    followDraft();
}

LiveBoard::~LiveBoard() {
    rig_->holdUp(nullptr);
}

void LiveBoard::watch(const Board& board, const std::stop_token& stop) {
    std::int64_t seen = 0;
    while (!stop.stop_requested()) {
        const std::optional<RigFrame> frame = rig_->newestFrame(seen, 0.05);
        if (!frame) {
            continue;
        }
        seen = frame->number;
        const BoardView found = findBoard(greyPicture(*frame->frame, frame->bayer), board, BoardSearch::Quick);
        QMetaObject::invokeMethod(
            this,
            [=, this] {
                if (!stop.stop_requested()) {
                    see(found, *frame);
                }
            },
            Qt::QueuedConnection);
        // Ten looks a second are enough, and leave time for showing the video.
        std::this_thread::sleep_for(std::chrono::milliseconds(60));
    }
}

void LiveBoard::see(const BoardView& found, const RigFrame& frame) {
    view_ = found;
    frame_ = frame;
    if (!guide_ || guide_->size() != QSize(view_.width, view_.height)) {
        followDraft();
    }
    state_ = trigger_.see(view_, frame.seconds, *guide_);
    if (automatic_ && state_ == ViewTrigger::State::Ready) {
        take();
    }
    Q_EMIT updated();
}

void LiveBoard::take() {
    BoardView taken = view_;
    const std::vector<BoardView>& views = draft_.session().views;
    for (auto number = views.size() + 1;
         taken.name.empty() || std::ranges::count(views, taken.name, &BoardView::name) > 0; ++number) {
        taken.name = tr("Live view %1").arg(number).toStdString();
    }
    taken.preview = encodePreview(greyPicture(*frame_.frame, frame_.bayer));
    draft_.edit(tr("Take a View"), [&](LensSession& session) { session.views.push_back(taken); });
}

void LiveBoard::followDraft() {
    if (const Board& board = draft_.session().board; board_ != board) {
        board_ = board;
        view_.points.clear();
        hand_ = nullptr;
        thread_ = std::jthread([this, board](const std::stop_token& stop) { watch(board, stop); });
    }
    if (!frame_.frame) {
        return;
    }
    guide_.emplace(draft_.session(), QSize(view_.width, view_.height));
    if (!rig_->simulated() || guide_->openTargets().empty()) {
        hand_ = nullptr;
    } else if (hand_) {
        hand_->moveTo(guide_->openTargets().front());
    } else {
        hand_ = std::make_shared<BoardHand>(*board_, guide_->openTargets().front());
    }
    rig_->holdUp(hand_);
}

} // namespace penumbra
