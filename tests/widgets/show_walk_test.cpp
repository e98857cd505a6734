#include "app/remote/osc_server.h"
#include "tests/app/osc_sender.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/show/show_mode.h"
#include "widgets/stage/live_things.h"
#include "widgets/timeline/track_view.h"
#include "widgets/viewport/viewport.h"

#include <QTreeWidget>

using namespace penumbra;
using test::Osc;
using test::SmallScene;
using test::Workstation;

/// From an empty window to a show, as a new user would go, with no edit made behind the window's back.
class ShowWalkTest : public QObject {
    Q_OBJECT

    static constexpr int patienceMs = 120'000;

    /// Where the pyramid's red is in the window, from 0 at the left to 1 at the right; -1 if there is none.
    static double redAcross(Workstation& at) {
        at.settle();
        auto& viewport = at.find<Viewport>("viewport");
        const QImage seen = viewport.grab(viewport.pictureRect()).toImage().scaled(160, 120);
        double sum = 0;
        int count = 0;
        for (int y = 0; y < seen.height(); ++y) {
            for (int x = 0; x < seen.width(); ++x) {
                if (const QColor colour = seen.pixelColor(x, y); colour.red() > colour.green() + 45) {
                    sum += x;
                    ++count;
                }
            }
        }
        return count > 20 ? sum / count / seen.width() : -1;
    }

    static void setTheSiteUp(Workstation& at) {
        at.press(Qt::Key_N, Qt::ControlModifier);
        at.click("startFootage");
        at.press(Qt::Key_Space);
        at.willChooseFile(at.scene.path("plate.png"));
        at.click("chooseVideo");
        at.chooseStep(Part::Camera);
        at.type("cameraPosition.1", "-3");
        at.type("cameraPosition.2", "1.5");
        at.chooseStep(Part::Probe);
        at.willChooseFile(at.scene.path("probe.exr"));
        at.click("probeFile");
        at.chooseStep(Part::Real);
        at.click("addFloor");
    }

    /// The pyramid is dragged to the left, and keyed to cross to the right in two seconds and stay there.
    static void importPlaceAndAnimate(Workstation& at) {
        at.willChooseFile(at.scene.path("pyramid.glb"));
        at.press(Qt::Key_I, Qt::ControlModifier);
        QVERIFY(std::abs(redAcross(at) - 0.5) < 0.05);
        auto& viewport = at.find<Viewport>("viewport");
        const QRect picture = viewport.pictureRect();
        const Camera camera = at.project().camera;
        QTRY_VERIFY_WITH_TIMEOUT(!at.window.findChild<LiveThings*>()->loading(), patienceMs);
        Workstation::drag(viewport, picture.center(), picture.center() - QPoint(picture.width() / 4, 0));
        QVERIFY(at.project().camera == camera);
        QVERIFY(std::abs(redAcross(at) - 0.25) < 0.05);

        at.press(Qt::Key_T, Qt::ControlModifier);
        auto& tracks = at.find<TrackView>("tracks");
        at.press(Qt::Key_K);
        QTest::mouseClick(tracks.viewport(), Qt::LeftButton, {}, {qRound(tracks.sheet().xOf(2)), 8});
        at.settle();
        at.type("position.0", "1");
        QCOMPARE(at.project().virtualObjects.at(0).animation.keyframes.size(), 2U);
        QVERIFY(redAcross(at) > 0.65);
    }

    static void addTwoCues(Workstation& at) {
        at.trigger("editCues");
        at.click("addCueButton");
        at.type("cueName", "Before");
        at.type("cueFade", "0.2");
        at.click("addCueButton");
        at.type("cueName", "Crossing");
        QTest::keyClick(&at.find("cues"), Qt::Key_Up);
        auto& objects = at.find<QTreeWidget>("cueObjects");
        QTest::mouseClick(objects.viewport(), Qt::LeftButton, {},
                          {10, objects.visualItemRect(objects.topLevelItem(0)).center().y()});
        at.click("osc");
        at.type("oscPort", "0");
    }

private Q_SLOTS:
    void fromANewProjectToAShow() {
        Workstation at;
        const OscServer server(at.window.showMode().control());
        for (const auto step : {setTheSiteUp, importPlaceAndAnimate, addTwoCues}) {
            step(at);
            QVERIFY(!QTest::currentTestFailed());
        }
        at.willChooseFile(at.scene.path("installation"));
        at.press(Qt::Key_S, Qt::ControlModifier);
        const Project saved = at.project();
        at.press(Qt::Key_N, Qt::ControlModifier);
        std::filesystem::remove(at.scene.path("pyramid.glb"));
        at.willChooseFile(at.scene.path("installation") / manifestName);
        at.press(Qt::Key_O, Qt::ControlModifier);
        QVERIFY(at.project() == saved && saved.show->cues.size() == 2);
        QCOMPARE(server.port(), 0);

        at.press(Qt::Key_F11);
        at.press(Qt::Key_Space);
        QVERIFY(at.window.isFullScreen() && at.picture() == SmallScene::plate(0));
        at.press(Qt::Key_PageDown);
        QTRY_VERIFY_WITH_TIMEOUT(std::abs(redAcross(at) - 0.25) < 0.05, patienceMs);
        at.press(Qt::Key_Space);
        QTRY_VERIFY_WITH_TIMEOUT(redAcross(at) > 0.5, patienceMs);

        QVERIFY(server.port() != 0);
        test::OscSender desk(server.port());
        desk.send(Osc::message("cue", "s", Osc::text("Before")));
        QTRY_VERIFY_WITH_TIMEOUT(at.picture() == SmallScene::plate(0), patienceMs);
        desk.send(Osc::message("next", "f", Osc::number(1.0F)));
        desk.send(Osc::message("next", "f", Osc::number(0.0F)));
        QTRY_VERIFY_WITH_TIMEOUT(redAcross(at) > 0, patienceMs);
        at.press(Qt::Key_Escape);
        QVERIFY(!at.window.isFullScreen() && server.port() == 0 && !at.window.document().modified());
    }
};

PENUMBRA_TEST(ShowWalkTest)
#include "show_walk_test.moc"
