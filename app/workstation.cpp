#include "app/workstation.h"

#include "app/command_line.h"
#include "app/console.h"
#include "app/remote/osc_server.h"
#include "app/show/heartbeat.h"
#include "app/show/screen_keeper.h"
#include "projects/showcase/equipment.h"
#include "render/session/scene_player.h"
#include "widgets/safety/autosave.h"
#include "widgets/show/show_mode.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/main_window.h"

#include <QApplication>
#include <QScreen>
#include <QTimer>

namespace penumbra {
namespace {

/// The main window, with what its shows need from outside the widgets.
struct EquippedWindow {
    explicit EquippedWindow(const std::optional<OscSetup>& chosenOsc = {})
        : osc(window.showMode().control(), chosenOsc), keeper(window.showMode().control()) {}

    MainWindow window;
    OscServer osc;
    ScreenKeeper keeper;
};

void requireDisplay(const Path& path) {
    if (!windowed()) {
        throw InputError(path, CommandText::tr("There is no display to show it on."),
                         CommandText::tr("Set DISPLAY, or use 'penumbra render', which needs none."));
    }
}

void applyLaunch(const ShowLaunch& launch, ShowSettings& settings) {
    settings.screen = launch.screen.isEmpty() ? settings.screen : launch.screen;
    settings.console = settings.console || launch.console;
    settings.folder = launch.folder.empty() ? settings.folder : launch.folder;
    if (!launch.screen.isEmpty() && !launch.resumed && settings.namedScreen() == nullptr) {
        QStringList names;
        const QList<QScreen*> screens = QGuiApplication::screens();
        for (const QScreen* screen : screens) {
            names << QString("%1 (%2)").arg(names.size() + 1).arg(screen->name());
        }
        throw InputError({}, CommandText::tr("There is no screen '%1'.").arg(launch.screen),
                         CommandText::tr("Choose one of: %1.").arg(names.join(", ")));
    }
}

} // namespace

bool windowed() {
    return qobject_cast<QApplication*>(QCoreApplication::instance()) != nullptr;
}

void runWindow(const Path& path) {
    Warnings warnings;
    const OpenedProject opened = openProject(path, warnings);
    requireDisplay(path);
    EquippedWindow equipped;
    equipped.window.rememberLayout();
    equipped.window.files().adopt(opened, path, warnings);
    equipped.window.show();
    QTimer::singleShot(0, &equipped.window, [&] { equipped.window.files().autosave().offerRecovery(); });
    QApplication::exec();
}

void runShowWindow(const OpenedProject& opened, const Path& path, const Warnings& warnings, const ShowLaunch& launch) {
    isShowcase(opened.project) ? requireWholeShowcase(opened.project, path) : requireWholeScene(opened, path);
    requireDisplay(path);
    // A signal ends the show in good order, so that a recording is not lost.
    const Console console;
    EquippedWindow equipped(launch.osc);
    ShowMode& mode = equipped.window.showMode();
    applyLaunch(launch, mode.settings());
    mode.control().log().setFile(launch.log);
    equipped.window.files().adopt(opened, path, warnings);
    mode.start(launch.start);
    QTimer listening;
    if (launch.supervised) {
        sendHeartbeats(mode.control(), listening);
    }
    QObject::connect(&listening, &QTimer::timeout, &listening, [] {
        if (Console::interrupted()) {
            QCoreApplication::exit();
        }
    });
    listening.start(250);
    QApplication::exec();
    // The supervisor must hear of it, or it would take the time that closing needs for a hang.
    mode.control().end();
    if (Console::interrupted()) {
        throw Cancelled();
    }
}

void runDemoWindow(int index) {
    EquippedWindow equipped;
    MainWindow& window = equipped.window;
    window.rememberLayout();
    window.show();
    QTimer::singleShot(0, &window, [&window, index] {
        if (!window.files().autosave().offerRecovery()) {
            window.files().openDemo(index);
        }
    });
    QApplication::exec();
}

} // namespace penumbra
