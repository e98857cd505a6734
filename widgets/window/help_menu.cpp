#include "widgets/window/help_menu.h"

#include "capture/devices/device_choices.h"
#include "render/session/live_loop.h"
#include "widgets/doctor/doctor_dialog.h"
#include "widgets/window/commands.h"
#include "widgets/window/language.h"
#include "widgets/window/task.h"

#include <QActionGroup>
#include <QMessageBox>

namespace penumbra {

HelpMenu::HelpMenu(LiveLoop& live, QWidget* window) : QMenu(tr("&Help"), window), window_(window) {
    addAction(command(this, "doctor", tr("&Check This Computer…"), {}, [this] { checkComputer(); }));
    addLanguages();
    addSeparator();
    addAction(command(this, "about", tr("&About Penumbra"), {}, [this, &live] {
        QMessageBox::about(window_, tr("About Penumbra"),
                           QStringList{"Penumbra " PENUMBRA_VERSION,
                                       tr("Virtual objects in video of a real place, with its light and shadows."),
                                       live.status().device,
                                       tr("The German, Danish and Japanese texts are machine translations.")}
                               .join("\n\n"));
    }));
}

void HelpMenu::addLanguages() {
    QMenu* menu = addMenu(tr("&Language"));
    auto* group = new QActionGroup(menu);
    const auto offer = [&](const QString& code, const QString& text) {
        QAction* choice = command(group, qPrintable("language." + code), text, {}, [this, code] {
            language::choose(code);
            QMessageBox::information(window_, tr("Language"), tr("The language changes when Penumbra next starts."));
        });
        choice->setCheckable(true);
        choice->setChecked(code == language::chosen());
        menu->addAction(choice);
    };
    offer({}, tr("As the System's"));
    offer("en", "English");
    for (const language::Translation& translation : language::translations) {
        offer(translation.code, tr("%1 (machine translation)").arg(translation.ownName));
    }
}

void HelpMenu::checkComputer() {
    Findings findings = Doctor::screens();
    const auto examine = [&](const Progress&) {
        std::ranges::move(Doctor::examine(serialPortFiles()), std::back_inserter(findings));
    };
    if (Task::run(window_, DoctorDialog::tr("Check This Computer"), examine)) {
        DoctorDialog(findings, window_).exec();
    }
}

} // namespace penumbra
