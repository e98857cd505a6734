#include "widgets/wizards/common/wizard.h"

#include "render/session/live_loop.h"
#include "widgets/forms/part_names.h"

#include <QAbstractButton>
#include <QAction>
#include <QKeyEvent>
#include <QMessageBox>
#include <QScreen>

namespace penumbra {

Wizard::Wizard(Document& document, LiveLoop& live, const QString& title, QWidget* parent)
    : QWizard(parent), document_(document), live_(live), rig_(live.status().loaded.rig) {
    setWindowTitle(title);
    setWizardStyle(QWizard::ClassicStyle);
    setOption(QWizard::NoBackButtonOnStartPage);
    setTitleFormat(Qt::PlainText);
    setSubTitleFormat(Qt::PlainText);
    setModal(true);
    resize(QSize(1280, 820).boundedTo(screen()->availableSize() - QSize(20, 60)));
}

void Wizard::reject() {
    if (!hasWorkToLose() ||
        QMessageBox::question(this, windowTitle(), tr("Leave the wizard, and lose what you did in it?"),
                              QMessageBox::Discard | QMessageBox::Cancel,
                              QMessageBox::Cancel) == QMessageBox::Discard) {
        QWizard::reject();
    }
}

void Wizard::addHistoryButtons(QUndoStack& history) {
    addHistoryButton(CustomButton1, history.createUndoAction(this), tr("&Undo"), QKeySequence::Undo);
    addHistoryButton(CustomButton2, history.createRedoAction(this), tr("&Redo"), QKeySequence::Redo);
    setButtonLayout({CustomButton1, CustomButton2, Stretch, BackButton, NextButton, FinishButton, CancelButton});
}

void Wizard::addHistoryButton(WizardButton which, QAction* step, const QString& text, QKeySequence::StandardKey key) {
    step->setShortcut(key);
    addAction(step);
    setButtonText(which, text);
    const auto follow = [step, shown = button(which)] {
        shown->setEnabled(step->isEnabled());
        shown->setToolTip(step->text());
    };
    follow();
    connect(step, &QAction::changed, button(which), follow);
    connect(button(which), &QAbstractButton::clicked, step, &QAction::trigger);
}

void Wizard::deletePages() {
    const QList<int> ids = pageIds();
    std::for_each(ids.rbegin(), ids.rend(), [this](int id) {
        const std::unique_ptr<QWizardPage> gone(page(id));
        removePage(id);
    });
}

void Wizard::keyPressEvent(QKeyEvent* event) {
    if (enterTurnsPage_ || (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter)) {
        QWizard::keyPressEvent(event);
    }
}

void Wizard::showEvent(QShowEvent* event) {
    live_.changeControls([](LiveControls& controls) { controls.suspended = true; });
    nameRowParts(*this);
    QWizard::showEvent(event);
}

void Wizard::hideEvent(QHideEvent* event) {
    live_.changeControls([](LiveControls& controls) { controls.suspended = false; });
    QWizard::hideEvent(event);
}

} // namespace penumbra
