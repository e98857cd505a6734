#include "widgets/wizards/common/wizard.h"

#include "render/session/live_loop.h"

#include <QMessageBox>
#include <QScreen>

namespace penumbra {

Wizard::Wizard(Document& document, LiveLoop& live, const QString& title, QWidget* parent)
    : QWizard(parent), document_(document), live_(live), rig_(live.status().loaded.rig) {
    setWindowTitle(title);
    setWizardStyle(QWizard::ClassicStyle);
    setOption(QWizard::NoBackButtonOnStartPage);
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

void Wizard::showEvent(QShowEvent* event) {
    live_.changeControls([](LiveControls& controls) { controls.suspended = true; });
    QWizard::showEvent(event);
}

void Wizard::hideEvent(QHideEvent* event) {
    live_.changeControls([](LiveControls& controls) { controls.suspended = false; });
    QWizard::hideEvent(event);
}

} // namespace penumbra
