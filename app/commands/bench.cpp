#include "render/session/bench.h"

#include "app/commands/commands.h"
#include "app/console.h"
#include "app/cue_option.h"
#include "app/scene_options.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace penumbra {
namespace {

QString benchJson(const BenchResult& result, int frames) {
    QJsonObject passes;
    for (const auto& [name, ms] : result.meanPassMs) {
        passes[QString::fromStdString(name)] = ms;
    }
    const QJsonObject figures{{"median_ms", result.medianMs},
                              {"p99_ms", result.p99Ms},
                              {"first_frame_ms", result.firstFrameMs},
                              {"passes", passes},
                              {"frames", frames},
                              {"device", result.device}};
    return QJsonDocument(figures).toJson(QJsonDocument::Compact);
}

QString benchTable(const BenchResult& result) {
    const auto row = [](const QString& name, double ms) {
        return QString("%1 %2 ms").arg(name, -18).arg(ms, 9, 'f', 2);
    };
    QStringList rows{result.device, row(CommandText::tr("first frame"), result.firstFrameMs),
                     row(CommandText::tr("median"), result.medianMs),
                     row(CommandText::tr("99th percentile"), result.p99Ms), CommandText::tr("mean by pass:")};
    for (const auto& [name, ms] : result.meanPassMs) {
        rows << row("  " + QString::fromStdString(name), ms);
    }
    return rows.join('\n');
}

} // namespace

void runBench(const QStringList& words) {
    BenchOptions options;
    CommandLine line("bench", "bench SCENE [--frames K] [options]",
                     CommandText::tr("Times the live pipeline, flat out. Frame k is at k/30 seconds. The first frame,\n"
                                     "with the loading, stays out of the median and the 99th percentile."),
                     "penumbra bench scene.json --frames 200 --last last.png --json");
    line.addOption({"frames"}, "K", CommandText::tr("How many frames to draw (default %1).").arg(options.frames));
    line.addOption({"last"}, "FILE", CommandText::tr("Save the last frame as a .png or .exr."));
    line.addFlag("json", CommandText::tr("Print the figures as JSON."));
    addCueOption(line);
    addSceneOptions(line);
    if (!line.parse(words, 1)) {
        return;
    }
    options.frames = line.integer("frames", 2, 10'000'000).value_or(options.frames);
    options.startSeconds = chosenTime(line);
    options.view = chosenView(line);
    options.last = toPath(line.text("last"));

    Console console;
    const Project project = openSceneWithOptions(line, console.warnings());
    options.objects = objectsOfChosenCue(line, project);
    const BenchResult result = bench(project, options, console.warnings(), console.progress());
    console.flush();
    printResult(line.has("json") ? benchJson(result, options.frames) : benchTable(result));
}

} // namespace penumbra
