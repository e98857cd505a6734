#include "projects/plane_state.h"
#include "projects/records/plane_setup.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/document/project_steps.h"
#include "widgets/stage/stage_view.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/planes/plane_wizard.h"

#include <QAbstractButton>
#include <QTreeWidget>

using namespace penumbra;

class PlaneWizardTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 240'000;

    static PlaneWizard& open(test::Workstation& station) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        station.trigger("planeWizard");
        PlaneWizard& wizard = *station.window.findChild<PlaneWizard*>();
        if (!QTest::qWaitFor([&] { return !verdictOf(wizard).isEmpty(); }, patienceMs)) {
            throw std::runtime_error("the wizard did not load");
        }
        return wizard;
    }

    static QString verdictOf(const QWizard& wizard) { return wizard.currentPage()->findChild<VerdictBox*>()->text(); }

    static void press(QWizard& wizard, QWizard::WizardButton which) {
        QTRY_VERIFY_WITH_TIMEOUT(wizard.button(which)->isEnabled(), patienceMs);
        QTest::mouseClick(wizard.button(which), Qt::LeftButton);
    }

    static void standBeforeAWall(test::Workstation& station) {
        station.window.document().edit("Set up", [](Project& project) {
            project.virtualObjects[0].animation = {};
            project.realModels.push_back(
                {.placement = {.position = {0, 0.9, 0}, .scale = {3, 1, 1.5}}, .shape = Shape::Wall});
        });
    }

    static ProjectStep stepOf(const Project& project) {
        const std::vector<ProjectStep> steps = ProjectStep::of(project, {}, {});
        return steps.at(std::ranges::find(steps, "Shadowing planes", &ProjectStep::title) - steps.begin());
    }

    static int darkPixelsIn(const QImage& picture) {
        int count = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                count += qGreen(picture.pixel(x, y)) < 100 ? 1 : 0;
            }
        }
        return count;
    }

    static bool showsRedDots(QWidget& stage) {
        const QImage picture = stage.grab().toImage();
        int count = 0;
        for (int y = 0; y < picture.height(); ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                count += picture.pixelColor(x, y) == theme::failure ? 1 : 0;
            }
        }
        return count > 600;
    }

    QTemporaryDir cache_;

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_CACHE_HOME", cache_.path().toUtf8()); }

    void proposesEditsBakesAndGoesOutOfDate() {
        test::Workstation station;
        standBeforeAWall(station);
        const Project before = station.project();
        const int steps = station.undoSteps();
        PlaneWizard& wizard = open(station);
        auto& list = station.find<QTreeWidget>("planeList");
        auto& stage = *wizard.findChild<StageView*>();
        QCOMPARE(list.topLevelItemCount(), 2);
        QCOMPARE(list.topLevelItem(1)->text(0), "Wall");
        QVERIFY2(verdictOf(wizard).contains("catch 100%"), qPrintable(verdictOf(wizard)));
        QTRY_VERIFY_WITH_TIMEOUT(stage.upToDate() && stage.picturesDrawn() > 0, patienceMs);
        QVERIFY(!showsRedDots(stage));

        // Without the wall's plane its shadows are missed, and Add finds the wall again.
        QTest::keyClick(&list, Qt::Key_Down);
        station.click("removePlane");
        QVERIFY(verdictOf(wizard).contains("Red dots"));
        QVERIFY(showsRedDots(stage));
        station.click("addPlane");
        QVERIFY(verdictOf(wizard).contains("catch 100%"));

        // Lifted off the ground on the stage, a plane catches nothing.
        QTest::keyClick(&list, Qt::Key_Up);
        QTRY_VERIFY_WITH_TIMEOUT(stage.upToDate(), patienceMs);
        const std::vector<GizmoHandle> handles = stage.handles();
        const auto arrow = std::ranges::find_if(handles, [](const GizmoHandle& handle) {
            return handle.sameAs({.kind = GizmoHandle::Kind::Along, .axis = 2, .path = {}});
        });
        QVERIFY(arrow != handles.end());
        const QPoint tip = toPoint(arrow->path.back()).toPoint();
        test::Workstation::drag(stage, tip, tip - QPoint(0, 60));
        QCOMPARE(list.topLevelItem(0)->text(2), "0.0%");
        station.click("undoPlanes");
        QVERIFY(verdictOf(wizard).contains("catch 100%"));
        QVERIFY(station.project() == before);

        press(wizard, QWizard::NextButton);
        QTRY_VERIFY_WITH_TIMEOUT(verdictOf(wizard).startsWith("Baked"), patienceMs);
        station.choose("basisLight", "One light of the dome");
        QVERIFY(darkPixelsIn(station.find<PictureView>("basisPicture").picture()) > 1000);
        press(wizard, QWizard::FinishButton);
        QCOMPARE(station.undoSteps(), steps + 1);
        QCOMPARE(station.project().settings.shadows, ShadowMethod::Planes);
        QCOMPARE(station.project().planes->planes.size(), 2U);
        QCOMPARE(stepOf(station.project()).state, ProjectStep::State::Done);

        station.window.document().edit(
            "Move", [](Project& project) { project.virtualObjects[0].model.placement.position.x() = 0.3; });
        QCOMPARE(stepOf(station.project()).state, ProjectStep::State::OutOfDate);
        station.window.document().history().undo();
        QVERIFY(!planesOutOfDate(station.project()));
        station.window.document().history().undo();
        QVERIFY(station.project() == before);
    }

    void saysWhenThereIsNothingToServe() {
        test::Workstation station;
        PlaneWizard& wizard = open(station);
        QVERIFY(verdictOf(wizard).contains("without an animation"));
        QVERIFY(!wizard.button(QWizard::NextButton)->isEnabled());
        wizard.reject();
    }
};

PENUMBRA_TEST(PlaneWizardTest)
#include "plane_wizard_test.moc"
