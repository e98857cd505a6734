#include "widgets/show/show_settings.h"

#include "render/show/show_output.h"

#include <QGuiApplication>
#include <QScreen>
#include <QSettings>

namespace penumbra {

ShowSettings ShowSettings::load() {
    const QSettings stored;
    const QString place = stored.value("show/folder").toString();
    return {stored.value("show/screen").toString(), stored.value("show/console").toBool(),
            place.isEmpty() ? ShowOutput::defaultFolder() : toPath(place)};
}

void ShowSettings::saveScreen() const {
    QSettings().setValue("show/screen", screen);
}

void ShowSettings::saveConsole() const {
    QSettings().setValue("show/console", console);
}

void ShowSettings::saveFolder() const {
    QSettings().setValue("show/folder", toQString(folder));
}

QScreen* ShowSettings::namedScreen() const {
    const QList<QScreen*> screens = QGuiApplication::screens();
    for (QScreen* candidate : screens) {
        if (!screen.isEmpty() && candidate->name().compare(screen, Qt::CaseInsensitive) == 0) {
            return candidate;
        }
    }
    return screens.value(screen.toInt() - 1);
}

QScreen* ShowSettings::audienceScreen(QScreen* workstation) const {
    if (QScreen* named = namedScreen()) {
        return named;
    }
    QList<QScreen*> others = QGuiApplication::screens();
    others.removeAll(QGuiApplication::primaryScreen());
    return others.contains(workstation) ? workstation : others.value(0, QGuiApplication::primaryScreen());
}

/// The primary screen is the first.
QScreen* ShowSettings::presenterScreen(const QScreen* audience) {
    const QList<QScreen*> screens = QGuiApplication::screens();
    for (QScreen* candidate : screens) {
        // A screen that mirrors the audience's is seen by them too.
        if (candidate != audience && !candidate->geometry().intersects(audience->geometry())) {
            return candidate;
        }
    }
    return nullptr;
}

} // namespace penumbra
