#include "app/commands/commands.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "projects/records/showcase.h"
#include "render/session/scene_player.h"
#include "widgets/doctor/findings.h"
#include "widgets/show/readiness.h"

namespace penumbra {
namespace {

Findings printable(const ShowFindings& findings) {
    constexpr std::array topics{"devices", "calibrations", "assets", "cues", "frame_rate"};
    Findings rows;
    for (const ShowFinding& finding : findings) {
        rows.push_back({.topic = topics.at(static_cast<std::size_t>(finding.topic)),
                        .grade = finding.grade,
                        .subject = finding.subject,
                        .text = finding.text,
                        .heading = Readiness::title(finding.topic)});
    }
    return rows;
}

} // namespace

void runCheck(const QStringList& words) {
    CommandLine line("check", "check PROJECT or SCENE [options]",
                     CommandText::tr("Tries a show's devices, calibrations, assets, cues and frame rate. The exit\n"
                                     "status is 2 if any of them fails, and 0 if there are only warnings."),
                     "penumbra check gallery && penumbra show gallery");
    line.addFlag("json", CommandText::tr("Print the findings as JSON."));
    addDeviceConsent(line);
    if (!line.parse(words, 1)) {
        return;
    }
    applyDeviceConsent(line);
    Console console;
    const OpenedProject opened = openProject(line.scene(), console.warnings());
    if (!opened.hasCamera && !isShowcase(opened.project)) {
        requireWholeScene(opened, line.scene());
    }
    ShowFindings findings = Readiness::check(opened.project, console.progress());
    Readiness::addOutputs(findings, opened.project);
    console.flush();
    const Findings rows = printable(findings);
    printResult(line.has("json") ? findingsJson(rows) : findingsTable(rows, Readiness::verdict(findings)));
    const auto failed = std::ranges::find(findings, ShowFinding::Grade::Failed, &ShowFinding::grade);
    if (failed != findings.end()) {
        throw InputError(line.scene(), Readiness::verdict(findings), failed->subject + ": " + failed->text);
    }
}

} // namespace penumbra
