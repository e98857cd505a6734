#include "widgets/window/calibrate_menu.h"

#include "widgets/window/commands.h"
#include "widgets/wizards/hdr/probe_wizard.h"
#include "widgets/wizards/lens/lens_wizard.h"
#include "widgets/wizards/rig/rig_wizard.h"

namespace penumbra {
namespace {

template <class Kind>
std::function<void()> wizardOpener(Document& document, LiveLoop& live, QWidget* window) {
    return [&document, &live, window] {
        auto* wizard = new Kind(document, live, window);
        wizard->setAttribute(Qt::WA_DeleteOnClose);
        wizard->show();
    };
}

} // namespace

CalibrateMenu::CalibrateMenu(Document& document, LiveLoop& live, QWidget* window) : QMenu(tr("&Calibrate"), window) {
    addAction(command(this, "lensWizard", tr("Camera &Intrinsics…"), Qt::Key_F6,
                      wizardOpener<LensWizard>(document, live, window)));
    addAction(command(this, "rigWizard", tr("Pan-Tilt &Fixpoints…"), Qt::Key_F7,
                      wizardOpener<RigWizard>(document, live, window)));
    addAction(command(this, "probeWizard", tr("HDR Light &Probe…"), Qt::Key_F8,
                      wizardOpener<ProbeWizard>(document, live, window)));
}

} // namespace penumbra
