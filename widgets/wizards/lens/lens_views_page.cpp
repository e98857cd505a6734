#include "widgets/wizards/lens/lens_views_page.h"

#include "calibration/lens/board_finder.h"
#include "calibration/lens/view_screening.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/lens/lens_parts.h"
#include "widgets/wizards/lens/lens_view_list.h"

#include <QCheckBox>
#include <QDropEvent>
#include <QMimeData>
#include <QProgressBar>
#include <QUrl>

namespace penumbra {

LensViewsPage::LensViewsPage(LensDraft& draft, std::shared_ptr<ConnectedRig> rig)
    : draft_(draft), rig_(std::move(rig)), list_(new LensViewList(draft)), picture_(new PictureView),
      instruction_(lens_parts::note()), state_(lens_parts::note()), progress_(new QProgressBar),
      automatic_(new QCheckBox(tr("Take views &automatically"))),
      take_(lens_parts::button("takeView", tr("&Take Now"))), remove_(lens_parts::button("removeViews", tr("Re&move"))),
      overview_(lens_parts::button("showOverview", rig_ ? tr("&Show the Camera") : tr("&Show the Coverage"))) {
    setTitle(tr("Views of the Board"));
    setSubTitle(tr("Show the board in every part of the picture, tilted in different ways. The hatched parts have not "
                   "been covered yet."));
    setAcceptDrops(true);
    QFont large = instruction_->font();
    large.setPointSizeF(large.pointSizeF() * 1.5);
    large.setBold(true);
    instruction_->setFont(large);
    instruction_->setObjectName("lensInstruction");
    state_->setObjectName("lensState");
    picture_->setOverlay([this](QPainter& painter, const PictureToWidget& toWidget) { drawOver(painter, toWidget); });
    picture_->setPlaceholder(rig_ ? tr("Waiting for the camera…")
                                  : tr("Drop photographs, a folder or a video here.\n\nTo work live, connect a camera "
                                       "under Video, and open this wizard again."));
    auto* middle = new QVBoxLayout;
    middle->addWidget(instruction_);
    middle->addWidget(state_);
    middle->addWidget(picture_, 1);
    auto* whole = new QHBoxLayout(this);
    whole->addLayout(middle, 1);
    whole->addWidget(lens_parts::column(makeSide(), 380));

    automatic_->setObjectName("automaticViews");
    automatic_->setChecked(true);
    automatic_->setVisible(rig_ != nullptr);
    take_->setVisible(rig_ != nullptr);
    connect(automatic_, &QCheckBox::toggled, this, [this](bool automatic) { live_->setAutomatic(automatic); });
    connect(take_, &QPushButton::clicked, this, [this] { live_->take(); });
    connect(remove_, &QPushButton::clicked, this, &LensViewsPage::removeChosen);
    connect(overview_, &QPushButton::clicked, list_, &LensViewList::clearSelection);
    connect(list_, &LensViewList::itemSelectionChanged, this, &LensViewsPage::showChoice);
    connect(&draft_, &LensDraft::changed, this, &LensViewsPage::followDraft);
    followDraft();
}

QLayout* LensViewsPage::makeSide() {
    QPushButton* photographs = lens_parts::button("addPhotographs", tr("Add &Photographs…"));
    QPushButton* video = lens_parts::button("addVideo", tr("Add a &Video…"));
    QPushButton* undo = lens_parts::button("undoViews", tr("Undo"));
    QPushButton* redo = lens_parts::button("redoViews", tr("Redo"));
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcut(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
    remove_->setShortcut(QKeySequence::Delete);
    undo->setEnabled(false);
    redo->setEnabled(false);
    QUndoStack* history = &draft_.history();
    connect(history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    connect(history, &QUndoStack::canRedoChanged, redo, &QWidget::setEnabled);
    connect(history, &QUndoStack::undoTextChanged, undo, &QWidget::setToolTip);
    connect(history, &QUndoStack::redoTextChanged, redo, &QWidget::setToolTip);
    connect(undo, &QPushButton::clicked, history, &QUndoStack::undo);
    connect(redo, &QPushButton::clicked, history, &QUndoStack::redo);
    connect(photographs, &QPushButton::clicked, this,
            [this] { addFiles(FileChooser::openSeveral(this, tr("Add Photographs"), FileKind::Pictures)); });
    connect(video, &QPushButton::clicked, this,
            [this] { addFiles(FileChooser::openSeveral(this, tr("Add a Video"), FileKind::Footage)); });
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    progress_->setRange(0, static_cast<int>(boardTargets().size()));

    auto* side = new QVBoxLayout;
    side->addLayout(lens_parts::row({automatic_, take_}));
    side->addLayout(lens_parts::row({photographs, video}));
    side->addWidget(progress_);
    side->addWidget(list_, 1);
    side->addLayout(lens_parts::row({remove_, undo, redo}));
    side->addWidget(overview_);
    return side;
}

bool LensViewsPage::isComplete() const {
    return list_->usableCount() >= fewestLensViews;
}

bool LensViewsPage::validatePage() {
    setWatching(false);
    const bool solved = draft_.solve(this, draft_.session().model);
    setWatching(!solved);
    return solved;
}

void LensViewsPage::setWatching(bool watching) {
    live_.reset();
    if (watching && rig_) {
        live_ = std::make_unique<LiveBoard>(draft_, rig_);
        live_->setAutomatic(automatic_->isChecked());
        connect(live_.get(), &LiveBoard::updated, this, &LensViewsPage::showGuidance);
    }
    showGuidance();
}

void LensViewsPage::dragEnterEvent(QDragEnterEvent* event) {
    if (std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void LensViewsPage::dropEvent(QDropEvent* event) {
    std::vector<Path> files;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile()) {
            files.push_back(toPath(url.toLocalFile()));
        }
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // The program that the files came from waits until this returns.
    QMetaObject::invokeMethod(this, [this, files] { addFiles(files); }, Qt::QueuedConnection);
}

void LensViewsPage::addFiles(const std::vector<Path>& files) {
    if (!files.empty()) {
        draft_.search(this, files, draft_.session().board);
    }
}

void LensViewsPage::removeChosen() {
    draft_.edit(tr("Remove Views"), [numbers = list_->chosen()](LensSession& session) {
        int removed = 0;
        for (const int number : numbers) {
            session.views.erase(session.views.begin() + number - removed++);
        }
    });
}

const std::optional<ViewGuide>& LensViewsPage::guide() const {
    return live_ && live_->guide() ? live_->guide() : photographGuide_;
}

void LensViewsPage::followDraft() {
    photographGuide_.reset();
    if (const QSize pictures = commonSize(draft_.session().views); pictures.isValid()) {
        photographGuide_.emplace(draft_.session(), pictures);
    }
    showChoice();
    Q_EMIT completeChanged();
}

void LensViewsPage::showChoice() {
    const std::vector<int> chosen = list_->chosen();
    shown_ = chosen.empty() ? std::nullopt : std::optional(chosen.front());
    remove_->setEnabled(shown_.has_value());
    overview_->setEnabled(shown_.has_value());
    if (shown_) {
        picture_->setPicture(previewOf(draft_.session().views[*shown_]));
    }
    showGuidance();
}

void LensViewsPage::showGuidance() {
    const bool filming = live_ && !live_->picture().isNull();
    const int open = guide() ? static_cast<int>(guide()->openTargets().size()) : progress_->maximum();
    progress_->setValue(progress_->maximum() - open);
    progress_->setFormat(tr("%1 of %2 positions, %3% covered")
                             .arg(progress_->value())
                             .arg(progress_->maximum())
                             .arg(guide() ? qRound(100 * guide()->coverage().shareCovered()) : 0));
    take_->setEnabled(live_ && !live_->view().points.empty());
    instruction_->setText(!guide()   ? tr("Add ten or more views of the board.")
                          : open > 0 ? guide()->openTargets().front().instruction()
                                     : tr("That is enough. Go on to the result."));
    if (shown_) {
        state_->setText(list_->describe(*shown_));
    } else if (filming) {
        const QStringList states{tr("The board is not seen."), tr("Hold it still."),
                                 tr("The board is blurred. Give it more light, or hold it in focus. If it never gets "
                                    "sharper, press Take Now."),
                                 tr("There is a view like this already."), tr("This view is worth taking.")};
        state_->setText(open > 0 ? states[static_cast<int>(live_->state())] : tr("More views do no harm."));
        picture_->setPicture(live_->picture());
    } else {
        state_->setText(guide() && open > 0 ? tr("A photograph like that would add most. You may go on without it.")
                                            : QString());
        picture_->setPicture(guide() ? blankPicture(guide()->size()) : QImage());
    }
}

void LensViewsPage::drawOver(QPainter& painter, const PictureToWidget& toWidget) const {
    if (shown_) {
        drawBoardPoints(painter, toWidget, draft_.session().views[*shown_].points);
        return;
    }
    if (guide()) {
        drawCoverage(painter, toWidget, guide()->coverage());
        drawTargetOutline(painter, toWidget, guide()->nextOutline());
    }
    if (live_) {
        drawBoardPoints(painter, toWidget, live_->view().points);
    }
}

} // namespace penumbra
