#include "capture/devices/consent.h"
#include "projects/show/cues.h"
#include "widgets/show/cues_panel.h"
#include "widgets/show/show_mode.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QGuiApplication>
#include <QPushButton>
#include <QScreen>

namespace penumbra {
namespace {

void addScreenRow(Form& form, ShowSettings& settings) {
    auto* box = new QComboBox;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    const auto list = [box, &settings] {
        box->clear();
        box->addItem(CuesPanel::tr("Automatic"), QString());
        const QList<QScreen*> screens = QGuiApplication::screens();
        for (const QScreen* screen : screens) {
            box->addItem(CuesPanel::tr("%1, %2 × %3")
                             .arg(screen->name())
                             .arg(screen->size().width())
                             .arg(screen->size().height()),
                         screen->name());
        }
        const QScreen* named = settings.namedScreen();
        if (named == nullptr && !settings.screen.isEmpty()) {
            box->addItem(CuesPanel::tr("%1, not connected").arg(settings.screen), settings.screen);
        }
        box->setCurrentIndex(std::max(box->findData(named != nullptr ? named->name() : settings.screen), 0));
    };
    list();
    for (const auto signal : {&QGuiApplication::screenAdded, &QGuiApplication::screenRemoved}) {
        QObject::connect(qGuiApp, signal, box, [box, list] { QTimer::singleShot(0, box, list); });
    }
    QObject::connect(box, &QComboBox::activated, box, [box, &settings] {
        settings.screen = box->currentData().toString();
        settings.saveScreen();
    });
    form.addRow({"showScreen", CuesPanel::tr("Screen"),
                 CuesPanel::tr("Where the audience looks. Automatic takes a second screen if there is one")},
                box);
}

void addComputerRows(Form& form, ShowSettings& settings) {
    addScreenRow(form, settings);
    auto* console = new QCheckBox(CuesPanel::tr("Open the console with one screen too"));
    console->setChecked(settings.console);
    QObject::connect(console, &QCheckBox::clicked, console, [&settings](bool ticked) {
        settings.console = ticked;
        settings.saveConsole();
    });
    form.addRow({"showConsole", {}, CuesPanel::tr("In the show, C opens and closes it")}, console);

    auto* folder = new QPushButton(toQString(settings.folder.filename()) + "…");
    const QString title = CuesPanel::tr("The Folder for Screenshots and Recordings");
    QObject::connect(folder, &QPushButton::clicked, folder, [folder, title, &settings] {
        const QString chosen = QFileDialog::getExistingDirectory(folder, title, toQString(settings.folder));
        if (!chosen.isEmpty()) {
            settings.folder = toPath(chosen);
            settings.saveFolder();
            folder->setText(toQString(settings.folder.filename()) + "…");
            folder->setToolTip(chosen);
        }
    });
    form.addRow({"showFolder", CuesPanel::tr("Record to"), toQString(settings.folder)}, folder);
}

std::optional<Connection> unagreedListener(const Project& project) {
    const std::optional<OscSetup>& osc = showPlanOf(project).osc;
    std::optional<Connection> connection = osc ? Connection::ofRemoteControl(osc->address, osc->port) : std::nullopt;
    if (connection && connection->agreed()) {
        connection.reset();
    }
    return connection;
}

void addOscRows(Form& form) {
    const Field<std::optional<OscSetup>> optional = showPlanField() / &ShowPlan::osc;
    const Field<OscSetup> osc = valueOf(optional);
    form.addSwitchedSection({"osc", CuesPanel::tr("Remote control by OSC"), CuesPanel::tr("While the show runs")},
                            presenceOf(optional));
    form.addText({"oscAddress", CuesPanel::tr("Listen on"),
                  CuesPanel::tr("127.0.0.1 for programs on this computer, 0.0.0.0 for every network")},
                 {[osc](Project& project) { return QString::fromStdString(osc.in(project).address); },
                  [osc](Project& project, const QString& text) { osc.in(project).address = text.toStdString(); }});
    const Range ports{0, 65535, 1, 0};
    form.addNumber({"oscPort", CuesPanel::tr("Port"), CuesPanel::tr("UDP; 0 takes any that is free")},
                   osc / &OscSetup::port, ports);
    form.addNumber({"oscReplyPort", CuesPanel::tr("Reply port"),
                    CuesPanel::tr("Where the controller listens for the status; 0 answers where it asked from")},
                   osc / &OscSetup::replyPort, ports);
    form.showWhile([](Project& project) { return unagreedListener(project).has_value(); });
    form.addNote(CuesPanel::tr("Anyone who can reach this address could run the show."));
    form.addButton({"allowOsc", CuesPanel::tr("Allow"), CuesPanel::tr("Remembered on this computer")}, [&form] {
        if (const std::optional<Connection> connection = unagreedListener(form.document().project())) {
            connection->agree();
        }
        form.refresh();
    });
    form.showWhile({});
}

} // namespace

void addShowSetupRows(Form& form, ShowMode& mode) {
    form.addHeading(CuesPanel::tr("The show"));
    auto* check = new QPushButton(CuesPanel::tr("Check…"));
    check->setObjectName("checkShowButton");
    auto* start = new QPushButton(CuesPanel::tr("Start (F11)"));
    start->setObjectName("startShowButton");
    QObject::connect(check, &QPushButton::clicked, &mode, &ShowMode::check);
    QObject::connect(start, &QPushButton::clicked, &mode, [&mode] { mode.start(); });
    form.addRow({"showButtons"}, inRow({check, start}));
    form.addFlag(
        {"showLoops", CuesPanel::tr("Loop through the cues unattended"), CuesPanel::tr("Each stays for its hold time")},
        showPlanField() / &ShowPlan::loops);
    addComputerRows(form, mode.settings());
    addOscRows(form);
}

} // namespace penumbra
