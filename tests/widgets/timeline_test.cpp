#include "projects/keyframes.h"
#include "tests/core/skinned_column.h"
#include "tests/support/registry.h"
#include "tests/widgets/workstation.h"
#include "widgets/timeline/track_view.h"

#include <QAbstractButton>
#include <QColorDialog>
#include <QComboBox>
#include <QDoubleSpinBox>

using namespace penumbra;
using test::Workstation;

class TimelineTest : public QObject {
    Q_OBJECT

    static TrackView& open(Workstation& at) {
        at.raise("timelineDock");
        auto& tracks = at.find<TrackView>("tracks");
        tracks.setFocus();
        return tracks;
    }

    static QPoint onKeys(const TrackView& tracks, double seconds) {
        return {qRound(tracks.sheet().xOf(seconds)), tracks.sheet().tracks.front().top + TrackSheet::keysHeight / 2};
    }

    static const Animation& animation(Workstation& at) { return at.project().virtualObjects.front().animation; }

private Q_SLOTS:
    void keysAreSetAndDraggedByMouse() {
        Workstation at;
        TrackView& tracks = open(at);
        QTest::mouseDClick(tracks.viewport(), Qt::LeftButton, {}, onKeys(tracks, 0));
        QTest::mouseRelease(tracks.viewport(), Qt::LeftButton, {}, onKeys(tracks, 0));
        Workstation::drag(*tracks.viewport(), {onKeys(tracks, 1).x(), 8}, {onKeys(tracks, 2).x(), 8});
        at.settle();
        QCOMPARE(at.window.live().picture()->seconds, 2.0);
        at.type("position.0", "0.8");
        QCOMPARE(animation(at).keyframes.size(), 2U);
        QCOMPARE(at.project().virtualObjects.front().model.placement.position.x(), 0.0);

        QTest::mouseClick(tracks.viewport(), Qt::LeftButton, {}, onKeys(tracks, 0.5));
        at.settle();
        QCOMPARE(at.find<QDoubleSpinBox>("position.0").value(), 0.2);

        // Past the other key, and still one step.
        const Project before = at.project();
        const int steps = at.undoSteps();
        Workstation::drag(*tracks.viewport(), onKeys(tracks, 0), onKeys(tracks, 2.5));
        QCOMPARE(at.undoSteps(), steps + 1);
        QCOMPARE(animation(at).keyframes.back().seconds, 2.5);
        QCOMPARE(animation(at).keyframes.back().position->x(), 0.0);
        at.choose("easingHere", "Ease out");
        QVERIFY(animation(at).keyframes.back().easing == Easing::Out);
        at.window.document().history().setIndex(steps);
        QVERIFY(at.project() == before);

        const int lane = tracks.sheet().tracks.front().laneTop(0) + TrackSheet::laneHeight / 2;
        at.trigger("fitTime");
        Workstation::drag(*tracks.viewport(), {onKeys(tracks, 8).x(), lane}, {onKeys(tracks, 4).x(), lane});
        QCOMPARE(animation(at).spin->degreesPerSecond, 90.0);
        QCOMPARE(at.undoSteps(), steps + 1);
    }

    void theKeyboardDoesItAll() {
        Workstation at;
        const TrackView& tracks = open(at);
        for (const Qt::Key key : {Qt::Key_K, Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_K, Qt::Key_E}) {
            at.press(key);
        }
        at.press(Qt::Key_Right, Qt::AltModifier);
        QCOMPARE(animation(at).keyframes.size(), 2U);
        QCOMPARE(animation(at).keyframes[1].seconds, 0.4);
        QVERIFY(animation(at).keyframes[1].easing == Easing::In);
        at.press(Qt::Key_Left, Qt::ControlModifier);
        // The second finds no key, and must leave the object alone.
        at.press(Qt::Key_Delete);
        at.press(Qt::Key_Delete);
        QCOMPARE(at.project().virtualObjects.size(), 1U);
        QCOMPARE(animation(at).keyframes.size(), 1U);
        const double zoom = tracks.sheet().pixelsPerSecond;
        at.press(Qt::Key_Plus, Qt::ShiftModifier);
        QVERIFY(tracks.sheet().pixelsPerSecond > zoom);
        at.trigger("motion.2");
        QVERIFY(animation(at).bob);
    }

    void aClipIsChosenFromTheModelsOwnAndPlays() {
        Workstation at;
        const TrackView& tracks = open(at);
        test::SkinnedColumn::write(toQString(at.scene.path("column.gltf")));
        at.window.document().edit(
            "Column", [&](Project& project) { project.virtualObjects = {{{.file = at.scene.path("column.gltf")}}}; });
        QTRY_COMPARE_WITH_TIMEOUT(at.find<QComboBox>("clipHere").count(), 5, 60'000);
        at.choose("clipHere", "leap");
        QCOMPARE(at.find<QComboBox>("clip").currentText(), "leap");
        at.type("clipSpeed", "0.5");
        QCOMPARE(tracks.sheet().tracks.front().lanes.front().cycleSeconds, 4.0);
        const Frame start = at.picture();
        QVERIFY(at.window.live().status().loaded.changesWithTime);
        at.type("playhead", "1");
        QVERIFY(at.picture() != start);
    }

    void aMaterialShowsWhileItIsChosen() {
        Workstation at;
        const Frame own = at.picture();
        at.choose("materialPreset", "Gold");
        const Frame gold = at.picture();
        QVERIFY(gold != own);
        for (const bool accept : {false, true}) {
            bool previewed = false;
            auto& button = at.find<QAbstractButton>("albedo");
            QTimer::singleShot(0, this, [&] {
                auto* dialog = at.window.findChild<QColorDialog*>();
                dialog->setCurrentColor(Qt::green);
                dialog->setCurrentColor(Qt::blue);
                previewed = at.picture() != gold;
                accept ? dialog->accept() : dialog->reject();
            });
            button.click();
            QVERIFY(previewed);
            QCOMPARE(at.undoSteps(), accept ? 2 : 1);
        }
        QCOMPARE(at.find<QComboBox>("materialPreset").currentText(), "Custom");
        at.type("glow", "2");
        QVERIFY(at.project().virtualObjects.front().material->emission.isApprox(Vec3d(0, 0, 2)));
        at.choose("materialPreset", "The model's own");
        QVERIFY(at.picture() == own);
    }
};

PENUMBRA_TEST(TimelineTest)
#include "timeline_test.moc"
