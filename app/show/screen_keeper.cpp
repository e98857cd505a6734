#include "app/show/screen_keeper.h"

#include "render/show/show_control.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QGuiApplication>
#include <xcb/xcb.h>

namespace penumbra {
namespace {

/// To the X server's own saver and its power management, this is as good as a key.
void nudgeXServer() {
    if (auto* x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>()) {
        xcb_force_screen_saver(x11->connection(), XCB_SCREEN_SAVER_RESET);
        xcb_flush(x11->connection());
    }
}

/// Desktops, and all of Wayland, keep their own count of idle time.
QDBusPendingCall askDesktop(const char* method, const QVariantList& arguments) {
    QDBusMessage call = QDBusMessage::createMethodCall("org.freedesktop.ScreenSaver", "/org/freedesktop/ScreenSaver",
                                                       "org.freedesktop.ScreenSaver", method);
    call.setArguments(arguments);
    return QDBusConnection::sessionBus().asyncCall(call);
}

} // namespace

ScreenKeeper::ScreenKeeper(ShowControl& show) {
    nudging_.setInterval(5000);
    connect(&nudging_, &QTimer::timeout, this, nudgeXServer);
    connect(&show, &ShowControl::began, this, &ScreenKeeper::hold);
    connect(&show, &ShowControl::ended, this, &ScreenKeeper::release);
}

void ScreenKeeper::hold() {
    nudging_.start();
    nudgeXServer();
    // Without a session, asking for its bus would start one.
    if (qEnvironmentVariableIsEmpty("DBUS_SESSION_BUS_ADDRESS")) {
        return;
    }
    auto* asked =
        new QDBusPendingCallWatcher(askDesktop("Inhibit", {QString("Penumbra"), tr("A show is running")}), this);
    connect(asked, &QDBusPendingCallWatcher::finished, this, [this, asked] {
        asked->deleteLater();
        if (const QDBusPendingReply<uint> reply = *asked; reply.isValid()) {
            if (nudging_.isActive() && !cookie_) {
                cookie_ = reply.value();
            } else {
                askDesktop("UnInhibit", {reply.value()});
            }
        }
    });
}

void ScreenKeeper::release() {
    nudging_.stop();
    if (const std::optional<uint> cookie = std::exchange(cookie_, std::nullopt)) {
        askDesktop("UnInhibit", {*cookie});
    }
}

} // namespace penumbra
