#include "calibration/projector/measure_albedo.h"
#include "capture/simulated/showcase/simulated_bench.h"
#include "projects/records/devices.h"
#include "tests/capture/showcase_corner.h"
#include "tests/support/registry.h"
#include "tests/widgets/pointer.h"
#include "tests/widgets/workstation.h"
#include "widgets/outputs/output_window.h"
#include "widgets/report/report.h"
#include "widgets/site/site_view.h"
#include "widgets/window/file_menu.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/reflectance/card_page.h"
#include "widgets/wizards/reflectance/reflectance_step.h"
#include "widgets/wizards/reflectance/reflectance_wizard.h"

#include <QAbstractButton>
#include <QComboBox>
#include <QWizard>

#include <span>

using namespace penumbra;
using test::Workstation;

#define VERIFY_SAYS(words) QVERIFY2(said(at).contains(words), qPrintable(said(at)))

class ReflectanceWizardTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    test::ShowcaseCorner corner_;
    Project project_;
    Projector trueProjector_;
    Camera trueCamera_;

    [[nodiscard]] Path path(const char* name) const { return toPath(folder_.filePath(name)); }
    static QWizard& wizard(Workstation& at) { return at.find<QWizard>("reflectanceWizardWindow"); }
    static PictureView& view(Workstation& at) { return at.find<PictureView>("reflectanceView"); }

    /// A page's work begins with the next event, and is over when that returns.
    static QString said(Workstation& at) {
        QTest::qWait(20);
        return wizard(at).currentPage()->findChild<VerdictBox*>()->text();
    }

    static bool turn(Workstation& at, QWizard::WizardButton which = QWizard::NextButton) {
        said(at);
        QAbstractButton* button = wizard(at).button(which);
        const bool enabled = button->isEnabled();
        QTest::mouseClick(button, Qt::LeftButton);
        QTest::qWait(20);
        return enabled;
    }

    void open(Workstation& at) const {
        exportScene(project_, path("corner.json"));
        at.window.files().openPath(path("corner.json"));
        at.settle();
        at.trigger("calibrateReflectance");
        said(at);
    }

    /// Clicks each corner in the model, and then where a device has it.
    static void mark(Workstation& at, const Camera& device, std::ptrdiff_t from, std::ptrdiff_t to) {
        const std::vector<Vec3d> corners = test::ShowcaseCorner::corners();
        for (const Vec3d& corner : std::span(corners.begin() + from, corners.begin() + to)) {
            auto& site = at.find<SiteView>("fiducialSite");
            test::Pointer(site).click(site.toWidget(corner).value_or(QPointF()));
            said(at);
            test::Pointer(view(at)).click(view(at).toWidget(test::pixelIn(device, corner)));
            said(at);
        }
    }

private Q_SLOTS:
    void initTestCase() {
        writeModel(path("corner.glb"), corner_.site);
        project_.realModels = {{.file = path("corner.glb")}};
        project_.showcase.edit().projectors = {corner_.projector};
        Project rehearsed = project_;
        simulateShowcaseDevices(rehearsed);
        trueProjector_ = projectorSessionOf(rehearsed, 0).simulated.value_or(Projector());
        trueCamera_ = rehearsed.reflectanceSession->simulatedCamera.value_or(Camera());
    }

    void leadsFromAModelToItsColours() {
        Workstation at(Workstation::Empty);
        open(at);
        VERIFY_SAYS("No camera is connected");
        QVERIFY(!turn(at));
        at.click("simulated");
        at.click("runTrial");
        VERIFY_SAYS("sees the projection");
        QVERIFY(turn(at));

        mark(at, trueCamera_, 0, 5);
        VERIFY_SAYS("Too few fiducials");
        QVERIFY(!turn(at));
        mark(at, trueCamera_, 5, 9);
        VERIFY_SAYS("9 points fit");
        QVERIFY(turn(at));

        VERIFY_SAYS("nothing has checked");
        mark(at, trueProjector_.camera, 0, 9);
        VERIFY_SAYS("9 points fit");
        at.click("grayCodes");
        VERIFY_SAYS("is good");
        QVERIFY(!said(at).contains(" 9 points") && turn(at));

        at.click("readCard");
        VERIFY_SAYS("not marked");
        const QRect card =
            SimulatedBench(std::make_shared<Model>(corner_.site), trueProjector_, trueCamera_).cardArea();
        test::Pointer(view(at)).drag(view(at).toWidget(Vec2d(card.left() + 2, card.top() + 2)),
                                     view(at).toWidget(Vec2d(card.right() - 2, card.bottom() - 2)));
        at.click("readCard");
        VERIFY_SAYS("gamma of 2.");
        at.click("readCovered");
        QVERIFY(!said(at).contains("black level") && turn(at));

        at.click("capture");
        VERIFY_SAYS("captures cover");
        QVERIFY(turn(at, QWizard::CustomButton1));
        QVERIFY(said(at).isEmpty() && view(at).picture().isNull());
        QVERIFY(turn(at, QWizard::CustomButton2) && turn(at));

        QTRY_VERIFY(!view(at).picture().isNull());
        // With the lamp on the right, the block's shadow comes onto the red wall at its left.
        const auto redBesideBlock = [&] { return qRed(view(at).picture().pixel(272, 228)); };
        QCOMPARE_GT(redBesideBlock(), 100);
        test::Pointer(view(at)).drag(view(at).toWidget({240, 130}), view(at).toWidget({630, 240}));
        QTRY_COMPARE_LT(redBesideBlock(), 70);
        QCOMPARE(at.undoSteps(), 0);
        at.willAnswer(QMessageBox::Yes);
        QVERIFY(turn(at, QWizard::FinishButton));
        QCOMPARE(at.undoSteps(), 1);

        Warnings warnings;
        const Project saved = saveProject(at.project(), path("saved"), warnings);
        QVERIFY(openProject(path("saved"), warnings).project == saved);
        const Projector& found = saved.showcase->projectors[0];
        QCOMPARE_LT(test::disagreementPx(found.camera, trueProjector_.camera), 0.5);
        QCOMPARE_LT(std::abs(found.blackLevel - trueProjector_.blackLevel), 0.002);
        QCOMPARE(reflectanceCalibrations(saved).front().state, ProjectStep::State::Done);
        QCOMPARE(markedStanding({}, projectorSessionOf(saved, 0).marks, corner_.projector.camera).summary, "changed");
        const CapturedAlbedo albedo = measureAlbedo(*saved.showcase, corner_.uncoloured(), warnings);
        QCOMPARE_LT(
            (albedo.at({0.06F, -0.35F, 0}, Vec3::UnitZ()).albedo - corner_.site.meshes[0].material.baseColour).norm(),
            0.03F);
        QCOMPARE_LT(
            (albedo.at({0, -0.35F, 0.2F}, Vec3::UnitX()).albedo - corner_.site.meshes[1].material.baseColour).norm(),
            0.03F);
        QVERIFY(warnings.empty());
    }

    void aRehearsalLeavesTheRealProjectorAlone() {
        Workstation at(Workstation::Empty);
        open(at);
        const Project real = at.project();
        Project rehearsed = real;
        rehearsed.reflectanceSession.edit().simulated = true;
        rehearsed.showcase.edit().projectors[0].intensity *= 2;
        auto& opened = at.find<ReflectanceWizard>("reflectanceWizardWindow");

        opened.resume(rehearsed);
        said(at);
        at.click("simulated");
        Project drafted;
        opened.noteDraft(drafted);
        QVERIFY(!reflectanceSessionOf(drafted).simulated && showcaseOf(drafted) == showcaseOf(real));

        opened.resume(rehearsed);
        said(at);
        at.willAnswer(QMessageBox::No);
        opened.accept();
        QVERIFY(at.lastMessage.contains("rehearsal") && at.project() == real);

        QVERIFY(Report::sectionsOf(rehearsed).front().standing.reason.contains("simulated"));
    }

    void theCardsRectangleSpansTheWholeDrag() {
        ReflectanceDraft draft(project_, nullptr, nullptr);
        ReflectanceCardPage page(draft);
        page.resize(1000, 500);
        page.grab();
        PictureView& picture = *page.findChild<PictureView*>();
        QImage black(200, 150, QImage::Format_RGB32);
        black.fill(Qt::black);
        picture.setPicture(black);
        test::Pointer(picture).drag(picture.toWidget({20, 20}), picture.toWidget({120, 100}));
        const QImage shown = picture.grab().toImage();
        const QPoint top = (picture.toWidget({40, 19.5}) * shown.devicePixelRatio()).toPoint();
        int brightest = 0;
        for (int dy = -6; dy <= 6; ++dy) {
            brightest = std::max(brightest, qRed(shown.pixel(top + QPoint(0, dy))));
        }
        QCOMPARE_GT(brightest, 100);
    }

    void namesAnUnpluggedProjector() {
        Workstation at;
        at.window.document().edit("Connect", [&](Project& project) {
            project.video = {
                .device = Record(CameraDevice{.kind = CameraDevice::Kind::Genicam, .address = fakeGenicamCamera})};
            project.showcase.edit().projectors = {{.camera = corner_.projector.camera, .screen = "HDMI-9"}};
        });
        at.settle();
        at.trigger("calibrateReflectance");
        VERIFY_SAYS("HDMI-9");
        QVERIFY(!turn(at));
        at.click("runTrial");
        VERIFY_SAYS("HDMI-9");
        QVERIFY(at.window.findChild<OutputWindow*>() == nullptr);
    }

    void survivesUndoingItsOnlyProjector() {
        project_.showcase = {};
        project_.installation = Installation::Showcase;
        Workstation at(Workstation::Empty);
        open(at);
        VERIFY_SAYS("no projector");
        at.click("simulated");
        at.click("addProjector");
        at.choose("route", "Find the lenses with a board first");
        QVERIFY(turn(at));
        VERIFY_SAYS("Too few poses");
        QVERIFY(turn(at, QWizard::CustomButton1));
        VERIFY_SAYS("no projector");
    }
};

#undef VERIFY_SAYS

PENUMBRA_TEST(ReflectanceWizardTest)
#include "reflectance_wizard_test.moc"
