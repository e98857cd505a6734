#include "app/workstation.h"

#include "app/command_line.h"
#include "render/session/scene_player.h"
#include "widgets/window/file_menu.h"
#include "widgets/window/main_window.h"

#include <QApplication>
#include <QTimer>

namespace penumbra {

bool windowed() {
    return qobject_cast<QApplication*>(QCoreApplication::instance()) != nullptr;
}

void runWindow(const Path& path, Opening opening) {
    Warnings warnings;
    const OpenedProject opened = openProject(path, warnings);
    if (opening == Opening::Show) {
        requireWholeScene(opened, path);
    }
    if (!windowed()) {
        throw InputError(path, CommandText::tr("There is no display to show it on."),
                         CommandText::tr("Set DISPLAY, or use 'penumbra render', which needs none."));
    }
    MainWindow window;
    window.files().adopt(opened, path, warnings);
    if (opening == Opening::Show) {
        window.setShowing(true);
    }
    window.show();
    QApplication::exec();
}

void runDemoWindow(int index) {
    MainWindow window;
    window.show();
    QTimer::singleShot(0, &window, [&window, index] { window.files().openDemo(index); });
    QApplication::exec();
}

} // namespace penumbra
