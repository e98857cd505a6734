#include "widgets/wizards/rig/setup_page.h"

#include "calibration/rig/rig_edits.h"
#include "calibration/rig/rig_file.h"
#include "calibration/rig/rig_tables.h"
#include "widgets/wizards/rig/rig_video.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <QPushButton>
#include <QRadioButton>

namespace penumbra {

RigSetupPage::RigSetupPage(RigWork& work)
    : RigPage(work, tr("The camera"),
              tr("This finds where the camera is, from fixpoints: places in the site whose coordinates are known."),
              340),
      findFocal_(new QCheckBox(tr("Find the focal length &too"))), lens_(note("lensState")),
      holdings_(note("holdings")), video_(new RigVideo(work)) {
    const auto addHeading = [this](const QString& text) {
        QLabel* heading = note("", text);
        heading->setProperty("heading", true);
        side().addWidget(heading);
    };
    addHeading(tr("What to calibrate"));
    addKinds();
    addHeading(tr("Lens"));
    side().addWidget(lens_);
    findFocal_->setObjectName("findFocal");
    findFocal_->setToolTip(
        tr("For a lens that has no calibration. It needs six fixpoints or more, not all in one plane."));
    connect(findFocal_, &QCheckBox::clicked, this, &RigSetupPage::findFocalLength);
    side().addWidget(findFocal_);
    addHeading(tr("Earlier work"));
    side().addWidget(holdings_);
    addImports();
    side().addStretch();
    stage().addWidget(video_);
    connect(video_, &RigVideo::liveFrameShown, this, [this] {
        if (const QSize size = this->work().feed().picture().size(); std::exchange(liveSize_, size) != size) {
            refresh();
            Q_EMIT completeChanged();
        }
    });
}

void RigSetupPage::addKinds() {
    const auto addKind = [this](const char* name, const QString& text, bool fixed, bool delayOnly) {
        auto* kind = new QRadioButton(text);
        kind->setObjectName(name);
        connect(kind, &QRadioButton::clicked, this, [this, fixed, delayOnly] {
            work().edit(tr("Change What to Calibrate"), [&](RigDraft& draft) {
                // One pose cannot explain what was seen from many.
                if (fixed && !draft.session.fixedCamera) {
                    draft.session.frames.clear();
                    draft.session.observations.clear();
                }
                draft.session.fixedCamera = fixed;
                draft.delayOnly = delayOnly;
            });
        });
        side().addWidget(kind);
        return kind;
    };
    onHead_ = addKind("onHead", tr("A camera on a pan-tilt &head or a tracker"), false, false);
    fixed_ = addKind("fixedCamera", tr("A fi&xed camera, from one picture"), true, false);
    delayOnly_ = addKind("delayOnly", tr("Only the &delay between video and tracker"), false, true);
}

void RigSetupPage::addImports() {
    const auto tableImport = [this](const char* name, const QString& text, const QString& title, RigTable kind) {
        return button(name, text, [this, title, kind] {
            importFile(title, tableFilter(), [kind](const Path& file, RigDraft& draft, Warnings& warnings) {
                importRigTable(file, draft.session.fixedCamera ? RigTable::FixedClicks : kind, draft.session, warnings);
            });
        });
    };
    const auto readRig = [](const Path& file, RigDraft& draft, Warnings& warnings) {
        const RigFile rig = readRigFile(file, warnings);
        if (rig.session.observations.empty()) {
            throw InputError(file, tr("The file holds no observations to solve from."),
                             tr("Import a file that calibrate-rig or this wizard wrote."));
        }
        if (rig.session.lens != draft.session.lens) {
            warnings.push_back(
                {file, tr("The file has another lens than the project."), tr("Finishing takes the file's.")});
        }
        draft = {.session = rig.session, .videoDelayMs = rig.videoDelayMs.value_or(draft.videoDelayMs)};
        draft.findFocalLength = isFoundFromClicks(rig.session.lens);
    };
    importSightings_ =
        tableImport("importSightings", tr("Import &Sightings…"), tr("Import Sightings"), RigTable::Sightings);
    side().addWidget(button("importRig", tr("&Import rig.json…"),
                            [this, readRig] { importFile(tr("Import a Calibration"), rigFilter(), readRig); }));
    side().addWidget(importSightings_);
    side().addWidget(tableImport("importClicks", tr("Import C&licks…"), tr("Import Clicks"), RigTable::Clicks));
    side().addWidget(button("startAgain", tr("&Forget the Sightings and Clicks"), [this] {
        work().edit(tr("Forget the Sightings and Clicks"), [](RigDraft& draft) {
            draft.session.frames.clear();
            draft.session.observations.clear();
        });
    }));
}

void RigSetupPage::findFocalLength(bool wanted) {
    work().edit(tr("Find the Focal Length Too"), [&](RigDraft& draft) {
        const Lens& own = work().project().camera.lens;
        const QSize size = liveSize_.isValid() ? liveSize_ : QSize(draft.session.lens.width, draft.session.lens.height);
        draft.findFocalLength = wanted;
        changeLens(draft.session, wanted ? guessedLens(size.width(), size.height()) : own);
    });
}

QString RigSetupPage::lensState() const {
    const Project& project = work().project();
    const Lens& lens = work().session().lens;
    if (work().draft().findFocalLength) {
        return tr(
            "The focal length and the main distortion will be found from the clicks. A board gives a better lens.");
    }
    QString state =
        tr("%1 × %2 pixels, with a focal length of %L3.").arg(lens.width).arg(lens.height).arg(lens.fx, 0, 'f', 1);
    if (!project.lensSession && !lens.distorts()) {
        state += ' ' + tr("It seems not to be calibrated. Do that first, under Calibrate > Camera Intrinsics.");
    }
    if (project.rigSession &&
        (project.rigSession->lens.width != lens.width || project.rigSession->lens.height != lens.height)) {
        state += ' ' + tr("The earlier clicks were in pictures of another size, and have been left out.");
    }
    return state;
}

std::optional<Problem> RigSetupPage::shapeMismatch() const {
    return liveSize_.isValid() ? pictureMismatch(work().session().lens, liveSize_.width(), liveSize_.height())
                               : std::nullopt;
}

void RigSetupPage::refresh() {
    const RigDraft& draft = work().draft();
    (draft.delayOnly ? delayOnly_ : draft.session.fixedCamera ? fixed_ : onHead_)->setChecked(true);
    // A tracker's readings would be added to a fixed camera's pose.
    fixed_->setEnabled(draft.session.fixedCamera || !work().project().tracker);
    fixed_->setToolTip(fixed_->isEnabled() ? QString()
                                           : tr("The project has a tracker. Remove it in the Devices panel first."));
    delayOnly_->setEnabled(work().feed().rig() != nullptr && work().project().tracker);
    findFocal_->setChecked(draft.findFocalLength);
    importSightings_->setEnabled(!draft.session.fixedCamera);
    lens_->setText(lensState());
    const auto sightings = std::ranges::count_if(draft.session.observations, &RigObservation::sighting);
    holdings_->setText(tr("Fixpoints: %1. Sightings: %2. Clicks: %3.")
                           .arg(draft.session.fixpoints.size())
                           .arg(sightings)
                           .arg(std::ssize(draft.session.observations) - sightings));
    if (const std::optional<Problem> mismatch = shapeMismatch()) {
        notice().setProblem(*mismatch);
    }
}

bool RigSetupPage::isComplete() const {
    return !shapeMismatch();
}

bool RigSetupPage::validatePage() {
    work().loadSite(this);
    return true;
}

} // namespace penumbra
