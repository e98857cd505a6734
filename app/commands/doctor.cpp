#include "widgets/doctor/doctor.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "capture/devices/device_choices.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {

void runDoctor(const QStringList& words) {
    CommandLine line(
        "doctor", "doctor [--serial PORT] [--json]",
        CommandText::tr("Checks OpenGL, the screens, codecs, serial ports and folders, and gives a remedy\n"
                        "for what is amiss. The exit status is 2 if Penumbra cannot draw here."),
        "penumbra doctor --serial /dev/ttyUSB0");
    line.addOption({"serial"}, "PORT", CommandText::tr("Check this serial port, and look for no others."));
    line.addFlag("json", CommandText::tr("Print the findings as JSON."));
    if (!line.parse(words, 0)) {
        return;
    }
    Doctor::Findings findings = Doctor::screens();
    std::ranges::move(Doctor::examine(line.has("serial") ? QStringList{line.text("serial")} : serialPortFiles()),
                      std::back_inserter(findings));
    const QStringList grades{"good", "warning", "failed"};
    QJsonArray list;
    for (const Doctor::Finding& finding : findings) {
        list.append(QJsonObject{{"topic", finding.key},
                                {"grade", grades.at(static_cast<int>(finding.grade))},
                                {"text", finding.text},
                                {"remedy", finding.remedy}});
    }
    const QJsonObject all{{"grade", grades.at(static_cast<int>(Doctor::worstOf(findings)))}, {"findings", list}};
    printResult(line.has("json") ? QString(QJsonDocument(all).toJson(QJsonDocument::Compact))
                                 : Doctor::table(findings));
    const auto failed = std::ranges::find(findings, ShowFinding::Grade::Failed, &Doctor::Finding::grade);
    if (failed != findings.end()) {
        throw InputError({}, failed->text, failed->remedy);
    }
}

} // namespace penumbra
