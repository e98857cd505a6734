#include "render/tuning/tuner.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/lighting/probe_view.h"
#include "widgets/viewport/viewport.h"

#include <QChartView>
#include <QComboBox>
#include <QLabel>
#include <QLineSeries>
#include <QScatterSeries>
#include <QSlider>

using namespace penumbra;
using test::SmallScene;
using test::Workstation;

class LightingTest : public QObject {
    Q_OBJECT

    static const LightSet& lightsOf(Workstation& at) {
        at.settle();
        return *at.window.live().status().loaded.probe->lightSet;
    }

    static float sunGain(Workstation& at) {
        const LightSet& set = lightsOf(at);
        return set.lights.at(set.lightAt(SmallScene::sunDirection())).gain;
    }

private Q_SLOTS:
    void slidersSetNAndM() {
        Workstation at;
        auto* slider = at.find("toolBar").findChild<QWidget*>("lights")->findChild<QSlider*>();
        const int handleX = 7 + (slider->width() - 14) * slider->value() / slider->maximum();
        Workstation::drag(*slider, {handleX, slider->height() / 2}, {0, slider->height() / 2});
        QCOMPARE(at.undoSteps(), 1);
        QCOMPARE(lightsOf(at).lights.size(), 1U);
        QCOMPARE(at.project().settings.quality.shadowLights, 1);
        QTest::keyClick(slider, Qt::Key_Right);
        QCOMPARE(lightsOf(at).lights.size(), 2U);

        at.raise("lightingDock");
        at.type("shadowLights", "50");
        QCOMPARE(at.project().settings.quality.shadowLights, 2);
        at.type("shadowLights", "0");
        at.settle();
        QVERIFY(at.find<QLabel>("shadowedShare").text().contains(" 0%"));
    }

    void aLightIsTrimmedMutedAndSoloed() {
        Workstation at;
        const Frame plain = at.picture();
        at.raise("lightingDock");
        auto& probe = at.find<ProbeView>("probeView");
        QTest::mouseClick(&probe, Qt::LeftButton, {}, probe.placeOf(SmallScene::sunDirection()).toPoint());
        at.type("trim", "2");
        QCOMPARE(sunGain(at), 2.0F);
        at.click("mute");
        QCOMPARE(sunGain(at), 0.0F);
        QVERIFY(at.picture() != plain);
        at.click("mute");
        at.click("solo");
        QCOMPARE(std::ranges::count(lightsOf(at).lights, 0.0F, &Light::gain), 15);
        QCOMPARE(at.project().settings.trims.size(), 1U);
        at.click("resetTrims");
        QVERIFY(at.picture() == plain);
    }

    void presetsAreKeptAppliedAndCompared() {
        Workstation at;
        at.raise("lightingDock");
        const Frame first = at.picture();
        at.willEnter("Opening night");
        at.click("savePreset");
        at.type("lights", "1");
        QCOMPARE(at.find<QComboBox>("presets").currentText(), "None");
        const Frame second = at.picture();

        at.choose("compare", "Opening night");
        QVERIFY(at.picture() == second);
        const Comparison comparison = *at.window.live().picture()->comparison;
        QVERIFY(comparison.picture == first && comparison.rmsLevels > 0);

        auto& viewport = at.find<Viewport>("viewport");
        const QImage split = viewport.grab().toImage();
        const QPoint centre = viewport.pictureRect().center();
        Workstation::drag(viewport, centre, centre + QPoint(150, 0));
        QVERIFY(viewport.grab().toImage() != split);
        QVERIFY(at.project().camera == at.scene.project.camera);

        at.choose("presets", "Opening night");
        at.click("difference");
        QVERIFY(at.picture() == first);
        QCOMPARE(viewport.grab().toImage().pixelColor(centre), QColor(Qt::black));
        at.click("deletePreset");
        at.settle();
        QVERIFY(at.project().presets.empty() && !at.window.live().picture()->comparison);
    }

    void thePlotShowsPassesAndTheTarget() {
        Workstation at;
        at.raise("performanceDock");
        at.type("targetFps", "20");
        at.click("governor");
        QVERIFY(at.project().settings.governor);
        const QChart* chart = at.find<QChartView>("frameTimePlot").chart();
        QStringList passes;
        for (const QAbstractSeries* series : chart->series()) {
            passes << series->name();
        }
        QVERIFY(passes.contains("composite"));
        QCOMPARE(static_cast<QLineSeries*>(chart->series().constLast())->at(0).y(), 50.0);
        QVERIFY(at.find<QLabel>("passLegend").text().contains("composite"));
    }

    void tuneAppliesAndPlots() {
        Workstation at;
        at.raise("performanceDock");
        at.type("targetFps", "1");
        at.click("tune");
        QCOMPARE(at.undoSteps(), 2);
        QVERIFY(at.find<QLabel>("verdict").text().contains(describe(at.project().settings.quality)));

        auto& plot = at.find<QChartView>("tunePlot");
        auto* candidates = static_cast<QScatterSeries*>(plot.chart()->series().constFirst());
        QVERIFY(candidates->count() >= 6);
        const QPointF worst = std::ranges::max(candidates->points(), {}, &QPointF::y);
        QTest::qWait(50);
        QTest::mouseClick(plot.viewport(), Qt::LeftButton, {},
                          plot.mapFromScene(plot.chart()->mapToPosition(worst, candidates)));
        QTRY_COMPARE(at.undoSteps(), 3);
    }
};

PENUMBRA_TEST(LightingTest)
#include "lighting_test.moc"
