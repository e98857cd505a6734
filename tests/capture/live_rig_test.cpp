#include "capture/panning.h"
#include "capture/probing/video_still.h"
#include "core/frame_colour.h"
#include "tests/capture/far_end.h"
#include "tests/capture/simulated_installation.h"

#include <opencv2/imgproc.hpp>

using namespace penumbra;
using namespace penumbra::test;

class LiveRigTest : public QObject {
    Q_OBJECT
    using Readings = SimulatedInstallation::Readings;
    Warnings warnings_;

    /// How far from where they are expected OpenCV finds the marks that are well inside the picture.
    static std::vector<double> missesPx(const SimulatedInstallation& room, const RigFrame& frame) {
        Frame colour = colourFrame(*frame.frame, frame.bayer);
        cv::Mat grey;
        cv::cvtColor(cv::Mat(colour.height, colour.width, CV_8UC4, colour.bytes.data()), grey, cv::COLOR_RGBA2GRAY);
        std::vector<double> misses;
        for (const auto& fixpoint : room.fixpoints) {
            const std::optional<Vec2d> expected = room.truePixel(fixpoint.position, frame.reading.value());
            if (expected &&
                cv::Rect2d(12, 12, grey.cols - 24, grey.rows - 24).contains({expected->x(), expected->y()})) {
                std::vector<cv::Point2f> found{cv::Point2f(cv::Point2d(expected->x() + 0.8, expected->y() - 0.8))};
                cv::cornerSubPix(grey, found, {3, 3}, {-1, -1}, {cv::TermCriteria::COUNT, 30, 0});
                misses.push_back(std::hypot(found[0].x - expected->x(), found[0].y - expected->y()));
            }
        }
        return misses;
    }

    static RigFrame exposedFor(ConnectedRig& rig, double seconds) {
        RigFrame frame;
        for (int attempt = 0; attempt < 20 && std::abs(frame.exposureSeconds / seconds - 1) > 1e-9; ++attempt) {
            frame = rig.newestFrame(frame.number, 60).value();
        }
        return frame;
    }

    static double meanOf(const std::vector<double>& values) {
        return Eigen::Map<const Eigen::VectorXd>(values.data(), std::ssize(values)).mean();
    }

private Q_SLOTS:
    void aLostTrackerIsNoHeadAtRest() {
        SimulatedInstallation room;
        const FarEnd line(room.scratch / "tracker");
        room.project.tracker = Record(TrackerDevice{
            .protocol = TrackerDevice::Protocol::FreeD, .link = TrackerDevice::Link::Serial, .address = line.name()});
        const auto rig = room.connect();
        const auto rests = [&] {
            return restingReading(*rig, rig->newestFrame(0, 60).value(), room.project.camera.lens, 0).has_value();
        };
        const QByteArray packet = QByteArray::fromHex(
            "D1 00 DF 78 AA 00 47 EF 00 00 00 00 00 00 00 00 00 00 00 00 00 40 00 00 15 01 D1 FF 12");
        QTRY_VERIFY_WITH_TIMEOUT((line.send(packet), rests()), 60'000);
        QTRY_VERIFY_WITH_TIMEOUT(rig->trackerLoss(), 60'000);
        QVERIFY(!rests());
        QVERIFY_THROWS_EXCEPTION(InputError, takeVideoStill(room.project, rig.get(), {}));
    }

    void picturesShowTheTruth_data() {
        QTest::addColumn<bool>("mosaic");
        QTest::newRow("colour") << false;
        QTest::newRow("Bayer") << true;
    }

    void picturesShowTheTruth() {
        QFETCH(bool, mosaic);
        SimulatedInstallation room;
        room.editTruth().bayer = mosaic ? Bayer::Grbg : Bayer::None;
        room.calibrateHead();
        const auto rig = room.connect();
        QVERIFY(rig->canAim() && rig->simulated());
        std::vector<double> misses;
        for (const int index : {0, 5, 8, 11}) {
            const Vec3d& point = room.fixpoints[index].position;
            const RigFrame frame = room.frameAimedAt(*rig, room.trueAimAt(point)).value();
            QCOMPARE(frame.frame->channels, mosaic ? 1 : 4);
            const Vec2d centre(room.truth().lens.cx, room.truth().lens.cy);
            QVERIFY((room.truePixel(point, *frame.reading).value() - centre).norm() < 0.02);
            std::ranges::copy(missesPx(room, frame), std::back_inserter(misses));
        }
        QVERIFY(misses.size() >= 10);
        QVERIFY2(meanOf(misses) < 0.25 && std::ranges::max(misses) < 0.7, qPrintable(QString::number(meanOf(misses))));
    }

    void aPanningFrameGetsItsOwnPoseOverFreeD() {
        SimulatedInstallation room(Readings::FreeDOverLoopback);
        room.calibrateHead();
        const auto rig = room.connect();
        RigFrame frame = room.frameAimedAt(*rig, {-15, 0}).value();
        rig->aim({35, 0}, 30);
        std::vector<double> misses;
        std::vector<double> missesWithoutDelay;
        while (frame.reading->panDeg < 30) {
            frame = rig->newestFrame(frame.number, 60).value();
            if (frame.reading->panDeg > -10 && frame.reading->panDeg < 30) {
                std::ranges::copy(missesPx(room, frame), std::back_inserter(misses));
                missesWithoutDelay.push_back(rig->readingAt(frame.seconds)->panDeg - frame.reading->panDeg);
            }
        }
        QVERIFY(!misses.empty());
        qInfo("mean %.2f px, worst %.2f px", meanOf(misses), std::ranges::max(misses));
        QVERIFY(meanOf(misses) < 0.4);
        QVERIFY(std::abs(meanOf(missesWithoutDelay) - 30 * 0.08) < 0.1);
    }

    void exposureReachesFromTheWallsToTheLamp() {
        SimulatedInstallation room;
        const auto rig = room.connect();
        const auto centre = [&](double seconds) {
            const RigFrame frame = exposedFor(*rig, seconds);
            const RgbImage picture = linearPicture(*frame.frame, frame.bayer, {});
            double sum = 0;
            for (int x = 233; x < 253; ++x) {
                sum += picture.at(x, 177).x();
            }
            return sum / 20 * SimulatedTruth::nominalExposureMs / 1000 / seconds;
        };
        QVERIFY(room.frameAimedAt(*rig, room.trueAimAt({-0.65, 0.05, 2.98})));
        QVERIFY(centre(0.01) < 1.001);
        QVERIFY(rig->overrideExposure(5e-5));
        QVERIFY(std::abs(centre(5e-5) / 110 - 1) < 0.02);

        QVERIFY(room.frameAimedAt(*rig, room.trueAimAt({-2.4, 3, 1.5})));
        QVERIFY(rig->overrideExposure(0.005));
        const double wall = centre(0.005);
        QVERIFY(rig->overrideExposure(std::nullopt));
        QVERIFY(wall > 0.05 && std::abs(centre(0.01) / wall - 1) < 0.03);
    }

    void automaticExposureIsReportedAndLocked() {
        SimulatedInstallation room;
        room.project.video.device.edit().controls = {};
        const auto rig = room.connect();
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().cameraState.automaticExposure, 60000);
        room.project.video.device.edit().controls.exposureMs = 4;
        rig->follow(room.project, warnings_);
        QTRY_VERIFY_WITH_TIMEOUT(!rig->status().cameraState.automaticExposure, 60000);
        QCOMPARE(rig->status().cameraState.values.exposureMs, 4);
    }

    void drawsOnlyWhatIsAskedForAndOutlivesEdits() {
        struct Card : Prop {
            void paint(Frame& picture, const Lens& lens) const override {
                std::fill_n(picture.bytes.begin(), 4 * lens.width, 0);
            }
        };
        SimulatedInstallation room;
        const auto rig = room.connect();
        QTRY_VERIFY_WITH_TIMEOUT(rig->status().tracker.received > 20, 60000);
        QCOMPARE(rig->status().camera.received, 0);
        rig->holdUp(std::make_shared<Card>());
        QVERIFY(rig->newestFrame(0, 60).value().frame->bytes[401] < 8);

        const RigFrame before = room.frameAimedAt(*rig, {12, -3}).value();
        room.calibrateLens();
        room.calibrateHead();
        QCOMPARE(room.connect(), rig);
        const RigFrame after = rig->newestFrame(before.number, 60).value();
        QVERIFY(std::abs(after.reading->panDeg - 12) < 0.01);
        QCOMPARE(rig->status().camera.received, after.number);
    }

    void devicesSurviveSceneFilesAndProjects() {
        SimulatedInstallation room(Readings::FreeDOverLoopback);
        room.project.tracker.edit().cameraNumber = 3;
        room.project.video.device.edit().controls.whiteBalanceK = 3200;
        QVERIFY(openProject(room.write(), warnings_).project == room.project);
        const Project saved = saveProject(room.project, room.scratch / "saved", warnings_);
        QVERIFY(liesWithin(saved.video.device->simulation->site, room.scratch / "saved"));
        QVERIFY(openProject(room.scratch / "saved", warnings_).project == saved);
        QVERIFY(warnings_.empty());
    }
};

PENUMBRA_TEST(LiveRigTest)
#include "live_rig_test.moc"
