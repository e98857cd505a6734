#include "app/commands/commands.h"
#include "app/console.h"
#include "app/scene_options.h"
#include "projects/project_files.h"
#include "render/session/scene_player.h"
#include "render/tuning/tuner.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {
namespace {

QJsonObject candidateJson(const TuneCandidate& candidate) {
    const Quality& quality = candidate.quality;
    return {{"fps", candidate.framesPerSecond}, {"error", candidate.errorLevels},
            {"lights", quality.lights},         {"shadow_lights", quality.shadowLights},
            {"map_size", quality.mapSize},      {"softness", quality.softness},
            {"bounce", quality.bounce},         {"layer_scale", quality.layerScale},
            {"soft_step", quality.softStep}};
}

QString tuneJson(const TuneResult& result, const Path& written) {
    QJsonArray candidates;
    for (const TuneCandidate& candidate : result.candidates) {
        candidates.append(candidateJson(candidate));
    }
    const QJsonObject figures{
        {"target_fps", result.targetFps},
        {"holds", result.best.has_value()},
        {"best", result.best ? QJsonValue(candidateJson(result.candidates[*result.best])) : QJsonValue()},
        {"candidates", candidates},
        {"written", written.empty() ? QJsonValue() : QJsonValue(toQString(written))}};
    return QJsonDocument(figures).toJson(QJsonDocument::Compact);
}

/// Error against frame rate, as a bar for each candidate.
QString tuneTable(const TuneResult& result) {
    constexpr int barWidth = 20;
    const double worst = std::ranges::max(result.candidates, {}, &TuneCandidate::errorLevels).errorLevels;
    QStringList rows{QString("%1 %2").arg(CommandText::tr("fps"), 8).arg(CommandText::tr("error"), 6)};
    for (std::size_t i = 0; i < result.candidates.size(); ++i) {
        const TuneCandidate& candidate = result.candidates[i];
        const QString bar(worst > 0 ? qRound(barWidth * candidate.errorLevels / worst) : 0, '#');
        rows << QString("%1 %2 %3 %4 %5")
                    .arg(result.best == i ? '*' : ' ')
                    .arg(candidate.framesPerSecond, 6, 'f', 1)
                    .arg(candidate.errorLevels, 6, 'f', 2)
                    .arg(bar, -barWidth)
                    .arg(describe(candidate.quality));
    }
    return rows.join('\n') + '\n' + result.verdict();
}

/// Returns what was written, if anything.
Path storeTuning(const CommandLine& line, const OpenedProject& tuned, Console& console) {
    if (line.has("output")) {
        Path file = toPath(line.text("output"));
        exportScene(tuned.project, file);
        return file;
    }
    if (tuned.folder.empty() || line.has("dry-run")) {
        return {};
    }
    saveProject(tuned.project, tuned.folder, console.warnings(), console.progress());
    return tuned.folder;
}

} // namespace

void runTune(const QStringList& words) {
    CommandLine line("tune", "tune SCENE [--fps F] [options]",
                     CommandText::tr("Measures settings on this machine against the highest quality, and picks the "
                                     "best that holds\nthe frame rate. A project is saved with it; a scene file is "
                                     "left as it is."),
                     "penumbra tune scene.json --fps 30 -o tuned.json");
    line.addOption({"fps"}, "F", CommandText::tr("The frame rate to hold (default: the project's target)."));
    line.addOption({"o", "output"}, "FILE", CommandText::tr("Write the tuned scene to this scene file instead."));
    line.addFlag("dry-run", CommandText::tr("Leave a project as it is."));
    line.addFlag("json", CommandText::tr("Print the measurements as JSON."));
    addDeviceConsent(line);
    if (!line.parse(words, 1)) {
        return;
    }
    applyDeviceConsent(line);
    const std::optional<double> targetFps = line.number("fps", 1, 1000);

    Console console;
    OpenedProject opened = openProject(line.scene(), console.warnings());
    requireWholeScene(opened, line.scene());
    const TuneResult result = tune(opened.project, targetFps.value_or(opened.project.settings.targetFps),
                                   console.warnings(), console.progress());
    applyTuning(opened.project, result);
    const Path written = result.best ? storeTuning(line, opened, console) : Path();
    console.flush();
    if (line.has("json")) {
        printResult(tuneJson(result, written));
        return;
    }
    printResult(tuneTable(result));
    if (!written.empty()) {
        printResult(CommandText::tr("Saved in %1").arg(toQString(written)));
    } else if (result.best) {
        printResult(CommandText::tr("Nothing was saved. To keep these settings, add -o FILE."));
    }
}

} // namespace penumbra
