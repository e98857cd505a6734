#include "widgets/wizards/hdr/probe_source_page.h"

#include "calibration/hdr/bracket_edits.h"
#include "calibration/hdr/merge/bracket_sorting.h"
#include "capture/simulated/bracket_camera.h"
#include "capture/simulated/site_panorama.h"
#include "core/io/photograph_file.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/hdr/bracket_tree.h"

#include <QComboBox>
#include <QDropEvent>
#include <QFileDialog>
#include <QFormLayout>
#include <QMenu>
#include <QMimeData>
#include <QPushButton>
#include <QRandomGenerator>
#include <QSettings>

namespace penumbra {
namespace {

constexpr const char* photographFolderKey = "files/lastPhotographFolder";

} // namespace

Path chooseProbeFolder(QWidget* parent, const QString& title) {
    const QString folder =
        QFileDialog::getExistingDirectory(parent, title, QSettings().value(photographFolderKey).toString());
    if (!folder.isEmpty()) {
        QSettings().setValue(photographFolderKey, QFileInfo(folder).absolutePath());
    }
    return toPath(folder);
}

ProbeSourcePage::ProbeSourcePage(ProbeDraft& draft) : ProbeSourcePage(draft, new BracketTree(draft)) {}

ProbeSourcePage::ProbeSourcePage(ProbeDraft& draft, BracketTree* tree)
    : ProbePage(
          draft, tr("Photographs"),
          tr("Shoot a bracket in each direction from where the virtual objects will stand: manual mode, fixed white "
             "balance, 2 stops apart, down to where no lamp is white."),
          tree),
      tree_(tree), kind_(new QComboBox), preview_(new PictureView) {
    setAcceptDrops(true);
    kind_->setObjectName("source");
    kind_->addItems({tr("Fish-eye brackets"), tr("Dual fish-eye frames"), tr("A mirror ball"), tr("A cube map"),
                     tr("A lat-long map"), tr("A sweep of the rig's camera")});
    connect(kind_, &QComboBox::activated, this, [this](int index) {
        this->draft().edit(tr("Choose the Source"), [&](ProbeSession& edited) {
            const auto chosen = static_cast<ProbeSource>(index);
            if ((chosen == ProbeSource::Sweep) != (edited.source == ProbeSource::Sweep)) {
                edited.brackets.clear();
            }
            edited.source = chosen;
        });
    });
    controls().addRow(tr("Made from"), kind_);

    QFormLayout* form = section(tr("Photographs"));
    photographControls_ = form->parentWidget();
    form->addRow(
        row({action("addFolder", tr("Add &Folder…"), [this] { add({chooseProbeFolder(this, tr("Add Photographs"))}); }),
             action("addFiles", tr("Add F&iles…"), [this] { addFiles(); })}));
    if (!simulatedSiteOf(draft.project()).empty()) {
        form->addRow(action("rehearse", tr("Photograph the &Simulated Site"), [this] { rehearse(); }));
    }
    QPushButton* mover = action("moveShots", tr("&Move To"), [] {});
    auto* menu = new QMenu(mover);
    mover->setMenu(menu);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { fillMoveMenu(*menu); });
    selectionControls_ = row({mover, action("removeShots", tr("Remo&ve"), [this] {
                                  notes_.clear();
                                  this->draft().edit(tr("Remove Photographs"), [&](ProbeSession& edited) {
                                      hdr::removeShots(edited.brackets, tree_->selectedFiles());
                                  });
                              })});
    form->addRow(selectionControls_);
    preview_->setFixedHeight(220);
    preview_->setPlaceholder(tr("Choose a photograph to see it."));
    form->addRow(preview_);

    connect(tree_, &BracketTree::itemSelectionChanged, this,
            [this] { selectionControls_->setEnabled(!tree_->selectedFiles().empty()); });
    connect(tree_, &BracketTree::currentItemChanged, this, &ProbeSourcePage::showPreview, Qt::QueuedConnection);
    connect(tree_, &BracketTree::refused, this, [this](const Problem& problem) { notes_ = {problem}; });
}

int ProbeSourcePage::nextId() const {
    return session().source == ProbeSource::Sweep ? SweepId : MergeId;
}

bool ProbeSourcePage::display() {
    const bool sweep = session().source == ProbeSource::Sweep;
    kind_->setCurrentIndex(static_cast<int>(session().source));
    tree_->display();
    tree_->setEnabled(!sweep);
    photographControls_->setEnabled(!sweep);
    selectionControls_->setEnabled(!tree_->selectedFiles().empty());
    if (sweep && !draft().rig() && !draft().swept() && session().brackets.empty()) {
        verdict().setProblem(
            {{}, tr("No camera is connected."), tr("Connect one in the Devices panel, or use photographs.")});
        return false;
    }
    int directions = 0;
    int used = 0;
    int timeless = 0;
    for (const Bracket& bracket : session().brackets) {
        directions += std::ranges::any_of(bracket.shots, &BracketShot::used) ? 1 : 0;
        for (const BracketShot& shot : bracket.shots) {
            used += shot.used ? 1 : 0;
            timeless += shot.used && shot.seconds <= 0 && !hdr::isFinishedPicture(shot.file) ? 1 : 0;
        }
    }
    Warnings notes = std::exchange(notes_, {});
    if (timeless > 0) {
        notes.push_back({{},
                         tr("Exposure times that are missing: %1.").arg(timeless),
                         tr("Double-click in the table to type them.")});
    }
    if (directions == 1 && session().source == ProbeSource::Fisheye) {
        notes.push_back({{}, tr("One direction covers only half of the sphere."), tr("Add the opposite one.")});
    }
    if (sweep || (used == 0 && notes.empty())) {
        verdict().clear();
    } else {
        verdict().setVerdict(joinedVerdict(
            {Verdict::Grade::Good, tr("Directions: %1. Photographs in use: %2.").arg(directions).arg(used)}, notes));
    }
    return sweep || used > 0;
}

void ProbeSourcePage::dragEnterEvent(QDragEnterEvent* event) {
    if (session().source != ProbeSource::Sweep && std::ranges::any_of(event->mimeData()->urls(), &QUrl::isLocalFile)) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void ProbeSourcePage::dropEvent(QDropEvent* event) {
    std::vector<Path> paths;
    for (const QUrl& url : event->mimeData()->urls()) {
        if (url.isLocalFile()) {
            paths.push_back(toPath(url.toLocalFile()));
        }
    }
    event->setDropAction(Qt::CopyAction);
    event->accept();
    // Afterwards, since the program that they were dragged from waits for the drop to end.
    QMetaObject::invokeMethod(this, [this, paths] { add(paths); }, Qt::QueuedConnection);
}

void ProbeSourcePage::add(const std::vector<Path>& filesAndFolders) {
    if (filesAndFolders.empty() || filesAndFolders.front().empty()) {
        return;
    }
    std::vector<Bracket> found;
    Warnings warnings;
    if (const auto problem = attemptProbeWork(this, tr("Adding Photographs"), [&](const Progress& progress) {
            found = hdr::findBrackets(filesAndFolders, warnings, progress);
        })) {
        warnings.push_back(*problem);
    }
    notes_ = warnings;
    draft().edit(tr("Add Photographs"),
                 [&](ProbeSession& edited) { hdr::addBrackets(edited.brackets, found, notes_); });
}

void ProbeSourcePage::addFiles() {
    std::vector<Path> files;
    const QString start = QSettings().value(photographFolderKey).toString();
    std::ranges::transform(QFileDialog::getOpenFileNames(this, tr("Add Photographs or a Finished Map"), start),
                           std::back_inserter(files), toPath);
    add(files);
}

void ProbeSourcePage::rehearse() {
    const unsigned seed = QRandomGenerator::global()->bounded(1000U);
    const Path folder = cacheFolder() / "rehearsal" / std::to_string(seed);
    const auto shoot = [&, position = session().placement.position](const Progress& progress) {
        shootRehearsalCard(simulatedSiteOf(draft().project()), position, folder, seed, progress);
    };
    if (const auto problem = attemptProbeWork(this, tr("Photographing the Simulated Site"), shoot)) {
        verdict().setProblem(*problem);
        return;
    }
    draft().history().beginMacro(tr("Photograph the Simulated Site"));
    draft().edit({}, [](ProbeSession& edited) { edited = {.placement = {.position = edited.placement.position}}; });
    add({folder});
    draft().history().endMacro();
}

void ProbeSourcePage::fillMoveMenu(QMenu& menu) {
    menu.clear();
    const auto offer = [&](const QString& text, std::size_t target, bool filtered) {
        connect(menu.addAction(text), &QAction::triggered, this, [this, target, filtered] {
            draft().edit(tr("Move Photographs"), [&](ProbeSession& edited) {
                hdr::moveShots(edited.brackets, tree_->selectedFiles(), target, filtered);
            });
        });
    };
    const std::size_t count = session().brackets.size();
    for (std::size_t i = 0; i < count; ++i) {
        offer(tr("Direction %1").arg(i + 1), i, false);
    }
    offer(tr("A New Direction"), count, false);
    menu.addSeparator();
    for (std::size_t i = 0; i < count; ++i) {
        offer(tr("Direction %1, Through a Filter").arg(i + 1), i, true);
    }
}

void ProbeSourcePage::showPreview() {
    const Path file = tree_->currentFile();
    Rgba8Image picture;
    std::optional<Problem> problem;
    if (isPhotograph(file)) {
        problem = attemptProbeWork(this, tr("Reading the Photograph"),
                                   [&](const Progress&) { picture = readPhotographPreview(file, 640).picture; });
    }
    preview_->setPlaceholder(problem ? problem->cause : tr("Choose a photograph to see it."));
    preview_->setPicture(
        picture.empty()
            ? QImage()
            : QImage(picture.pixels.front().data(), picture.width, picture.height, QImage::Format_RGBX8888).copy());
}

} // namespace penumbra
