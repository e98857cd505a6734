#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"

#include <QDoubleSpinBox>
#include <QStatusBar>
#include <QTreeWidget>

using namespace penumbra;
using test::Workstation;

class InspectorTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void everyEditCanBeUndoneAndRedone() {
        Workstation at;
        const std::vector<std::function<void()>> edits{[&] { at.type("name", "Cheops"); },
                                                       [&] { at.type("position.0", "0.4"); },
                                                       [&] { at.type("position.1", "0.2"); },
                                                       [&] { at.type("size", "0.5"); },
                                                       [&] { at.choose("up", "Y"); },
                                                       [&] { at.click("material"); },
                                                       [&] { at.type("specular", "0.3"); },
                                                       [&] { at.type("spinSpeed", "90"); },
                                                       [&] { at.click("orbit"); },
                                                       [&] { at.click("bob"); },
                                                       [&] { at.click("pulse"); },
                                                       [&] { at.click("addKey"); },
                                                       [&] { at.press(Qt::Key_D, Qt::ControlModifier); },
                                                       [&] { at.trigger("remove"); },
                                                       [&] { at.trigger("remove"); }};
        std::vector<Project> history{at.project()};
        for (const auto& edit : edits) {
            edit();
            QCOMPARE(at.undoSteps(), static_cast<int>(history.size()));
            history.push_back(at.project());
        }
        const VirtualObject& edited = history.at(12).virtualObjects.front();
        QCOMPARE(edited.model.name, std::string("Cheops"));
        QVERIFY(edited.model.placement == Placement({0.4, 0.2, 0}, Vec3d::Zero(), Vec3d::Constant(0.5)));
        QCOMPARE(edited.material->specular, 0.3);
        QVERIFY(at.picture() == test::SmallScene::plate(0));

        at.find("viewport").setFocus();
        for (std::size_t step = edits.size(); step-- > 0;) {
            at.press(Qt::Key_Z, Qt::ControlModifier);
            QVERIFY(at.project() == history[step]);
        }
        QCOMPARE(at.find<QDoubleSpinBox>("position.0").value(), 0.0);
        for (std::size_t step = 1; step < history.size(); ++step) {
            at.press(Qt::Key_Y, Qt::ControlModifier);
            QVERIFY(at.project() == history[step]);
        }
    }

    void anImpossibleValueIsRefusedWithItsReason() {
        Workstation at;
        at.type("scale.1", "0");
        QCOMPARE(at.undoSteps(), 0);
        QCOMPARE(at.find<QDoubleSpinBox>("scale.1").value(), 1.0);
        QVERIFY(at.window.statusBar()->currentMessage().contains("scale"));
    }

    void aHalfTypedValueNeverLandsOnAnotherObject() {
        Workstation at;
        at.trigger("duplicate");
        QWidget& field = at.find("position.0");
        field.setFocus();
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClicks(&field, "7");
        at.trigger("remove");
        at.find("viewport").setFocus();
        QCOMPARE(at.project().virtualObjects.front().model.placement.position.x(), 0.0);

        field.setFocus();
        QTest::keyClicks(&field, "7");
        at.trigger("remove");
        QVERIFY(at.project().virtualObjects.empty());
    }

    void aTickHidesAnObject() {
        Workstation at;
        auto& tree = at.find<QTreeWidget>("objects");
        const QRect row = tree.visualItemRect(tree.topLevelItem(0)->child(0));
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {}, QPoint(row.left() + 9, row.center().y()));
        QVERIFY(!at.project().virtualObjects.front().model.visible);
        QVERIFY(at.picture() == test::SmallScene::plate(0));
    }

    void keysStayInOrderAndAreShown() {
        Workstation at;
        at.click("addKey");
        at.click("addKey");
        at.type("keyPosition.0", "1");
        at.click("keysRotation");
        at.click("addKey");
        at.choose("keys", "2, at 1 s");
        at.settle();
        QCOMPARE(at.window.live().picture()->seconds, 1.0);
        at.type("keySeconds", "5");
        const std::vector<Keyframe> keys = at.project().virtualObjects.front().animation.keyframes;
        QCOMPARE(keys.size(), 3U);
        QVERIFY(keys[1].seconds < keys[2].seconds && keys[1].position->x() == 1 && keys[1].rotationDeg);
        at.settle();
        QCOMPARE(at.window.live().picture()->seconds, keys[1].seconds);
        for (int key = 0; key < 3; ++key) {
            at.click("removeKey");
        }
        QVERIFY(at.project().virtualObjects.front().animation.keyframes.empty());
    }

    void theFinishReachesThePicture() {
        Workstation at;
        at.chooseStep(Part::Finish);
        const std::vector<std::function<void()>> edits{
            [&] { at.type("exposure", "1"); }, [&] { at.type("noise", "5"); }, [&] { at.choose("response", "Linear"); },
            [&] { at.click("classic"); }};
        for (const auto& edit : edits) {
            const Frame before = at.picture();
            edit();
            QVERIFY(at.picture() != before);
        }
    }
};

PENUMBRA_TEST(InspectorTest)
#include "inspector_test.moc"
