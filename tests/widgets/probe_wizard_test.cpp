#include "calibration/hdr/least_squares.h"
#include "core/frame_colour.h"
#include "projects/records/probe_session.h"
#include "projects/records/rig_session.h"
#include "render/session/render_to_file.h"
#include "tests/capture/hdr_scene.h"
#include "tests/capture/simulated_installation.h"
#include "tests/widgets/workstation.h"
#include "widgets/window/file_menu.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/hdr/probe_wizard.h"

#include <QAbstractButton>
#include <QDoubleSpinBox>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QTabWidget>
#include <QTreeWidget>

namespace penumbra::test {

class ProbeWizardTest : public QObject {
    Q_OBJECT

    SimulatedInstallation installation_;
    std::unique_ptr<Workstation> station_;
    RgbImage truth_;
    Model card_;
    const Vec3 cardCentre_{-0.1F, 1.0F, 0.85F};
    const Eigen::Matrix3d frontFromWorld_ = HdrScene::aimed(237, 2.5, -2);

    ProbeWizard& wizard() { return station_->find<ProbeWizard>("probeWizardWindow"); }
    QString verdict() { return wizard().currentPage()->findChild<VerdictBox*>()->text(); }
    double shown(const QString& name) { return station_->find<QDoubleSpinBox>(name).value(); }

    /// Work runs inside the handling of events, so it is done when there are none left.
    static void settle() {
        for (int round = 0; round < 3; ++round) {
            QCoreApplication::processEvents();
        }
    }

    void press(QWizard::WizardButton which) {
        settle();
        if (const QString folder = qEnvironmentVariable("PENUMBRA_SCREENSHOTS"); !folder.isEmpty()) {
            wizard().grab().save(
                QString("%1/%2-%3.png").arg(folder, QTest::currentTestFunction()).arg(wizard().currentId()));
        }
        QVERIFY2(wizard().button(which)->isEnabled(), qPrintable(verdict()));
        QTest::mouseClick(wizard().button(which), Qt::LeftButton);
        settle();
    }

    void open() {
        station_->settle();
        station_->trigger("probeWizard");
        wizard().resize(1346, 700);
        QVERIFY(QTest::qWaitForWindowExposed(&wizard()));
        settle();
    }

    void drop(const Path& folder) {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(toQString(folder))});
        QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent release({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(wizard().currentPage(), &enter);
        QCoreApplication::sendEvent(wizard().currentPage(), &release);
        settle();
    }

    void finish() {
        station_->find<QLineEdit>("probeFolder").setText(toQString(installation_.scratch / "made"));
        press(QWizard::FinishButton);
    }

    [[nodiscard]] RgbImage madeProbe() {
        Warnings warnings;
        return readProbe(station_->project().environment.file, warnings);
    }

    /// By how many degrees the project's probe is turned from the truth.
    double turnErrorDeg() {
        const Eigen::Matrix3d worldFromProbe = frontFromWorld_.transpose() * HdrScene::aimed(90, 0);
        return degrees(
            Eigen::AngleAxisd(worldFromProbe.transpose() * station_->project().probeSession->placement.worldFromProbe())
                .angle());
    }

    static Rgb levelsAround(const Frame& picture, const Vec2d& pixel) {
        const RgbImage levels = linearPicture(picture, Bayer::None, {Response::Curve::Linear});
        return 255 *
               hdr::shrunk(hdr::cropped(levels, qRound(pixel.x()) - 6, qRound(pixel.y()) - 6, 12, 12), 12).at(0, 0);
    }

private Q_SLOTS:
    void initTestCase() {
        const Vec3 right(0.3F, 0, 0);
        const Vec3 up(0, 0.24F, 0.18F);
        shapes::add(card_, "card", shapes::matte(Rgb::Constant(0.18F)),
                    {shapes::rectangle(cardCentre_ - (right + up) / 2, right, up)});
        installation_.site.meshes.push_back(card_.meshes.front());
        writeModel(installation_.truth().site, installation_.site);
        installation_.calibrateLens();
        installation_.calibrateHead();

        truth_ = installation_.trueProbe(installation_.project.environment.position, 1024);
        BracketCamera camera{.tremorDeg = 0.3};
        camera.shoot(truth_, frontFromWorld_, installation_.scratch / "card", 101);
        camera.shoot(truth_, HdrScene::aimed(55, -1, 3), installation_.scratch / "card", 111);

        station_ = std::make_unique<Workstation>();
        station_->window.files().openPath(installation_.write());
    }

    void cleanupTestCase() { station_.reset(); }

    void aCardOfPhotographsBecomesAProbeThatMatchesTheVideo() {
        const Project before = station_->project();
        open();
        QVERIFY(!wizard().button(QWizard::NextButton)->isEnabled());
        drop(installation_.scratch / "card");
        QVERIFY2(verdict().contains("Directions: 2. Photographs in use: 12."), qPrintable(verdict()));

        auto& tree = station_->find<QTreeWidget>("brackets");
        tree.setCurrentItem(tree.topLevelItem(1)->child(3));
        settle();
        station_->click("removeShots");
        settle();
        QVERIFY(verdict().contains("in use: 11."));
        press(QWizard::CustomButton1);
        tree.setCurrentItem(tree.topLevelItem(0)->child(3), 1);
        settle();
        tree.currentItem()->setText(1, "quick");
        settle();
        QVERIFY(verdict().contains("in use: 12.") && verdict().contains("quick"));
        QCOMPARE(tree.currentItem()->text(1), "1/128");
        press(QWizard::NextButton);

        VERIFY_BELOW(std::abs(shown("circleX") - BracketCamera().centre.x()), 0.5);
        auto& picture = station_->find<PictureView>("hdrPicture");
        Workstation::drag(picture, picture.toWidget({366, 276}).toPoint(), picture.toWidget({396, 276}).toPoint());
        settle();
        VERIFY_BELOW(std::abs(shown("circleX") - 396), 3);
        QVERIFY(station_->find<QLabel>("readOut").text().contains("luminance"));
        press(QWizard::CustomButton1);
        VERIFY_BELOW(std::abs(shown("circleX") - BracketCamera().centre.x()), 0.5);
        press(QWizard::NextButton);

        QVERIFY2(verdict().contains("100%") && !verdict().contains("No overlap"), qPrintable(verdict()));
        VERIFY_BELOW(std::abs(shown("field") - BracketCamera().fieldDeg), 1);
        station_->choose("width", "1024 x 512");
        settle();
        station_->click("paintTripod");
        press(QWizard::NextButton);

        QVERIFY(verdict().contains("not turned"));
        station_->click("matchVideo");
        settle();
        QVERIFY2(verdict().contains("agree within"), qPrintable(verdict()));
        press(QWizard::NextButton);
        station_->click("falseColour");
        finish();

        QCOMPARE(station_->undoSteps(), 1);
        QCOMPARE(station_->project().probeSession->grade, static_cast<int>(Verdict::Grade::Good));
        VERIFY_BELOW(turnErrorDeg(), 0.4);
        const RgbImage made = madeProbe();
        for (int i = 0; i < 6; ++i) {
            const Vec3 normal = spiralDirection(i, 6);
            const Rgb ratio = hdr::irradianceFrom(made, normal).cwiseQuotient(hdr::irradianceFrom(truth_, normal));
            VERIFY_BELOW((ratio.array() - 1).abs().maxCoeff(), 0.05);
        }
        station_->window.document().history().undo();
        QVERIFY(station_->project() == before);
        station_->window.document().history().redo();
    }

    void aVirtualGreyCardMatchesTheRealOne() {
        Project project = station_->project();
        QVERIFY(project.probeSession);
        project.settings.quality = Quality();
        Warnings warnings;
        renderToFile(project, {.output = installation_.scratch / "real.png"}, warnings);
        writeModel(installation_.scratch / "card.glb", card_);
        project.virtualObjects = {
            {.model = {.file = installation_.scratch / "card.glb", .placement = {.position = {0, -0.006, 0.008}}},
             .material = PlainMaterial{.albedo = Vec3d::Constant(0.18)}}};
        renderToFile(project, {.output = installation_.scratch / "virtual.png"}, warnings);
        const Vec2d pixel = *installation_.truePixel(cardCentre_.cast<double>(), {});
        const Rgb real = levelsAround(pictureIn(installation_.scratch / "real.png"), pixel);
        const Rgb drawn = levelsAround(pictureIn(installation_.scratch / "virtual.png"), pixel);
        qInfo("real %.1f %.1f %.1f, virtual %.1f %.1f %.1f", real.x(), real.y(), real.z(), drawn.x(), drawn.y(),
              drawn.z());
        VERIFY_BELOW((drawn - real).cwiseAbs().maxCoeff(), 2);

        // The card that was measured is indeed the virtual one.
        project.virtualObjects.front().material->albedo *= 2;
        renderToFile(project, {.output = installation_.scratch / "virtual.png"}, warnings);
        QVERIFY(levelsAround(pictureIn(installation_.scratch / "virtual.png"), pixel).y() > real.y() + 20);
    }

    void reopensAndIsTurnedByFixpoints() {
        const Path first = station_->project().environment.file;
        RigSession rig;
        for (const int index : {1, 4, 10}) {
            rig.fixpoints.push_back({installation_.fixpoints[index].name, installation_.fixpoints[index].position});
        }
        station_->window.document().edit("Fixpoints", [&](Project& project) { project.rigSession = Record(rig); });
        open();
        for (int page = 0; page < 3; ++page) {
            press(QWizard::NextButton);
        }
        auto& tabs = station_->find<QTabWidget>("registerBy");
        tabs.setCurrentIndex(2);
        station_->type("heading", "10");
        tabs.setCurrentIndex(1);
        station_->find<QListWidget>("fixpoints").setCurrentRow(0);
        auto& picture = station_->find<PictureView>("hdrPicture");
        for (const Fixpoint& point : rig.fixpoints) {
            const Vec3d inProbe = HdrScene::aimed(90, 0).transpose() * frontFromWorld_ *
                                  (point.position - station_->project().environment.position);
            QTest::mouseClick(&picture, Qt::LeftButton, {},
                              picture.toWidget(hdr::latLongPixel(inProbe, 1024)).toPoint());
            settle();
        }
        QVERIFY2(verdict().contains("fit the probe within 0."), qPrintable(verdict()));
        press(QWizard::NextButton);
        finish();
        VERIFY_BELOW(turnErrorDeg(), 0.5);
        QVERIFY(station_->project().environment.file != first && exists(first));
    }

    void aSweepSaysWhatItCovers() {
        open();
        station_->choose("source", "A sweep of the rig's camera");
        press(QWizard::NextButton);
        QVERIFY(!wizard().button(QWizard::NextButton)->isEnabled());
        station_->click("addView");
        settle();
        QVERIFY2(verdict().contains("covers 6."), qPrintable(verdict()));
        Project autosaved;
        wizard().noteDraft(autosaved);
        QVERIFY(exists(autosaved.probeSession->brackets.at(0).shots.at(0).file));
        station_->type("panSpan", "0");
        station_->type("lowestTilt", "35");
        station_->click("sweep");
        for (int page = 0; page < 3; ++page) {
            press(QWizard::NextButton);
        }
        QVERIFY(verdict().contains("filled in"));
        finish();

        const Vec3d position = installation_.truth().head.position;
        VERIFY_BELOW((station_->project().environment.position - position).norm(), 1e-6);
        const RgbImage made = madeProbe();
        const RgbImage seen = installation_.trueProbe(position, 256);
        const Vec3d lamp(-0.65, 0.05, 2.98);
        for (const Vec3d& point : {lamp, Vec3d(0.8, 3, 1), Vec3d(0.3, 1, 3)}) {
            const auto along = [&](const RgbImage& map) {
                return luminance(hdr::sampleLatLong(map, hdr::latLongPixel(point - position, map.width)));
            };
            VERIFY_BELOW(std::abs(along(made) / along(seen) - 1), 0.06);
        }
        QVERIFY(exists(station_->project().probeSession->brackets.at(0).shots.at(0).file));
    }
};

PENUMBRA_TEST(ProbeWizardTest)

} // namespace penumbra::test

#include "probe_wizard_test.moc"
