#include "widgets/doctor/doctor.h"

#include "app/command_line.h"
#include "app/commands/commands.h"
#include "app/console.h"
#include "capture/devices/device_choices.h"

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
    Findings findings = Doctor::screens();
    std::ranges::move(Doctor::examine(line.has("serial") ? QStringList{line.text("serial")} : serialPortFiles()),
                      std::back_inserter(findings));
    printResult(line.has("json") ? findingsJson(findings) : findingsTable(findings, Doctor::verdict(findings)));
    const auto failed = std::ranges::find(findings, ShowFinding::Grade::Failed, &Finding::grade);
    if (failed != findings.end()) {
        throw InputError({}, failed->text, failed->remedy);
    }
}

} // namespace penumbra
