#include "calibration/sky/daylight_edits.h"
#include "capture/demo/shapes.h"
#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "capture/simulated/outdoors/weather.h"
#include "core/io/files.h"
#include "render/survey/daylight_pictures.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/document/project_steps.h"
#include "widgets/forms/number_box.h"
#include "widgets/window/file_menu.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QAbstractButton>
#include <QChartView>
#include <QLabel>
#include <QLineSeries>
#include <QListWidget>
#include <QSlider>
#include <QWizard>

using namespace penumbra;
using test::Workstation;

class DaylightWizardTest : public QObject {
    Q_OBJECT

    static constexpr GeoPlace truePlace{48.2, 16.37, 25};
    static constexpr const char* probeTime = "2025-08-20T10:00:00+02:00";
    static constexpr const char* videoTime = "2025-08-20T16:00:00+02:00";

    QTemporaryDir folder_;
    Project yard_;

    [[nodiscard]] Path path(const char* name) const { return toPath(folder_.filePath(name)); }

    static Daylight lightAt(const char* time) {
        return Weather{truePlace}.at(parseMoment(time).value_or(Moment()).unixSeconds).light();
    }

    static Project setUp(Project project) {
        project.lighting = Lighting::Outdoor;
        project.place = truePlace;
        project.environment.time = probeTime;
        project.video.time = videoTime;
        return project;
    }

    void open(Workstation& at, const Project& project) const {
        exportScene(project, path("yard.json"));
        at.window.files().openPath(path("yard.json"));
        at.settle();
    }

    /// A page's work begins with the next event, and is over when that returns.
    static QString said(Workstation& at) {
        QTest::qWait(30);
        return at.find<QWizard>("daylightWizardWindow").currentPage()->findChild<VerdictBox*>()->text();
    }

    static bool turn(Workstation& at, QWizard::WizardButton which = QWizard::NextButton) {
        said(at);
        QAbstractButton* button = at.find<QWizard>("daylightWizardWindow").button(which);
        const bool enabled = button->isEnabled();
        QTest::mouseClick(button, Qt::LeftButton);
        QTest::qWait(30);
        return enabled;
    }

    [[nodiscard]] QPoint inView(Workstation& at, const Vec3d& point) const {
        const Vec2d pixel = yard_.camera.lens.project(cameraFromWorld(yard_.camera, 0) * point);
        return at.find<PictureView>("daylightView").toWidget(pixel).toPoint();
    }

    void clickAt(Workstation& at, const Vec3d& point) const {
        QTest::mouseClick(&at.find("daylightView"), Qt::LeftButton, {}, inView(at, point));
        said(at);
    }

    static ProjectStep daylightStep(Workstation& at) {
        const std::vector<ProjectStep> steps = ProjectStep::of(at.project(), {}, {});
        return *std::ranges::find(steps, QString("Daylight"), &ProjectStep::title);
    }

private Q_SLOTS:
    void initTestCase() {
        Model site;
        shapes::add(site, "ground", shapes::matte(Rgb::Constant(0.4F)),
                    {shapes::rectangle({-6, -6, 0}, {12, 0, 0}, {0, 12, 0})});
        shapes::add(site, "block", shapes::matte({0.5F, 0.4F, 0.3F}), {shapes::box({1, 0, 0}, {2, 1, 1.6F})});
        writeModel(path("site.glb"), site);
        yard_.camera = {.lens = {320, 240, 280, 280, 159.5, 119.5}, .position = {2.5, -5, 4}, .lookAt = {2, 0, 0.3}};
        yard_.video.file = path("plate.png");
        yard_.environment = {path("probe.exr"), {2.5, -2, 2}};
        yard_.realModels = {{.file = path("site.glb")}};
        yard_.settings.quality = {.lights = 16, .shadowLights = 2, .mapSize = 128};
        Model ball;
        shapes::add(ball, "ball", shapes::matte(Rgb::Constant(0.7F)), {shapes::ball(0.4F, 12)});
        writeModel(path("ball.glb"), ball);
        yard_.virtualObjects = {{.model = {.file = path("ball.glb"), .placement = {.position = {1, -1.5, 0.4}}}}};
        writeProbe(yard_.environment.file,
                   traceOutdoorProbe(site, yard_.environment.position.cast<float>(), 512, lightAt(probeTime)));
        const RgbImage plate =
            traceOutdoorPicture(site, yard_.camera.lens, cameraFromWorld(yard_.camera, 0), lightAt(videoTime));
        writePicture(yard_.video.file, shownRadiance(plate, 1));
    }

    void leadsFromAProbeToMeasuredDaylight() {
        Workstation at(Workstation::Empty);
        open(at, yard_);
        at.trigger("daylightWizard");
        QVERIFY(said(at).contains("latitude") && !turn(at));
        at.type("latitude", "48.2");
        at.type("longitude", "16.37");
        at.type("probeTime", "2025-08-20T10:00");
        QVERIFY(said(at).contains("has no offset") && !turn(at));
        at.type("probeTime", "2025-08-20T23:00+02:00");
        QVERIFY(said(at).contains("at night") && !turn(at));
        at.type("probeTime", probeTime);
        at.type("videoTime", "2025-08-20T16:00+01:00");
        QVERIFY(turn(at));

        // The video's offset is wrong, which the shadow shows; and the sighting follows the correction.
        const Vec3d sun = lightAt(videoTime).sunDirection.cast<double>();
        const Vec3d corner(2, 0, 1.6);
        clickAt(at, corner - sun * corner.z() / sun.z());
        clickAt(at, corner + Vec3d(-0.02, 0, -0.02));
        QVERIFY2(said(at).contains("1 h earlier"), qPrintable(said(at)));
        QVERIFY(turn(at, QWizard::BackButton));
        at.type("videoTime", videoTime);
        QVERIFY(turn(at));
        QVERIFY2(said(at).contains("North lies at"), qPrintable(said(at)));
        QVERIFY(std::abs(at.find<NumberBox>("north").value() - truePlace.northDeg) < 0.5);
        at.type("north", "0");
        at.click("findSun");
        QVERIFY2(said(at).contains("North lies at"), qPrintable(said(at)));
        QVERIFY(turn(at));

        const auto isTinted = [&](const Vec3d& point) {
            said(at);
            const Vec2d pixel = yard_.camera.lens.project(cameraFromWorld(yard_.camera, 0) * point);
            const QColor colour =
                at.find<PictureView>("daylightView").picture().pixelColor(qRound(pixel.x()), qRound(pixel.y()));
            return colour.green() > colour.red() + 40;
        };
        QVERIFY(isTinted({3.5, -1, 0}));
        Workstation::drag(at.find("daylightView"), inView(at, {3, -1, 0}), inView(at, {4, -1, 0}));
        QVERIFY(!isTinted({3.5, -1, 0}) && isTinted({1.5, -1, 0}));
        QVERIFY(turn(at, QWizard::CustomButton1) && isTinted({3.5, -1, 0}));
        QVERIFY(turn(at, QWizard::CustomButton2) && !isTinted({3.5, -1, 0}));
        QVERIFY(turn(at) && turn(at));
        QVERIFY2(said(at).contains("can be trusted"), qPrintable(said(at)));
        QVERIFY(turn(at, QWizard::FinishButton));

        QCOMPARE(at.undoSteps(), 1);
        QCOMPARE(daylightStep(at).state, ProjectStep::State::Done);
        QVERIFY(std::abs(at.project().place.value_or(GeoPlace()).northDeg - truePlace.northDeg) < 0.5);
        QVERIFY(at.project().daylight->dabs.size() > 2);
        at.picture();
        const Daylight found = at.window.live().picture()->daylight->light;
        QVERIFY(std::abs(luminance(found.sun) / luminance(lightAt(videoTime).sun) - 1) < 0.1F);
        at.window.document().history().undo();
        QVERIFY(at.project().lighting == Lighting::Indoor && !at.project().place);
    }

    void calibratesTheSkyCameraBySightings() {
        Workstation at(Workstation::Empty);
        open(at, setUp(yard_));
        at.trigger("daylightWizard");
        QVERIFY(turn(at) && turn(at) && turn(at));
        at.choose("skySource", "Simulated");
        said(at);
        at.click("addSighting");
        QVERIFY(said(at).contains("No sun is marked"));
        for (const char* hour : {"09", "12", "14", "17"}) {
            at.type("skyTime", QString("2025-08-20T%1:00+02:00").arg(hour));
            at.click("takeSky");
            QVERIFY(said(at).contains("The sun is ringed"));
            at.click("addSighting");
            said(at);
        }
        QVERIFY2(said(at).contains("shows the sun within"), qPrintable(said(at)));
        writeBytes(path("blunder.csv"), "time,u,v\n2025-08-20T10:00+02:00,20,30\n");
        at.willChooseFile(path("blunder.csv"));
        at.click("importSightings");
        QVERIFY2(said(at).contains("Left out"), qPrintable(said(at)));
        at.find<QListWidget>("sightings").setCurrentRow(1);
        at.click("removeSighting");
        QVERIFY(!said(at).contains("Left out"));
        QVERIFY(turn(at) && turn(at, QWizard::FinishButton));

        const SkyCamera camera = daylightSetupOf(at.project()).skyCamera.value_or(SkyCamera());
        QVERIFY(std::abs(camera.view.value_or(SkyView()).headingDeg - 23) < 1);
        at.picture();
        QVERIFY(at.window.live().picture()->sky != nullptr);
        Warnings warnings;
        const Project saved = saveProject(at.project(), path("saved"), warnings);
        QVERIFY(openProject(path("saved"), warnings).project == saved);
        exportScene(saved, path("exported.json"));
        QVERIFY(openProject(path("exported.json"), warnings).project.daylight == saved.daylight);

        // A sky camera that fails is named, and the picture goes on.
        at.window.document().edit("Unplug", [&](Project& project) {
            project.daylight.edit().skyCamera = SkyCamera{.file = path("plate.png"), .view = camera.view};
        });
        at.picture();
        QVERIFY(at.find<QListWidget>("warnings").item(0)->text().contains("sky camera"));
    }

    void thePanelShowsTheLightAndPreviewsTheDay() {
        Workstation at(Workstation::Empty);
        open(at, setUp(yard_));
        const Frame measured = at.picture();
        at.raise("daylightDock");
        QTRY_VERIFY(at.find<QLabel>("daylightState").text().contains("are measured"));
        const auto* sun = at.find<QChartView>("daylightPlot").chart()->findChild<QLineSeries*>("sun");
        QVERIFY(sun != nullptr && sun->count() == 1);
        QVERIFY(std::abs(sun->at(0).y() / luminance(lightAt(videoTime).sun) - 1) < 0.1);
        QVERIFY(at.find<QLabel>("sunNow").text().contains("16:00"));
        QImage before = at.find<PictureView>("daylightPicture").picture();
        for (const char* name : {"Relit map", "Trusted surfaces", "Albedo", "Normals", "Sky exposure"}) {
            at.choose("daylightShown", name);
            const QImage shown = at.find<PictureView>("daylightPicture").picture();
            QVERIFY2(!shown.isNull() && shown != before, name);
            before = shown;
        }

        auto& slider = at.find<QSlider>("previewTime");
        for (int hour = 0; hour < 7; ++hour) {
            QTest::keyClick(&slider, Qt::Key_PageDown);
        }
        QVERIFY(at.picture() != measured);
        QVERIFY(at.find<QLabel>("sunNow").text().contains("09:00"));
        QTRY_VERIFY(at.find<QLabel>("daylightState").text().contains("Preview"));
        at.click("previewDay");
        at.settle();
        QCOMPARE(slider.value(), 16 * 60);
        QCOMPARE(at.undoSteps(), 0);

        const auto stateAfter = [&](const Document::Change& change, const char* words) {
            at.window.document().edit("Change", change);
            at.settle();
            return QTest::qWaitFor([&] { return at.find<QLabel>("daylightState").text().contains(words); }, 20000);
        };
        QVERIFY(stateAfter([](Project& project) { project.daylight.edit().dabs = {{Vec3d::Zero(), 100, false}}; },
                           "Nothing trusted"));
        QVERIFY(stateAfter(
            [](Project& project) {
                project.daylight = {};
                project.video.time = "2025-08-20T23:30:00+02:00";
            },
            "night"));
    }
};

PENUMBRA_TEST(DaylightWizardTest)
#include "daylight_wizard_test.moc"
