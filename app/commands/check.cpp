#include "app/commands/commands.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "projects/records/showcase.h"
#include "render/session/scene_player.h"
#include "widgets/show/readiness.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {
namespace {

QString findingsJson(const ShowFindings& findings) {
    const QStringList topics{"devices", "calibrations", "assets", "cues", "frame_rate"};
    const QStringList grades{"good", "warning", "failed"};
    QJsonArray list;
    for (const ShowFinding& finding : findings) {
        list.append(QJsonObject{{"topic", topics.at(static_cast<int>(finding.topic))},
                                {"grade", grades.at(static_cast<int>(finding.grade))},
                                {"subject", finding.subject},
                                {"text", finding.text}});
    }
    const QJsonObject all{{"grade", grades.at(static_cast<int>(worstOf(findings)))}, {"findings", list}};
    return QJsonDocument(all).toJson(QJsonDocument::Compact);
}

QString findingsTable(const ShowFindings& findings) {
    const QStringList grades{CommandText::tr("good"), CommandText::tr("warning"), CommandText::tr("FAILED")};
    QStringList rows;
    std::optional<ShowFinding::Topic> topic;
    for (const ShowFinding& finding : findings) {
        if (std::exchange(topic, finding.topic) != finding.topic) {
            rows << Readiness::title(finding.topic);
        }
        rows << "  " + grades.at(static_cast<int>(finding.grade)).leftJustified(9) +
                    (finding.subject + ' ').leftJustified(14) + finding.text;
    }
    return (rows << Readiness::verdict(findings)).join('\n');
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
    printResult(line.has("json") ? findingsJson(findings) : findingsTable(findings));
    const auto failed = std::ranges::find(findings, ShowFinding::Grade::Failed, &ShowFinding::grade);
    if (failed != findings.end()) {
        throw InputError(line.scene(), Readiness::verdict(findings), failed->subject + ": " + failed->text);
    }
}

} // namespace penumbra
