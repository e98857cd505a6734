#include "calibration/projector/coverage.h"
#include "calibration/projector/measure_albedo.h"
#include "calibration/projector/photograph_mean.h"
#include "calibration/projector/photometry.h"
#include "capture/devices/device_clock.h"
#include "capture/projecting/bench_work.h"
#include "capture/simulated/showcase/simulated_bench.h"
#include "core/io/exr_file.h"
#include "core/io/picture_file.h"
#include "projects/records/devices.h"
#include "tests/capture/showcase_corner.h"
#include "tests/core/fixtures.h"

using namespace penumbra;

class ReflectanceTest : public QObject {
    Q_OBJECT

    /// The corner on the simulated rig, with a project that knows the truth of both devices.
    struct Rig {
        test::Scratch scratch;
        test::ShowcaseCorner corner;
        Project project;
        Warnings warnings;
        int taken = 0;
        Camera camera{
            .lens = {128, 96, 140, 140, 63.5, 47.5}, .position = {0.8, -1.0, 0.9}, .lookAt = {0.2, -0.2, 0.1}};

        Rig() {
            corner.projector.blackLevel = 0.01;
            corner.projector.response = {Response::Curve::Gamma, 2.5};
            corner.projector.delayMs = 400;
            project.showcase.edit().projectors = {corner.projector};
            session().camera.solved = camera;
        }

        ReflectanceSession& session() { return project.reflectanceSession.edit(); }
        Projector& stated() { return project.showcase.edit().projectors[0]; }
        [[nodiscard]] SimulatedBench bench() const {
            return {std::make_shared<Model>(corner.site), corner.projector, camera};
        }

        void capture() {
            SimulatedBench devices = bench();
            const ReflectanceCapture made =
                BenchWork(devices, project, 0, {}).capture(scratch / std::to_string(taken++));
            project.showcase.edit().captures.push_back(made);
        }

        CapturedAlbedo measure() { return measureAlbedo(*project.showcase, corner.uncoloured(), warnings); }

        /// The mean absolute error over the pixels that the last capture measured, which must be many.
        double error() {
            const ReflectanceMap map = measure().maps().back();
            const SiteSurfaces truth(corner.site);
            const SiteDevice eye(camera, session().objectPose);
            double sum = 0;
            int count = 0;
            for (int y = 0; y < map.albedo.height; ++y) {
                for (int x = 0; x < map.albedo.width; ++x) {
                    if (const auto point = eye.look(truth, Vec2d(x, y)); point && map.weight.at(x, y) > 0) {
                        sum += (map.albedo.at(x, y) - truth.standIn(*point)).cwiseAbs().mean();
                        ++count;
                    }
                }
            }
            return count > 1500 ? sum / count : 1;
        }
    };

    /// A camera that looks straight into a projector.
    struct FacingCamera : ConnectedRig {
        std::uint8_t shown = 0;
        std::optional<double> exposureSeconds;

        [[nodiscard]] std::optional<RigFrame> newestFrame(std::int64_t after, double /*waitSeconds*/) const override {
            sleepUntil(deviceSeconds() + 0.01, {});
            return RigFrame{.frame = std::make_shared<Frame>(frameOfPattern({8, 8, shown})),
                            .number = after + 1,
                            .seconds = deviceSeconds()};
        }
        [[nodiscard]] std::optional<HeadReading> readingAt(double /*seconds*/) const override { return {}; }
        [[nodiscard]] std::optional<Problem> trackerLoss() const override { return {}; }
        [[nodiscard]] bool canAim() const override { return false; }
        void aim(const PanTilt& /*reading*/, double /*degreesPerSecond*/) override {}
        bool overrideExposure(std::optional<double> seconds) override {
            exposureSeconds = seconds;
            return true;
        }
        [[nodiscard]] bool simulated() const override { return false; }
        void holdUp(std::shared_ptr<const Prop> /*prop*/) override {}
    };

private Q_SLOTS:
    void worksThroughAConnectedCamera() {
        Rig rig;
        const auto camera = std::make_shared<FacingCamera>();
        const auto send = [&](const Pattern& pattern) { camera->shown = pattern.pixels.front(); };
        rig.stated().delayMs = 0;
        rig.session().exposureStops = 1;
        const Pattern grey = evenPattern({256, 192}, 188);
        DeviceBench unlocked(camera, {}, send);
        VERIFY_REFUSED(BenchWork(unlocked, rig.project, 0, {}).photograph(grey, 2), "cannot be changed");
        {
            DeviceBench bench(camera, {.device = Record(CameraDevice{.controls = {.exposureMs = 5}})}, send);
            QCOMPARE_LT(std::abs(BenchWork(bench, rig.project, 0, {}).photograph(grey, 2).at(3, 3).x() - 0.5F), 0.01F);
            QCOMPARE(camera->exposureSeconds.value_or(0), 0.01);
            VERIFY_REFUSED(BenchWork(bench, rig.project, 0, {}).readCoveredCard({0, 0, 4, 4}), "overexposed");
            QCOMPARE(camera->shown, 0);
        }
        QVERIFY(!camera->exposureSeconds);
    }

    void aBenchThatReturnsToTheProjectsExposureLetsGoOfIt() {
        const auto camera = std::make_shared<FacingCamera>();
        DeviceBench bench(camera, {.device = Record(CameraDevice{.controls = {.exposureMs = 5}})}, {});
        bench.setExposure(2);
        QVERIFY(camera->exposureSeconds);
        bench.setExposure(1);
        QVERIFY(!camera->exposureSeconds);
    }

    /// In a sphere, scattered light is even and known in closed form. The camera sees little of what scatters it.
    void agreesWithAnIntegratingSphere() {
        const Rgb albedo(0.6F, 0.4F, 0.2F);
        // A face of a cube takes a sixth of all directions.
        const Eigen::Array3f irradiance = 2 * (1 + albedo.array() / (6 * (1 - albedo.array())));
        const test::Scratch scratch;
        writeExr(scratch / "white.exr", RgbImage(64, 64, albedo.array() * irradiance / pi + 0.1F));
        writeExr(scratch / "black.exr", RgbImage(64, 64, Rgb::Constant(0.1F)));
        Showcase showcase;
        Projector& projector = showcase.projectors.emplace_back();
        ReflectanceCapture& capture = showcase.captures.emplace_back();
        for (Camera* atCentre : {&projector.camera, &capture.camera}) {
            atCentre->position = Vec3d::Zero();
            atCentre->lookAt = {0, 1, 0};
        }
        projector.camera.lens = {64, 64, 32, 32, 31.5, 31.5};
        projector.intensity = Vec3d::Constant(2);
        capture.camera.lens = {64, 64, 60, 60, 31.5, 31.5};
        capture.white = {scratch / "white.exr"};
        capture.black = {scratch / "black.exr"};
        Warnings warnings;
        const CapturedAlbedo found = measureAlbedo(showcase, {{shapes::ball(1, 64)}}, warnings);
        QCOMPARE_LT((found.at({0, 1, 0}, {0, -1, 0}).albedo - albedo).cwiseAbs().maxCoeff(), 0.01F);
        QCOMPARE(found.at({0, 1, 0}, {0, 1, 0}).confidence, 0.F);
        QCOMPARE(found.at({0, -1, 0}, {0, 1, 0}).confidence, 0.F);
    }

    void removesRoomLightAndScatteredLight_data() {
        QTest::addColumn<int>("pieces");
        QTest::newRow("at once") << 1;
        QTest::newRow("piece by piece") << 3;
    }

    void removesRoomLightAndScatteredLight() {
        QFETCH(int, pieces);
        Rig rig;
        rig.session().pieces = pieces;
        rig.session().exposureStops = -0.5;
        rig.capture();
        // A capture remembers where its projector stood.
        rig.stated().camera.position.z() += 1;
        QCOMPARE_LT(rig.error(), 0.01);
        QVERIFY(rig.warnings.empty());
    }

    void blanksShadowsAndSlants() {
        Rig rig;
        rig.camera.position = {1.2, -0.45, 0.9};
        rig.session().camera.solved = rig.camera;
        rig.capture();
        const CapturedAlbedo albedo = rig.measure();
        QCOMPARE(albedo.at({0.35F, -0.35F, 0}, Vec3::UnitZ()).confidence, 1.F);
        QCOMPARE(albedo.at({0.4F, 0, 0.2F}, -Vec3::UnitY()).confidence, 0.F);
        QCOMPARE(albedo.at({0.13F, -0.04F, 0}, Vec3::UnitZ()).confidence, 0.F);
    }

    void blendsPosesWithoutASeam() {
        Rig rig;
        const SiteSurfaces site(rig.corner.site);
        rig.session().objectPose = {.position = {-0.07, -0.11, 0}, .rotationDeg = {0, 0, 25}};
        rig.capture();
        const double first = coveredShare(site, rig.project.showcase->projectors, rig.measure());
        rig.session().objectPose = {.position = {0.16, 0.1, 0}, .rotationDeg = {0, 0, -40}};
        rig.capture();
        QCOMPARE_LT(rig.error(), 0.01);
        QCOMPARE_GT(coveredShare(site, rig.project.showcase->projectors, rig.measure()), first + 0.1);
        QVERIFY(rig.warnings.empty());

        // One of them is now wrong by a quarter, and still the colour must change gently across the floor.
        rig.project.showcase.edit().captures[1].exposure *= 1.25;
        const CapturedAlbedo albedo = rig.measure();
        QVERIFY(test::mentions(rig.warnings, "differs by"));
        const auto along = [&](int step) {
            return albedo.at({0.03F + 0.005F * static_cast<float>(step), -0.36F, 0}, Vec3::UnitZ()).albedo.x();
        };
        for (int step = 0; step < 80; ++step) {
            QCOMPARE_LT(std::abs(along(step + 1) - along(step)), 0.025F);
        }
    }

    void measuresTheProjectorOnACard() {
        Rig rig;
        rig.stated() = {.camera = rig.corner.projector.camera, .delayMs = 0};
        rig.session().exposureStops = 3;
        SimulatedBench bench = rig.bench();
        const BenchWork::Trial trial = BenchWork(bench, rig.project, 0, {}).trial();
        QVERIFY(trial.delayMs >= 400 && trial.delayMs < 440);
        QVERIFY(std::ranges::none_of(trial.picture.pixels, isClipped));
        rig.stated().delayMs = trial.delayMs;
        rig.session().exposureStops = trial.exposureStops;

        BenchWork work(bench, rig.project, 0, {});
        const SiteSurfaces site(rig.corner.site);
        const QRect area = bench.cardArea().adjusted(1, 1, -1, -1);
        CardReadings card = work.readCard(site, area);
        card.covered = work.readCoveredCard(area);
        const Photometry found = solvePhotometry(card, 0.18, rig.stated());
        QCOMPARE_LT((found.projector.intensity.array() / rig.corner.projector.intensity.array() - 1).abs().maxCoeff(),
                    0.02);
        QCOMPARE_LT(std::abs(found.projector.blackLevel - 0.01), 0.002);
        QCOMPARE_LT(std::abs(found.projector.response.parameter - 2.5), 0.06);
        QCOMPARE(found.verdict.grade, Verdict::Grade::Good);
        VERIFY_REFUSED(work.readCard(site, {0, 0, 60, 60}), "flat");
    }

    void namesABadExposure() {
        for (const auto& [stops, words] : {std::pair(0.7, "overexposed"), {-5.0, "underexposed"}}) {
            Rig rig;
            rig.session().exposureStops = stops;
            rig.capture();
            const RgbImage albedo = rig.measure().maps()[0].albedo;
            QVERIFY(test::mentions(rig.warnings, words));
            QVERIFY(std::ranges::all_of(
                albedo.pixels, [](const Rgb& pixel) { return pixel.minCoeff() >= 0 && pixel.maxCoeff() <= 1; }));
        }
    }

    void namesOtherBadCaptures() {
        Rig rig;
        rig.corner.site.meshes[1].material.baseColour.setZero();
        rig.capture();
        rig.measure();
        QVERIFY(test::mentions(rig.warnings, "black surface"));

        ReflectanceCapture& capture = rig.project.showcase.edit().captures[0];
        std::swap(capture.white, capture.black);
        VERIFY_REFUSED(rig.measure(), "sees no projection");
        capture.camera.lookAt = {3, -3, 3};
        VERIFY_REFUSED(rig.measure(), "cannot see the projection");
        capture.camera.lens.width = 100;
        VERIFY_REFUSED(rig.measure(), "128 × 96 pixels");
        capture.pieces = 2;
        VERIFY_REFUSED(rig.measure(), "pieces");
        rig.stated().delayMs = 0;
        VERIFY_REFUSED(rig.capture(), "later than its delay");
    }
};

PENUMBRA_TEST(ReflectanceTest)
#include "reflectance_test.moc"
