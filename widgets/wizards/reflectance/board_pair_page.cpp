#include "widgets/wizards/reflectance/board_pair_page.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_finder.h"
#include "calibration/projector/geometry/session_edits.h"
#include "widgets/site/site_marks.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>
#include <QPainter>

namespace penumbra {

ReflectanceBoardPage::ReflectanceBoardPage(ReflectanceDraft& draft)
    : ReflectancePage(draft, tr("Lenses from a Board"),
                      tr("Stand a printed board still in the projector's light and the camera's view. Take five poses "
                         "or more, tilted in different ways.")) {
    view().setPlaceholder(tr("No pose has been taken."));
    form().addText({"pairBoard", tr("Board"), tr("Inner corners and a square's side in metres, as for calibrate-lens")},
                   {[](Project& edited) { return boardText(reflectanceSessionOf(edited).board); },
                    [](Project& edited, const QString& text) {
                        ReflectanceSession& changed = edited.reflectanceSession.edit();
                        const Board before = std::exchange(changed.board, parseBoard(text));
                        if (!samePoints(before, changed.board)) {
                            std::ranges::for_each(changed.projectors,
                                                  [](ProjectorSession& one) { one.boardPoses.clear(); });
                        }
                    }});
    addButton({"takePose", tr("Take a Pose"), tr("The projector shows its Gray codes")}, [this] { takePose(); });
    form().showWhile([this](Project&) { return !projectorSession().boardPoses.empty(); });
    poses_ = addList({"boardPose", tr("Pose")});
    addButton({"removePose", tr("Remove This Pose")}, [this] {
        std::vector<BoardPair> poses = projectorSession().boardPoses;
        poses.erase(poses.begin() + poses_->currentIndex());
        keepPoses(tr("Remove Pose"), poses);
    });
    form().showWhile([this](Project&) { return pair_.has_value(); });
    form().addNote("pairFigures", [this](Project&) {
        return pair_ ? tr("Camera: focal length %1 px, error %2 px\nProjector: focal length %3 px, error %4 px")
                           .arg(pair_->camera.lens.fx, 0, 'f', 1)
                           .arg(pair_->cameraErrorPx, 0, 'f', 2)
                           .arg(pair_->projector.lens.fx, 0, 'f', 1)
                           .arg(pair_->projectorErrorPx, 0, 'f', 2)
                     : QString();
    });
}

void ReflectanceBoardPage::takePose() {
    std::vector<BoardPair> poses = projectorSession().boardPoses;
    const bool taken = attempt([&](const Progress& progress) {
        const DecodedView decoded =
            draft().work(progress).grayCodes({.board = session().board, .boardPose = static_cast<int>(poses.size())});
        poses.push_back(boardPairIn(decoded, session().board));
        poses.back().camera.preview = encodePreview(decoded.white);
    });
    if (taken) {
        keepPoses(tr("Take Pose"), poses);
    }
}

void ReflectanceBoardPage::solve(const std::vector<BoardPair>& poses) {
    if (poses == solved_ && !judged_.summary.isEmpty()) {
        return;
    }
    pair_.reset();
    judged_ = {};
    solved_ = poses;
    attempt([&](const Progress& progress) {
        try {
            pair_ = calibratePair(poses, session().board, progress);
            judged_ = pair_->verdict;
        } catch (const InputError& error) {
            judged_ = {Verdict::Grade::Doubtful, error.problem().cause, {error.problem().remedy}};
        }
    });
}

void ReflectanceBoardPage::keepPoses(const QString& name, const std::vector<BoardPair>& poses) {
    solve(poses);
    fillList(*poses_, {}, -1);
    document().edit(name, [&](Project& edited) {
        editProjectorSession(edited, draft().projector()).boardPoses = poses;
        if (pair_ && pair_->verdict.grade != Verdict::Grade::Bad) {
            adoptPair(edited, draft().projector(), *pair_);
        }
    });
}

bool ReflectanceBoardPage::display() {
    const std::vector<BoardPair> poses = projectorSession().boardPoses;
    solve(poses);
    verdict().setVerdict(judged_);
    QStringList names;
    for (std::size_t i = 0; i < poses.size(); ++i) {
        names << (pair_ && pair_->poseErrorsPx[i] > 0
                      ? tr("%1, off by %2 px").arg(i + 1).arg(pair_->poseErrorsPx[i], 0, 'f', 2)
                      : QString::number(i + 1));
    }
    const int last = static_cast<int>(poses.size()) - 1;
    fillList(*poses_, names, poses_->currentIndex() < 0 ? last : std::min(poses_->currentIndex(), last));
    const BoardView shown = poses.empty() ? BoardView() : poses[poses_->currentIndex()].camera;
    view().setPicture(poses.empty() ? QImage() : previewOf(shown));
    view().setOverlay([points = shown.points](QPainter& painter, const auto& toWidget) {
        for (const BoardPoint& point : points) {
            paintFixpointMark(painter, toWidget(point.pixel), {}, Qt::green);
        }
    });
    return pair_ && pair_->verdict.grade != Verdict::Grade::Bad;
}

} // namespace penumbra
