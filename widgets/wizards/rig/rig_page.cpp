#include "widgets/wizards/rig/rig_page.h"

#include "calibration/rig/rig_file.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/window/task.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

namespace penumbra {

RigPage::RigPage(RigWork& work, const QString& title, const QString& instruction, int sideWidth)
    : work_(work), side_(new QVBoxLayout), stage_(new QVBoxLayout), notice_(new VerdictBox) {
    setTitle(title);
    setSubTitle(instruction);
    notice_->setObjectName("notice");
    auto* column = new QWidget;
    column->setFixedWidth(sideWidth * fontMetrics().height() / 15);
    column->setLayout(side_);
    side_->setContentsMargins({});
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setHorizontalSpacing(12);
    grid->addWidget(column, 0, 0, 2, 1);
    grid->addLayout(stage_, 0, 1);
    grid->addWidget(notice_, 1, 1);
    grid->setRowStretch(0, 1);
    connect(&work, &RigWork::changed, this, [this] {
        notice_->clear();
        if (isVisible()) {
            refresh();
            Q_EMIT completeChanged();
        }
    });
}

void RigPage::showEvent(QShowEvent* event) {
    QWizardPage::showEvent(event);
    refresh();
}

QPushButton* RigPage::button(const char* name, const QString& text, const std::function<void()>& action) {
    auto* made = new QPushButton(text);
    made->setObjectName(name);
    made->setAutoDefault(false);
    // The arrow keys stay with the picture.
    made->setFocusPolicy(Qt::TabFocus);
    connect(made, &QPushButton::clicked, this, action);
    return made;
}

QLabel* RigPage::note(const char* name, const QString& text) {
    auto* label = new QLabel(text);
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    return label;
}

void RigPage::attempt(const QString& title, const std::function<void(Warnings&, const Progress&)>& job,
                      const std::function<void()>& then) {
    Warnings warnings;
    std::optional<Problem> refusal;
    notice_->clear();
    const bool ended = Task::run(this, title, [&](const Progress& progress) {
        try {
            job(warnings, progress);
        } catch (const InputError& error) {
            refusal = error.problem();
        }
    });
    if (refusal) {
        notice_->setProblem(*refusal);
        return;
    }
    if (ended && then) {
        then();
    }
    if (ended && !warnings.empty()) {
        Verdict heeded{Verdict::Grade::Doubtful, tr("Done, with warnings: %1.").arg(warnings.size())};
        for (const Problem& warning : warnings) {
            heeded.advice << warning.cause + ' ' + warning.remedy;
        }
        heeded.advice = heeded.advice.mid(0, 5);
        notice_->setVerdict(heeded);
    }
}

void RigPage::importFile(const QString& title, const QString& filter,
                         const std::function<void(const Path&, RigDraft&, Warnings&)>& read) {
    const Path file = FileChooser::open(this, title, filter);
    if (file.empty()) {
        return;
    }
    RigDraft next = work_.draft();
    attempt(
        title, [&](Warnings& warnings, const Progress& /*progress*/) { read(file, next, warnings); },
        [&] { work_.edit(title, [&](RigDraft& draft) { draft = next; }); });
}

QPushButton* RigPage::exportButton() {
    return button("exportRig", tr("&Export rig.json…"), [this] {
        const Path file = FileChooser::save(this, tr("Export the Calibration"), {rigFilter()}, "rig").first;
        if (!file.empty()) {
            attempt(tr("Exporting"), [&](Warnings& /*warnings*/, const Progress& /*progress*/) {
                writeRigFile(file, *work_.result(), work_.draft().videoDelayMs);
            });
        }
    });
}

} // namespace penumbra
