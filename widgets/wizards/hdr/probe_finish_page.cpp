#include "widgets/wizards/hdr/probe_finish_page.h"

#include "widgets/document/document.h"
#include "widgets/hdr/hdr_inspector.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/hdr/probe_source_page.h"

#include <QDateTime>
#include <QDir>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QStandardPaths>

namespace penumbra {

ProbeFinishPage::ProbeFinishPage(ProbeDraft& draft, HdrInspector* inspector, Document& document)
    : ProbePage(draft, tr("Result"),
                tr("The probe is now level with the site and in the video's units: at 0 stops it should look as the "
                   "video does."),
                inspector),
      inspector_(inspector), document_(document), folder_(new QLineEdit) {
    const Path documents = toPath(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation)) / "Penumbra";
    folder_->setObjectName("probeFolder");
    folder_->setText(toQString(document.folder().empty() ? documents : document.folder()));
    QFormLayout* form = section(tr("Folder for the OpenEXR file"));
    form->addRow(folder_);
    form->addRow(action("chooseFolder", tr("C&hoose…"), [this] {
        if (const Path chosen = chooseProbeFolder(this, tr("Folder for the Probe")); !chosen.empty()) {
            folder_->setText(toQString(chosen));
        }
    }));
    form->addRow(
        note(tr("It gets a new name there, so no earlier probe is lost. The photographs stay where they are.")));
}

Verdict ProbeFinishPage::wholeVerdict() const {
    const hdr::ProbeStages& stages = draft().stages();
    const Verdict joined = joinedVerdict(stages.verdict(), draft().registrationVerdict());
    return joinedVerdict(joinedVerdict(joined, stages.warningsOf(ProbeDraft::Stage::Merged)),
                         stages.warningsOf(ProbeDraft::Stage::Retouched));
}

bool ProbeFinishPage::display() {
    const bool ready = reach(ProbeDraft::Stage::InWorld);
    const Camera& camera = draft().project().camera;
    inspector_->inspect({.map = ready ? draft().stages().inWorld() : nullptr,
                         .latLong = true,
                         .ballView = (camera.lookAt - camera.position).normalized().cast<float>()});
    if (ready) {
        verdict().setVerdict(wholeVerdict());
    }
    return ready;
}

bool ProbeFinishPage::validatePage() {
    const QString typed = folder_->text().trimmed();
    const QString folder = typed.startsWith("~/") ? QDir::home().filePath(typed.mid(2)) : typed;
    if (!QDir::isAbsolutePath(folder)) {
        verdict().setProblem({{}, tr("The folder's whole path is needed."), tr("Choose a folder for the probe.")});
        return false;
    }
    if (!reach(ProbeDraft::Stage::InWorld)) {
        return false;
    }
    ProbeSession finished = session();
    const QDateTime now = QDateTime::currentDateTime();
    finished.solvedAt = now.toOffsetFromUtc(now.offsetFromUtc()).toString(Qt::ISODate).toStdString();
    finished.grade = static_cast<int>(wholeVerdict().grade);
    Path file;
    if (const auto problem = attemptProbeWork(this, tr("Writing the Probe"), [&](const Progress&) {
            file = draft().stages().write(toPath(QDir::cleanPath(folder)), finished);
        })) {
        verdict().setProblem(*problem);
        return false;
    }
    document_.edit(tr("Make the Light Probe"), [&](Project& project) {
        project.environment = {file, finished.placement.position};
        project.probeSession = Record(finished);
    });
    return true;
}

} // namespace penumbra
