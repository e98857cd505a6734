#include "projects/records/lens_session.h"
#include "projects/records/rig_session.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/panels/steps_list.h"
#include "widgets/window/file_menu.h"

#include <QApplication>
#include <QComboBox>
#include <QDialog>

using namespace penumbra;
using test::Workstation;

class NewProjectTest : public QObject {
    Q_OBJECT

    using State = ProjectStep::State;

    static State stateOf(const StepsList& steps, Part part) {
        return static_cast<State>(steps.item(steps.rowOf(part))->data(StepsList::stateRole).toInt());
    }

private Q_SLOTS:
    void itAsksForTheKindAndOrdersTheSteps() {
        Workstation at;
        QVERIFY(!at.window.findChild<QWidget*>("startCard")->isVisible());
        at.trigger("new");
        const QWidget& card = at.find("startCard");
        at.click("startPanTilt");
        QVERIFY(!card.isVisible() && at.project().installation == Installation::PanTiltHead);
        auto& steps = at.find<StepsList>("steps");
        QCOMPARE(steps.item(0)->text(), "Camera and tracker");
        QVERIFY(steps.item(1)->toolTip().contains("Lens: to do\nPan-tilt: to do"));
        QVERIFY(stateOf(steps, Part::Video) == State::ToDo);
        QTRY_VERIFY(at.window.rect().contains(at.window.findChild<QWidget*>("devicesDock")->geometry()));

        at.press(Qt::Key_Z, Qt::ControlModifier);
        at.click("startOutdoors");
        at.click("startFootage");
        QVERIFY(at.project().lighting == Lighting::Outdoor);
        QTRY_VERIFY(!at.find("chooseVideo").visibleRegion().isEmpty());
        QVERIFY(steps.item(1)->toolTip().contains("Place: to do"));
        at.chooseStep(Part::Camera);
        at.choose("siteLighting", "Indoors, unchanging");
        QVERIFY(at.project() == Project{.installation = Installation::Footage});
    }

    void aStepFallsOutOfDateAndLeadsToItsWizard() {
        Workstation at;
        at.window.document().edit("Calibrate", [](Project& project) {
            project.camera.head = Head();
            project.rigSession = Record(RigSession{.lens = project.camera.lens});
            project.lensSession = Record(LensSession{.lens = project.camera.lens});
        });
        auto& steps = at.find<StepsList>("steps");
        QVERIFY(stateOf(steps, Part::Camera) == State::Done);
        at.chooseStep(Part::Camera);
        at.type("focal.0", "150");
        QVERIFY(stateOf(steps, Part::Camera) == State::OutOfDate);

        const auto closeWizard = [&](const char* kind) {
            auto* wizard = at.window.findChild<QDialog*>(QString(), Qt::FindDirectChildrenOnly);
            QVERIFY(wizard != nullptr && QString(wizard->metaObject()->className()).endsWith(kind));
            delete wizard;
        };
        const QRect step = steps.visualItemRect(steps.item(steps.rowOf(Part::Camera)));
        QTest::mouseClick(steps.viewport(), Qt::LeftButton, {}, step.bottomRight() - QPoint(10, 12));
        closeWizard("RigWizard");
        QTest::keyClick(&steps, Qt::Key_Return);
        closeWizard("LensWizard");
    }

    void aWarningAboutAKeyLeadsToItsPart() {
        const Problem problem{"/scene.json", R"("virtual[1].animation.keyframes" is not in order of time.)", {}};
        QVERIFY(causeOf(problem, {}) == (Selection{Part::Virtual, 1}));
        QVERIFY(causeOf({"/scene.json", R"(The key "environment.position" is missing.)", {}}, {})->part == Part::Probe);
        QVERIFY(!causeOf({"/scene.json", R"(This version has no use for "realm".)", {}}, {}));
    }
};

PENUMBRA_TEST(NewProjectTest)
#include "new_project_test.moc"
