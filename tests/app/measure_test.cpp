#include "tests/app/program_run.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <QJsonArray>

using namespace penumbra;
using test::ProgramRun;

/// The commands that measure: bench and tune.
class MeasureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void benchEndsOnTheFrameThatRenderGives() {
        test::SmallScene scene;
        scene.project.camera.sweep = {10, 3, 4};
        scene.project.settings.governor = true;
        scene.project.settings.targetFps = 1000;
        const QString file = toQString(scene.write());
        ProgramRun bench({"bench", file, "--frames", "46", "--json", "--last", toQString(scene.path("last.png"))});
        VERIFY_DONE(bench);
        const QJsonObject figures = bench.json();
        QVERIFY(figures["median_ms"].toDouble() > 0 && figures["first_frame_ms"].toDouble() > 0);
        QVERIFY(figures["p99_ms"].toDouble() >= figures["median_ms"].toDouble());
        QVERIFY(figures["passes"].toObject().contains("composite"));

        ProgramRun render({"render", file, "--time", "1.5", "-o", toQString(scene.path("cold.png"))});
        VERIFY_DONE(render);
        QVERIFY(test::pictureIn(scene.path("last.png")) == test::pictureIn(scene.path("cold.png")));
    }

    void tuneSavesTheBestInAProject() {
        const test::SmallScene scene;
        Warnings warnings;
        saveProject(scene.project, scene.path("project"), warnings);
        ProgramRun run({"tune", toQString(scene.path("project")), "--fps", "1", "--json"});
        VERIFY_DONE(run);
        const QJsonObject result = run.json();
        QVERIFY(result["holds"].toBool());
        const QJsonObject best = result["best"].toObject();
        double worstError = 0;
        for (const auto& each : result["candidates"].toArray()) {
            const QJsonObject candidate = each.toObject();
            QVERIFY(candidate["fps"].toDouble() < 1 || candidate["error"].toDouble() >= best["error"].toDouble());
            worstError = std::max(worstError, candidate["error"].toDouble());
        }
        QVERIFY(worstError > best["error"].toDouble());

        const RenderSettings saved = openProject(scene.path("project"), warnings).project.settings;
        QCOMPARE(saved.quality.lights, best["lights"].toInt());
        QCOMPARE(saved.quality.layerScale, best["layer_scale"].toDouble());
        QCOMPARE(saved.targetFps, 1.0);
    }

    void tuneNeedsAnObject() {
        test::SmallScene scene;
        scene.project.virtualObjects.clear();
        ProgramRun run({"tune", toQString(scene.write()), "--fps", "30"});
        VERIFY_RUN_REFUSED(run, "nothing to tune");
    }
};

PENUMBRA_TEST(MeasureTest)
#include "measure_test.moc"
