#include "widgets/window/calibrate_menu.h"

#include "render/session/live_loop.h"
#include "widgets/window/commands.h"
#include "widgets/window/task.h"
#include "widgets/wizards/daylight/daylight_wizard.h"
#include "widgets/wizards/hdr/probe_wizard.h"
#include "widgets/wizards/lens/lens_wizard.h"
#include "widgets/wizards/planes/plane_wizard.h"
#include "widgets/wizards/reflectance/reflectance_wizard.h"
#include "widgets/wizards/rig/rig_wizard.h"

#include <atomic>
#include <thread>

namespace penumbra {
namespace {

/// A wizard stops the loading and keeps the rig that it opens with, so it has to wait for one that is on its way.
bool awaitLoadingCamera(const Document& document, const LiveLoop& live, QWidget* window) {
    if (!document.project().video.device || !live.status().loading) {
        return true;
    }
    std::atomic<bool> loaded = false;
    const QObject listener;
    QObject::connect(&live, &LiveLoop::statusChanged, &listener, [&] { loaded = loaded || !live.status().loading; });
    return Task::run(window, CalibrateMenu::tr("Connecting the Camera"), [&](const Progress& progress) {
        while (!loaded) {
            progress.throwIfCancelled();
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
        }
    });
}

template <class Kind>
QAction* wizardCommand(const char* name, const QString& text, const QKeySequence& key, Document& document,
                       LiveLoop& live, QWidget* window) {
    return command(window, name, text, key, [name, &document, &live, window] {
        if (!awaitLoadingCamera(document, live, window)) {
            return;
        }
        auto* wizard = new Kind(document, live, window);
        wizard->setAttribute(Qt::WA_DeleteOnClose);
        wizard->setProperty(Wizard::commandProperty, name);
        wizard->show();
    });
}

} // namespace

CalibrateMenu::CalibrateMenu(Document& document, LiveLoop& live, QWidget* window) : QMenu(tr("&Calibrate"), window) {
    addAction(wizardCommand<LensWizard>("lensWizard", tr("Camera &Intrinsics…"), Qt::Key_F6, document, live, window));
    addAction(wizardCommand<RigWizard>("rigWizard", tr("Pan-Tilt &Fixpoints…"), Qt::Key_F7, document, live, window));
    addAction(wizardCommand<ProbeWizard>("probeWizard", tr("HDR Light &Probe…"), Qt::Key_F8, document, live, window));
    addAction(wizardCommand<DaylightWizard>("daylightWizard", tr("&Daylight…"), Qt::Key_F9, document, live, window));
    addAction(wizardCommand<PlaneWizard>("planeWizard", tr("&Shadowing Planes…"), {}, document, live, window));
    addAction(wizardCommand<ReflectanceWizard>("calibrateReflectance", tr("Pro&jector and Reflectance…"), {}, document,
                                               live, window));
}

} // namespace penumbra
