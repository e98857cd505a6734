#include "widgets/wizards/lens/lens_board_page.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_print.h"
#include "widgets/forms/number_box.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/lens/lens_dialogs.h"
#include "widgets/wizards/lens/lens_drawing.h"
#include "widgets/wizards/lens/lens_parts.h"

#include <QComboBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QMessageBox>

namespace penumbra {

LensBoardPage::LensBoardPage(LensDraft& draft, const Lens& current, double currentErrorPx, const QSize& cameraSize)
    : draft_(draft), form_(new QFormLayout), model_(new QComboBox), pattern_(new QComboBox), columns_(new QSpinBox),
      rows_(new QSpinBox), spacingMm_(new NumberBox({0.5, 1000, 1, 2, tr(" mm")})),
      markerMm_(new NumberBox({0.2, 900, 1, 2, tr(" mm")})), dictionary_(new QComboBox), hint_(lens_parts::note()),
      paper_(new QComboBox), print_(lens_parts::button("printBoard", tr("Save as &PDF…"))), notice_(new VerdictBox),
      preview_(new PictureView), size_(new QLabel) {
    setTitle(tr("The Board"));
    setSubTitle(tr("Describe the board that you have, or print this one. Set the camera's zoom and focus as they will "
                   "be used, and lock them."));
    model_->addItems({tr("Pinhole: up to about 110° across"), tr("Fish-eye: wider, beyond 180° too")});
    pattern_->addItems({tr("Chessboard"), tr("ChArUco"), tr("Circles"), tr("Staggered circles")});
    dictionary_->addItems(markerDictionaries());
    paper_->addItem(tr("Smallest A size that fits"));
    paper_->addItems(paperNames());
    const auto addRow = [this](const char* name, const QString& label, QWidget* editor) {
        editor->setObjectName(name);
        form_->addRow(label, editor);
    };
    form_->addRow(lens_parts::heading(tr("Lens")));
    addRow("lensModel", tr("&Kind"), model_);
    form_->addRow(lens_parts::heading(tr("Board")));
    addRow("boardPattern", tr("P&attern"), pattern_);
    addRow("boardColumns", tr("&Columns"), columns_);
    addRow("boardRows", tr("&Rows"), rows_);
    addRow("boardSpacing", tr("&Spacing"), spacingMm_);
    addRow("boardMarker", tr("&Marker"), markerMm_);
    addRow("boardDictionary", tr("&Dictionary"), dictionary_);
    form_->addRow(hint_);
    form_->addRow(lens_parts::heading(tr("Printing")));
    addRow("boardPaper", tr("Pap&er"), paper_);
    form_->addRow({}, print_);

    QPushButton* importing = lens_parts::button("importLens", tr("&Import a Lens…"));
    QPushButton* exporting = lens_parts::button("exportProjectLens", tr("E&xport the Project's…"));
    auto* side = new QVBoxLayout;
    side->addLayout(form_);
    side->addWidget(notice_);
    side->addStretch();
    side->addWidget(lens_parts::heading(tr("OpenCV and ROS Files")));
    side->addLayout(lens_parts::row({importing, exporting}));
    auto* picture = new QVBoxLayout;
    picture->addWidget(preview_);
    picture->addWidget(size_, 0, Qt::AlignHCenter);
    auto* whole = new QHBoxLayout(this);
    whole->addWidget(lens_parts::column(side, 380));
    whole->addLayout(picture, 1);

    for (QSpinBox* count : {columns_, rows_}) {
        count->setRange(3, 50);
        count->setAlignment(Qt::AlignRight);
        connect(count, &QSpinBox::valueChanged, this, &LensBoardPage::refresh);
    }
    for (NumberBox* length : {spacingMm_, markerMm_}) {
        connect(length, &NumberBox::valueChanged, this, &LensBoardPage::refresh);
    }
    connect(dictionary_, &QComboBox::activated, this, &LensBoardPage::refresh);
    connect(pattern_, &QComboBox::activated, this, [this](int pattern) {
        // Each fits on A4 and on Letter.
        const QStringList usual{"chessboard:9x6:0.025", "charuco:10x7:0.025:0.018", "circles:9x6:0.028",
                                "acircles:7x9:0.018"};
        const Board& drafted = draft_.session().board;
        display(pattern == static_cast<int>(drafted.pattern) ? drafted : parseBoard(usual[pattern]));
    });
    connect(print_, &QPushButton::clicked, this, [this] {
        const QString saved = LensDialogs::saveBoard(this, board(), paperNames().value(paper_->currentIndex() - 1));
        if (!saved.isEmpty()) {
            notice_->setVerdict({Verdict::Grade::Good, saved});
        }
    });
    connect(importing, &QPushButton::clicked, this, [this, cameraSize] {
        draft_.imported = LensDialogs::importLens(this, cameraSize);
        if (draft_.imported) {
            wizard()->next();
        }
    });
    connect(exporting, &QPushButton::clicked, this,
            [=, this] { LensDialogs::exportLens(this, current, currentErrorPx); });
    connect(&draft_, &LensDraft::changed, this, &LensBoardPage::displayDraft);
    displayDraft();
}

Board LensBoardPage::board() const {
    return {static_cast<Board::Pattern>(pattern_->currentIndex()),
            columns_->value(),
            rows_->value(),
            spacingMm_->value() / 1000,
            markerMm_->value() / 1000,
            dictionary_->currentText().toStdString()};
}

void LensBoardPage::display(const Board& shown) {
    const QSignalBlocker quietColumns(columns_);
    const QSignalBlocker quietRows(rows_);
    pattern_->setCurrentIndex(static_cast<int>(shown.pattern));
    columns_->setValue(shown.columns);
    rows_->setValue(shown.rows);
    spacingMm_->display(shown.spacingM * 1000);
    markerMm_->display(shown.markerM * 1000);
    dictionary_->setCurrentText(QString::fromStdString(shown.dictionary));
    refresh();
}

void LensBoardPage::displayDraft() {
    model_->setCurrentIndex(static_cast<int>(draft_.session().model));
    if (board() != draft_.session().board) {
        display(draft_.session().board);
    }
}

void LensBoardPage::refresh() {
    const Board shown = board();
    const QStringList hints{
        tr("Count the inner corners, where four squares meet. The spacing is a square's side. All of the board must be "
           "in view."),
        tr("Count the squares. The spacing is a square's side. A part of the board is enough, so it reaches the "
           "picture's corners best."),
        tr("Count the circles. The spacing is from one middle to the next. All of the board must be in view."),
        tr("Count the circles in one row, and all the rows. The spacing is from one row to the next. All of the board "
           "must be in view.")};
    hint_->setText(hints[pattern_->currentIndex()]);
    form_->setRowVisible(markerMm_, shown.pattern == Board::Pattern::Charuco);
    form_->setRowVisible(dictionary_, shown.pattern == Board::Pattern::Charuco);
    try {
        checkBoard(shown);
        const BoardPrint print(shown);
        preview_->setPicture(boardPicture(print));
        size_->setText(tr("%1 × %2 mm")
                           .arg(qRound(print.bounds().sizes().x() * 1000))
                           .arg(qRound(print.bounds().sizes().y() * 1000)));
        notice_->clear();
        valid_ = true;
    } catch (const InputError& error) {
        notice_->setProblem(error.problem());
        valid_ = false;
    }
    print_->setEnabled(valid_);
    Q_EMIT completeChanged();
}

bool LensBoardPage::changeBoard() {
    std::vector<Path> photographs;
    bool losesViews = false;
    for (const BoardView& view : draft_.session().views) {
        if (QFileInfo(toQString(view.name)).isFile()) {
            photographs.emplace_back(view.name);
        } else {
            losesViews = true;
        }
    }
    return (!losesViews ||
            QMessageBox::question(this, title(), tr("The views that you took are of another board. Remove them?"),
                                  QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Yes) &&
           draft_.search(this, photographs, board());
}

bool LensBoardPage::validatePage() {
    if (draft_.imported) {
        return true;
    }
    const Board chosen = board();
    const auto model = static_cast<LensModel>(model_->currentIndex());
    if (!valid_ || (!samePoints(chosen, draft_.session().board) && !changeBoard())) {
        return false;
    }
    draft_.edit(tr("Change the Board or the Lens"), [&](LensSession& session) {
        session.board = chosen;
        session.model = model;
    });
    return true;
}

} // namespace penumbra
