#include "calibration/rig/rig_file.h"
#include "core/io/picture_file.h"
#include "tests/capture/simulated_installation.h"
#include "tests/widgets/workstation.h"
#include "widgets/forms/number_box.h"
#include "widgets/site/site_view.h"
#include "widgets/window/file_menu.h"
#include "widgets/wizards/common/verdict_box.h"
#include "widgets/wizards/common/wizard.h"
#include "widgets/wizards/rig/rig_video.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QTableWidget>
#include <QTreeWidget>
#include <opencv2/imgproc.hpp>

using namespace penumbra;
using namespace penumbra::test;

/// Works the wizards as a technician would: by mouse and keys, and by what the pictures show.
class RigTechnician {
public:
    explicit RigTechnician(const SimulatedInstallation& installation) : site(installation) {
        at.window.files().openPath(site.write());
        at.settle();
    }

    static void await(const std::function<bool()>& done, const char* what) {
        if (!QTest::qWaitFor(done, 240'000)) {
            throw std::runtime_error(what);
        }
    }

    void open(const char* button) {
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        at.chooseStep(Part::Camera);
        at.click(button);
        wizard = at.window.findChild<Wizard*>();
        wizard->resize(1280, 700);
    }

    void press(QWizard::WizardButton which) const {
        await([&] { return wizard->button(which)->isEnabled() && QApplication::activeModalWidget() == wizard; },
              "The page is not complete.");
        QTest::mouseClick(wizard->button(which), Qt::LeftButton);
    }

    static void clickAt(QWidget& view, const QPointF& point) {
        for (const auto type : {QEvent::MouseButtonPress, QEvent::MouseButtonRelease}) {
            QMouseEvent event(type, point, view.mapToGlobal(point), Qt::LeftButton, {}, {});
            QCoreApplication::sendEvent(&view, &event);
        }
    }

    RigVideo& video() { return at.find<RigVideo>("video"); }
    QString verdict() { return at.find<VerdictBox>("verdict").text(); }
    QString cameraStep() { return at.find<QListWidget>("steps").item(0)->toolTip(); }
    [[nodiscard]] ConnectedRig& rig() const { return *wizard->rig(); }

    /// Where the squares of a mark meet in the picture on show, if that is within a few pixels of a guess.
    static std::optional<Vec2d> markNear(const QImage& picture, const std::optional<Vec2d>& guess) {
        QImage grey = picture.convertToFormat(QImage::Format_Grayscale8);
        if (!guess ||
            !grey.rect().adjusted(12, 12, -12, -12).contains(guess->cast<int>().x(), guess->cast<int>().y())) {
            return std::nullopt;
        }
        std::vector<cv::Point2f> corner{cv::Point2d(guess->x(), guess->y())};
        cv::cornerSubPix(cv::Mat(grey.height(), grey.width(), CV_8U, grey.bits(), grey.bytesPerLine()), corner, {4, 4},
                         {-1, -1}, {cv::TermCriteria::COUNT, 20, 0});
        return Vec2d(corner[0].x, corner[0].y);
    }

    /// The truth only tells the eye which mark is meant, to the nearest pixel.
    std::optional<Vec2d> spot(const Vec3d& point) {
        const std::optional<Vec2d> truth = site.truePixel(point, video().reading().value_or(HeadReading()));
        return truth ? markNear(video().picture(), Vec2d(truth->array().round())) : std::nullopt;
    }

    void turnByHand(const PanTilt& aim) {
        rig().aim(aim, 0);
        await(
            [&] {
                const std::optional<HeadReading> now = video().reading();
                return now && std::hypot(now->panDeg - aim.panDeg, now->tiltDeg - aim.tiltDeg) < 0.01;
            },
            "The head did not turn.");
    }

    /// Waits for a picture from after the last turn, which the button's being enabled then vouches for.
    void awaitRest(const char* button) {
        const double now = deviceSeconds();
        const RigFeed& feed = wizard->findChild<RigWork*>()->feed();
        await([&] { return feed.frame()->seconds > now + 0.1 && at.find(button).isEnabled(); },
              "The head did not come to rest.");
    }

    void pickOnModel(const Vec3d& point) {
        auto& view = at.find<SiteView>("site");
        view.reveal(point);
        clickAt(view, view.toWidget(point).value() + QPointF(2, -1));
    }

    void sight(const Vec3d& point) {
        const PanTilt aim = site.trueAimAt(point);
        turnByHand({aim.panDeg + 4, aim.tiltDeg - 3});
        const Vec2d crossHair(at.project().camera.lens.cx, at.project().camera.lens.cy);
        for (int attempt = 0; attempt < 8; ++attempt) {
            awaitRest("recordSighting");
            const Vec2d seen = spot(point).value();
            if ((seen - crossHair).norm() < 0.3) {
                break;
            }
            clickAt(video(), video().toWidget(seen));
        }
        at.click("recordSighting");
    }

    void clickFixpoint(int row, const Vec2d& pixel) {
        at.find<QListWidget>("fixpointList").setCurrentRow(row);
        clickAt(video(), video().toWidget(pixel));
    }

    /// A busy machine holds up the simulated tracker's packets, which no calibration can make good.
    [[nodiscard]] bool trackerWasPunctualAt(double seconds) const {
        const std::vector<TimedReading> packets = dynamic_cast<LiveRig&>(rig()).readingsAfter(seconds - 0.03);
        double last = seconds - 0.03;
        for (auto packet = packets.begin();
             packet != packets.end() && last < seconds + 0.03 && packet->seconds - last < 0.013; ++packet) {
            last = packet->seconds;
        }
        return last >= seconds + 0.03;
    }

    /// In each frame that is taken at 30 degrees a second, the furthest that a mark is from its overlay.
    std::vector<double> overlayMissesWhilePanning(double delayMs) {
        std::vector<double> misses;
        const RigFeed& feed = wizard->findChild<RigWork*>()->feed();
        // Looking a widget up runs the event loop, which would bring the next frame in the middle of a comparison.
        const RigVideo& shown = video();
        const QObject scope;
        QObject::connect(&shown, &RigVideo::liveFrameShown, &scope, [&] {
            const double taken = feed.frame()->seconds - site.truth().videoDelayMs / 1000;
            const double speed = (rig().readingAt(taken + 0.03)->panDeg - rig().readingAt(taken - 0.03)->panDeg) / 0.06;
            if (std::abs(speed) < 28 || !trackerWasPunctualAt(taken) ||
                shown.reading() != rig().readingAt(feed.frame()->seconds - delayMs / 1000)) {
                return;
            }
            double worst = -1;
            for (int i = 0; i < 5; ++i) {
                const Vec3d& point = site.fixpoints[i].position;
                if (const std::optional<Vec2d> seen =
                        markNear(shown.picture(), site.truePixel(point, *rig().readingAt(taken)))) {
                    worst = std::max(worst, (*seen - shown.overlayPixel(point).value()).norm());
                }
            }
            if (worst >= 0) {
                misses.push_back(worst);
            }
        });
        at.click("swing");
        await([&] { return misses.size() >= 40; }, "The head did not swing.");
        at.click("swing");
        std::ranges::sort(misses);
        return misses;
    }

    const SimulatedInstallation& site;
    Workstation at{Workstation::Empty};
    Wizard* wizard = nullptr;
};

class RigWizardTest : public QObject {
    Q_OBJECT

    static Path writeSurvey(const SimulatedInstallation& site, std::size_t first) {
        QString survey = "Point;Easting (mm);Northing (mm);Height (mm)\n";
        for (std::size_t i = first; i < site.fixpoints.size(); ++i) {
            const Vec3d place = 1000 * site.fixpoints[i].position;
            survey += QString("%1;%2;%3;%4\n")
                          .arg(site.fixpoints[i].name.c_str())
                          .arg(place.x())
                          .arg(place.y())
                          .arg(place.z());
        }
        return site.scratch.write("survey.csv", survey.toUtf8());
    }

private Q_SLOTS:
    void bothWizardsCalibrateTheSimulatedRig() {
        const SimulatedInstallation site(SimulatedInstallation::Readings::FreeDOverLoopback);
        RigTechnician user(site);
        Workstation& at = user.at;
        QVERIFY(user.cameraStep().contains("Lens: to do\nPan-tilt: to do"));

        user.open("openLensWizard");
        user.press(QWizard::NextButton);
        user.await([&] { return at.find<QLabel>("lensInstruction").text().contains("enough"); }, "Too few views.");
        user.press(QWizard::NextButton);
        user.press(QWizard::FinishButton);
        const Project withLens = at.project();

        user.open("openRigWizard");
        user.press(QWizard::NextButton);
        for (int i = 0; i < 6; ++i) {
            user.pickOnModel(site.fixpoints[i].position);
        }
        at.willChooseFile(writeSurvey(site, 6));
        at.click("importSurvey");
        QCOMPARE(at.find<QTableWidget>("fixpointTable").rowCount(), 12);
        user.press(QWizard::NextButton);
        for (const int i : {0, 2, 5, 7, 8, 11}) {
            at.find<QListWidget>("fixpointList").setCurrentRow(i);
            user.sight(site.fixpoints[i].position);
        }
        at.find<QListWidget>("fixpointList").setCurrentRow(3);
        at.click("turnToFixpoint");
        const auto markComesTo = [&](const Vec2d& offset, double withinPx) {
            user.await(
                [&] {
                    const Lens& lens = withLens.camera.lens;
                    const auto pixel = site.truePixel(site.fixpoints[3].position, user.video().reading().value());
                    return pixel && (*pixel - Vec2d(lens.cx, lens.cy) - offset).norm() < withinPx;
                },
                "The head was not steered there.");
            user.awaitRest("recordSighting");
        };
        markComesTo({0, 0}, 1);
        const QPoint held = user.video().toWidget({240, 180}).toPoint();
        Workstation::drag(user.video(), held, user.video().toWidget({260, 170}).toPoint());
        markComesTo({20, -10}, 2);
        for (int step = 0; step < 20; ++step) {
            QTest::keyClick(&user.video(), Qt::Key_Right);
        }
        markComesTo({0, -10}, 2);
        user.press(QWizard::NextButton);
        QVERIFY(!user.wizard->button(QWizard::NextButton)->isEnabled());
        for (const PanTilt& aim : {PanTilt{-32, 2}, PanTilt{42, 0}, PanTilt{4, -4}}) {
            user.turnByHand(aim);
            user.awaitRest("freeze");
            at.click("freeze");
            for (int i = 0; i < 12; ++i) {
                if (const std::optional<Vec2d> seen = user.spot(site.fixpoints[i].position)) {
                    const bool slip = i == 3 && aim.panDeg == 4;
                    user.clickFixpoint(i, *seen + Vec2d(slip ? 13 : 0, 0));
                }
            }
            at.click("freeze");
        }
        user.press(QWizard::NextButton);
        user.await([&] { return user.wizard->currentPage()->isComplete(); }, "There is no result.");
        QVERIFY2(user.verdict().contains("is good") && user.verdict().contains("the click on \"P4\" in frame 3"),
                 qPrintable(user.verdict()));
        auto& observations = at.find<QTreeWidget>("observations");
        observations.setCurrentItem(observations.topLevelItem(0));
        at.click("removeObservation");
        user.press(QWizard::NextButton);

        at.click("measureDelay");
        const double delayMs = at.find<NumberBox>("delay").value();
        const std::vector<double> missesPx = user.overlayMissesWhilePanning(delayMs);
        qInfo("delay %.1f ms; overlay at 30 degrees a second: median %.2f px, worst %.2f px", delayMs,
              missesPx[missesPx.size() / 2], missesPx.back());
        QVERIFY(std::abs(delayMs - 80) < 3);
        QVERIFY(missesPx.back() < 1.5);
        at.willChooseFile(site.scratch / "rig.json");
        at.click("exportRig");
        QVERIFY(at.project() == withLens);
        user.press(QWizard::FinishButton);

        const Project done = at.project();
        QCOMPARE(done.videoDelayMs, delayMs);
        QVERIFY((done.camera.head.value().position - site.truth().head.position).norm() < 0.03);
        Warnings warnings;
        QVERIFY(readRigFile(site.scratch / "rig.json", warnings).camera.head == done.camera.head);
        QVERIFY(user.cameraStep().contains("Lens: done") && user.cameraStep().contains("Pan-tilt: done, 0."));
        at.type("focal.0", "430");
        QVERIFY(user.cameraStep().contains("Pan-tilt: out of date"));
        at.window.document().history().undo();
        at.window.document().history().undo();
        QVERIFY(at.project() == withLens);
    }

    void placesAFixedCameraFromOnePhotograph() {
        SimulatedInstallation site;
        site.calibrateLens();
        const PanTilt aim{4, -4};
        const Path photograph = site.scratch / "photograph.png";
        writePicture(photograph, *site.frameAimedAt(*site.connect(), aim).value().frame);
        const SimulatedInstallation truth;
        site.project.video = {.file = photograph};
        site.project.tracker = {};
        RigTechnician user(site);
        Workstation& at = user.at;

        user.open("openRigWizard");
        user.press(QWizard::NextButton);
        QVERIFY(!user.wizard->button(QWizard::NextButton)->isEnabled());
        at.willChooseFile(site.scratch.write("wrong.csv", "name,x,y\nA,1,2\n"));
        at.click("importSurvey");
        QVERIFY(at.find<VerdictBox>("notice").text().contains("wrong.csv"));
        at.willChooseFile(writeSurvey(site, 0));
        at.click("importSurvey");
        auto& table = at.find<QTableWidget>("fixpointTable");
        at.click("typeFixpoint");
        QTest::keyClicks(table.findChild<QLineEdit*>(), "1,25");
        QTest::keyClick(table.findChild<QLineEdit*>(), Qt::Key_Return);
        QTRY_COMPARE(table.item(12, 1)->text(), "1.2500");
        at.click("removeFixpoint");
        QCOMPARE(table.rowCount(), 12);
        user.press(QWizard::CustomButton1);
        QCOMPARE(table.item(12, 1)->text(), "1.2500");
        user.press(QWizard::NextButton);

        at.click("ownPicture");
        for (int i = 0; i < 8; ++i) {
            if (const auto seen = RigTechnician::markNear(
                    user.video().picture(), truth.truePixel(site.fixpoints[i].position, {aim.panDeg, aim.tiltDeg}))) {
                user.clickFixpoint(i, *seen + Vec2d(0, 1));
                QTest::keyClick(&user.video(), Qt::Key_Up);
            }
        }
        user.press(QWizard::NextButton);
        user.press(QWizard::FinishButton);
        const Pose truePose = truth.truth().head.cameraFromWorld({aim.panDeg, aim.tiltDeg});
        const Pose error = cameraFromWorld(at.project().camera, 0.0) * truePose.inverse();
        QVERIFY(error.translation().norm() < 0.01 && Eigen::AngleAxisd(error.linear()).angle() < radians(0.1));
        QVERIFY(!at.project().camera.head && user.cameraStep().contains("Place: done"));

        // It reopens with its work, and solves to the same place.
        const Camera first = at.project().camera;
        at.type("cameraRoll", "5");
        QVERIFY(user.cameraStep().contains("Place: changed"));
        user.open("openRigWizard");
        for (int page = 0; page < 3; ++page) {
            user.press(QWizard::NextButton);
        }
        QCOMPARE(user.video().picture().size(), QSize(480, 360));
        user.press(QWizard::FinishButton);
        QVERIFY(at.project().camera == first);
    }
};

PENUMBRA_TEST(RigWizardTest)
#include "rig_wizard_test.moc"
