#include "widgets/wizards/lens/lens_draft.h"

#include "calibration/lens/board.h"
#include "calibration/lens/view_files.h"
#include "widgets/window/task.h"

#include <QMessageBox>

namespace penumbra {

class LensDraft::Step : public QUndoCommand {
public:
    Step(LensDraft& draft, const QString& name, LensSession other)
        : QUndoCommand(name), draft_(draft), other_(std::move(other)) {}

    void undo() override { redo(); }

    void redo() override {
        std::swap(draft_.session_, other_);
        draft_.calibration_.reset();
        Q_EMIT draft_.changed();
    }

private:
    LensDraft& draft_;
    LensSession other_;
};

LensDraft::LensDraft(LensSession session, QObject* parent) : QObject(parent), session_(std::move(session)) {}

void LensDraft::edit(const QString& name, const std::function<void(LensSession&)>& change) {
    LensSession next = session_;
    change(next);
    if (next != session_) {
        history_.push(new Step(*this, name, std::move(next)));
    }
}

bool LensDraft::solve(QWidget* window, LensModel model) {
    LensSession given = session_;
    given.model = model;
    LensCalibration solved;
    if (!Task::run(window, tr("Solving for the Lens"),
                   [&](const Progress& progress) { solved = calibrateLens(given, progress); })) {
        return false;
    }
    edit(tr("Change the Kind of Lens"), [&](LensSession& next) { next = given; });
    calibration_ = solved;
    Q_EMIT changed();
    return true;
}

bool LensDraft::search(QWidget* window, const std::vector<Path>& files, const Board& board) {
    std::vector<BoardView> found;
    Warnings warnings;
    if (!Task::run(window, tr("Looking for the Board"),
                   [&](const Progress& progress) { found = viewsInFiles(files, {board, true}, warnings, progress); })) {
        return false;
    }
    edit(board == session_.board ? tr("Add Views") : tr("Change the Board"), [&](LensSession& next) {
        std::erase_if(next.views, [&](const BoardView& view) {
            return !samePoints(board, next.board) || std::ranges::count(found, view.name, &BoardView::name) > 0;
        });
        next.board = board;
        std::ranges::move(found, std::back_inserter(next.views));
    });
    if (!warnings.empty()) {
        QStringList lines;
        std::ranges::transform(warnings, std::back_inserter(lines), &Problem::text);
        QMessageBox message(QMessageBox::Warning, tr("Looking for the Board"), lines.mid(0, 5).join("\n\n"),
                            QMessageBox::Ok, window);
        message.setTextFormat(Qt::PlainText);
        message.setDetailedText(lines.size() > 5 ? lines.join('\n') : QString());
        message.exec();
    }
    return true;
}

} // namespace penumbra
