#include "widgets/wizards/lens/lens_result_page.h"

#include "calibration/lens/board_finder.h"
#include "calibration/lens/lens_verdict.h"
#include "calibration/lens/straightening.h"
#include "capture/devices/connected_rig.h"
#include "core/frame_colour.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/lens/lens_dialogs.h"
#include "widgets/wizards/lens/lens_drawing.h"
#include "widgets/wizards/lens/lens_parts.h"
#include "widgets/wizards/lens/lens_residuals_tab.h"

#include <QComboBox>
#include <QFormLayout>
#include <QMessageBox>
#include <QScrollArea>
#include <QTabWidget>

namespace penumbra {
namespace {

// Beside the numbers of views, what the comparison can show.
constexpr int comparedGrid = -1;
constexpr int comparedCamera = -2;

} // namespace

LensResultPage::LensResultPage(LensDraft& draft, std::shared_ptr<ConnectedRig> rig)
    : draft_(draft), rig_(std::move(rig)), verdict_(new VerdictBox), figures_(new QFormLayout),
      otherModel_(lens_parts::button("solveOtherModel", tr("&Solve as a Fish-eye"))), tabs_(new QTabWidget),
      residuals_(new LensResidualsTab(draft)), compared_(new QComboBox), before_(new PictureView),
      after_(new PictureView), uncertainty_(new PictureView) {
    setTitle(tr("The Lens"));
    setSubTitle(tr("Finish gives this lens to the project's camera."));
    auto* report = new QWidget;
    auto* lines = new QVBoxLayout(report);
    lines->setContentsMargins({});
    lines->addWidget(verdict_);
    lines->addLayout(figures_);
    lines->addStretch();
    auto* scroll = new QScrollArea;
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setWidgetResizable(true);
    scroll->setWidget(report);
    QPushButton* exporting = lens_parts::button("exportLens", tr("E&xport…"));
    auto* side = new QVBoxLayout;
    side->addWidget(scroll);
    side->addLayout(lens_parts::row({otherModel_, exporting}));

    auto* map = new QWidget;
    auto* mapLines = new QVBoxLayout(map);
    mapLines->addWidget(uncertainty_, 1);
    mapLines->addWidget(lens_parts::note(tr("How far from its true place this lens may put a point, in pixels: one "
                                            "standard deviation. Views of the board in the bright parts help most.")));
    uncertainty_->setObjectName("lensUncertainty");
    tabs_->setObjectName("lensTabs");
    tabs_->addTab(residuals_, tr("&Residuals"));
    tabs_->addTab(makeComparison(), tr("Before and &After"));
    tabs_->addTab(map, tr("&Uncertainty"));
    auto* whole = new QHBoxLayout(this);
    whole->addWidget(lens_parts::column(side, 430));
    whole->addWidget(tabs_, 1);

    connect(otherModel_, &QPushButton::clicked, this, &LensResultPage::solveOtherModel);
    connect(exporting, &QPushButton::clicked, this,
            [this] { LensDialogs::exportLens(this, lens(), draft_.imported ? 0 : draft_.calibration()->errorPx); });
}

QWidget* LensResultPage::makeComparison() {
    auto* comparison = new QWidget;
    auto* grid = new QGridLayout(comparison);
    compared_->setAccessibleName(tr("Picture to compare"));
    after_->setObjectName("lensAfter");
    grid->addWidget(compared_, 0, 0);
    grid->addWidget(lens_parts::heading(tr("As taken")), 1, 0);
    grid->addWidget(lens_parts::heading(tr("Without the distortion")), 1, 1);
    grid->addWidget(before_, 2, 0);
    grid->addWidget(after_, 2, 1);
    grid->addWidget(
        lens_parts::note(tr("What is straight in the room should be straight on the right. The wheel zooms.")), 3, 0, 1,
        2);
    grid->setColumnStretch(0, 1);
    grid->setColumnStretch(1, 1);
    connect(compared_, &QComboBox::activated, this, &LensResultPage::showComparison);
    return comparison;
}

Verdict LensResultPage::verdict() const {
    Verdict said = draft_.imported ? Verdict{Verdict::Grade::Good,
                                             tr("Read from %1. A file does not tell how far its lens can be trusted.")
                                                 .arg(toQString(draft_.imported->file.filename()))}
                                   : draft_.calibration()->verdict;
    QStringList doubts;
    for (const Problem& warning : draft_.imported ? draft_.imported->warnings : Warnings()) {
        doubts << warning.cause + ' ' + warning.remedy;
    }
    if (!cameraPicture_.isNull() && cameraPicture_.size() != QSize(lens().width, lens().height)) {
        doubts << tr("The connected camera's pictures are %1 × %2, which is not this lens's size. Calibrate it in the "
                     "mode in which it will be used.")
                      .arg(cameraPicture_.width())
                      .arg(cameraPicture_.height());
    }
    said.advice << doubts;
    said.grade = std::max(said.grade, doubts.isEmpty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful);
    return said;
}

void LensResultPage::initializePage() {
    compared_->clear();
    if (const std::optional<RigFrame> frame = rig_ ? rig_->newestFrame(0, 0) : std::nullopt) {
        cameraPicture_ = toImage(colourFrame(*frame->frame, frame->bayer));
    }
    const bool solved = !draft_.imported;
    for (int i = 0; solved && i < std::ssize(draft_.session().views); ++i) {
        if (draft_.calibration()->views[i].used()) {
            compared_->addItem(toQString(Path(draft_.session().views[i].name).filename()), i);
        }
    }
    if (cameraPicture_.size() == QSize(lens().width, lens().height)) {
        compared_->addItem(tr("The camera's picture"), comparedCamera);
    }
    compared_->addItem(tr("A square grid"), comparedGrid);
    showComparison();

    verdict_->setVerdict(verdict());
    while (figures_->rowCount() > 0) {
        figures_->removeRow(0);
    }
    for (const auto& [name, value] : solved ? lensFigures(*draft_.calibration()) : lensFigures(lens())) {
        QLabel* label = lens_parts::note(value);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        figures_->addRow(name, label);
    }
    otherModel_->setText(lens().model == LensModel::Pinhole ? tr("&Solve as a Fish-eye") : tr("&Solve as a Pinhole"));
    otherModel_->setVisible(solved);
    tabs_->setTabVisible(0, solved);
    tabs_->setTabVisible(2, solved);
    tabs_->setCurrentIndex(solved ? 0 : 1);
    if (solved) {
        residuals_->refresh();
        const PictureMap& mapPx = draft_.calibration()->uncertainty.mapPx;
        uncertainty_->setPicture(uncertaintyPicture(mapPx, {lens().width, lens().height}));
        uncertainty_->setOverlay([mapPx](QPainter& painter, const PictureToWidget& toWidget) {
            drawUncertaintyValues(painter, toWidget, mapPx);
        });
    }
}

void LensResultPage::cleanupPage() {
    draft_.imported.reset();
}

void LensResultPage::showComparison() {
    const int chosen = compared_->currentData().toInt();
    before_->setPicture(chosen == comparedGrid     ? gridThrough(lens())
                        : chosen == comparedCamera ? cameraPicture_
                                                   : previewOf(draft_.session().views[chosen]));
    after_->setPicture(straightenedPicture(before_->picture(), lens()));
}

void LensResultPage::solveOtherModel() {
    if (draft_.solve(this, lens().model == LensModel::Pinhole ? LensModel::Fisheye : LensModel::Pinhole)) {
        initializePage();
    }
}

bool LensResultPage::validatePage() {
    return verdict().grade != Verdict::Grade::Bad ||
           QMessageBox::question(this, title(), tr("This lens cannot be trusted. Give it to the camera all the same?"),
                                 QMessageBox::Yes | QMessageBox::Cancel, QMessageBox::Cancel) == QMessageBox::Yes;
}

} // namespace penumbra
