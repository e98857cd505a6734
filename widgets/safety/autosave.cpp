#include "widgets/safety/autosave.h"

#include "widgets/window/commands.h"
#include "widgets/wizards/common/wizard.h"

#include <QMessageBox>
#include <QPushButton>

namespace penumbra {
namespace {

Wizard* wizardOpenIn(const QWidget& window) {
    const QList<Wizard*> wizards = window.findChildren<Wizard*>(Qt::FindDirectChildrenOnly);
    const auto open = std::ranges::find_if(wizards, &Wizard::isVisible);
    return open == wizards.end() ? nullptr : *open;
}

} // namespace

Autosave::Autosave(Document& document, const ProjectClaim& claim, Opener open, QWidget* window, QObject* parent)
    : QObject(parent), document_(document), claim_(claim), open_(std::move(open)), window_(window) {
    connect(&due_, &QTimer::timeout, this, &Autosave::keep);
    due_.start(2000);
}

std::optional<UnsavedWork> Autosave::unsavedWork() const {
    UnsavedWork work{document_.source(), document_.folder(), claim_.stamp(), document_.modified(), document_.project()};
    if (const Wizard* wizard = wizardOpenIn(*window_); wizard != nullptr && wizard->hasWorkToLose()) {
        work.wizard = wizard->property(Wizard::commandProperty).toString();
        work.draft = work.project;
        wizard->noteDraft(work.draft);
    }
    if (!work.modified && work.wizard.isEmpty()) {
        return std::nullopt;
    }
    return work;
}

void Autosave::keep() {
    if (writing_.valid() && writing_.wait_for(std::chrono::seconds(0)) != std::future_status::ready) {
        return;
    }
    finish();
    std::optional<UnsavedWork> work = unsavedWork();
    if (!work) {
        forget();
    } else if (work != kept_ || failing_) {
        kept_ = std::move(work);
        writing_ = std::async(std::launch::async, [this] { folder_.keep(*kept_); });
    }
}

void Autosave::finish() {
    if (!writing_.valid()) {
        return;
    }
    try {
        writing_.get();
        failing_ = false;
    } catch (const std::exception& error) {
        if (!std::exchange(failing_, true)) {
            Q_EMIT failed(tr("The autosave failed, so save often. %1").arg(QString::fromUtf8(error.what())));
        }
    }
}

void Autosave::forget() {
    finish();
    if (kept_) {
        kept_.reset();
        folder_.discard();
    }
}

void Autosave::stop() {
    due_.stop();
    forget();
}

bool Autosave::offerRecovery() {
    std::vector<RecoveryFolder> left = RecoveryFolder::abandoned();
    return std::ranges::any_of(left, [this](RecoveryFolder& folder) { return offer(folder); });
}

bool Autosave::offer(RecoveryFolder& left) {
    Warnings warnings;
    UnsavedWork work;
    QMessageBox question(QMessageBox::Question, tr("Recover Unsaved Work"), {}, QMessageBox::Discard, window_);
    try {
        work = left.read(warnings);
        const QString name = work.source.empty() ? Document::tr("Untitled") : toQString(work.source);
        question.setText((work.wizard.isEmpty() ? tr("Penumbra ended with unsaved changes to %1, from %2.")
                                                : tr("Penumbra ended in the middle of a wizard, in %1, on %2."))
                             .arg(name, QLocale().toString(left.keptAt(), QLocale::ShortFormat)));
        question.setDefaultButton(question.addButton(QMessageBox::Open));
        question.button(QMessageBox::Open)->setText(tr("&Recover"));
    } catch (const InputError& error) {
        question.setText(tr("Unsaved work was kept, but cannot be read. %1").arg(error.problem().text()));
    }
    question.setEscapeButton(question.addButton(QMessageBox::Ignore));
    question.button(QMessageBox::Ignore)->setText(tr("Ask &Next Time"));
    question.button(QMessageBox::Discard)->setText(tr("&Discard"));
    const int answer = question.exec();
    if (answer == QMessageBox::Discard) {
        left.discard();
    } else if (answer == QMessageBox::Open) {
        takeUp(work, warnings);
        // The old copy goes only when the work, with its wizard, is safe in a new one.
        finish();
        keep();
        finish();
        if (!failing_ && (work.wizard.isEmpty() || wizardOpenIn(*window_) != nullptr)) {
            left.discard();
        }
    }
    return answer == QMessageBox::Open;
}

void Autosave::takeUp(const UnsavedWork& work, const Warnings& warnings) {
    open_(work, warnings);
    if (work.modified) {
        document_.history().resetClean();
    }
    if (!work.wizard.isEmpty()) {
        triggerCommand(*window_, qPrintable(work.wizard));
        if (Wizard* wizard = wizardOpenIn(*window_)) {
            wizard->resume(work.draft);
            // A page reads the draft when it is entered.
            wizard->restart();
        }
    }
}

} // namespace penumbra
