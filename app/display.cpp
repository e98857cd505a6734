#include "app/display.h"

#include "app/command_line.h"
#include "app/console.h"
#include "widgets/window/language.h"
#include "widgets/window/theme.h"

#include <QApplication>
#include <xcb/xcb.h>

#include <clocale>
#include <cstdlib>

namespace penumbra {
namespace {

/// Qt aborts when it cannot open the display, which would look like a crash.
void reportDisplayFailure(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        printMessage(CommandText::tr("The display cannot be opened. Check DISPLAY, or use 'penumbra render', "
                                     "which needs none."));
        std::_Exit(2);
    }
    if (type != QtDebugMsg && type != QtInfoMsg) {
        printMessage(message);
    }
}

} // namespace

bool hasDisplay() {
    const QString platform = qEnvironmentVariable("QT_QPA_PLATFORM").section(':', 0, 0);
    if (platform == "offscreen" || platform == "minimal") {
        return false;
    }
    const bool needsServer = platform.isEmpty() || platform.contains("xcb") || platform.contains("wayland");
    return !needsServer || !qEnvironmentVariableIsEmpty("DISPLAY") || !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY");
}

bool displayAnswers() {
    if (!hasDisplay() || qEnvironmentVariableIsEmpty("DISPLAY")) {
        return hasDisplay();
    }
    xcb_connection_t* connection = xcb_connect(nullptr, nullptr);
    const bool answers = xcb_connection_has_error(connection) == 0;
    xcb_disconnect(connection);
    return answers;
}

std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv, bool windowed) {
    QCoreApplication::setOrganizationName("penumbra");
    QCoreApplication::setApplicationName("penumbra");
    QCoreApplication::setApplicationVersion(PENUMBRA_VERSION);
    std::unique_ptr<QCoreApplication> application;
    if (windowed) {
        const QtMessageHandler usual = qInstallMessageHandler(reportDisplayFailure);
        application = std::make_unique<QApplication>(argc, argv);
        qInstallMessageHandler(usual);
        QGuiApplication::setDesktopFileName("penumbra");
        theme::apply();
    } else {
        application = std::make_unique<QCoreApplication>(argc, argv);
    }
    // Qt takes on the user's locale, whose decimal comma would mislead the libraries that read files.
    std::setlocale(LC_NUMERIC, "C");
    language::install(language::chosen(), *application);
    return application;
}

} // namespace penumbra
