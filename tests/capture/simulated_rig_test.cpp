#include "capture/demo/shapes.h"
#include "capture/frame_source.h"
#include "capture/simulated/panorama_tracer.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

namespace {

/// A room with a lamp, a red block, and a glowing green marker.
Model room(const Vec3& marker) {
    Model site;
    shapes::add(site, "walls", shapes::matte(Rgb::Constant(0.5F)), {shapes::box({-2, -2, 0}, {2, 2, 2.5F})});
    std::ranges::reverse(site.meshes[0].indices);
    shapes::add(site, "block", shapes::matte({0.7F, 0.1F, 0.1F}), {shapes::box({-0.4F, 0.4F, 0}, {0.2F, 1, 0.7F})});
    shapes::add(site, "lamp", {.emission = Rgb::Constant(20)}, {shapes::lathe({{0, 2.4F}, {0.3F, 2.4F}}, 16)});
    shapes::add(site, "marker", {.baseColour = Rgb::Zero(), .emission = {0, 1, 0}},
                {shapes::moved(shapes::ball(0.06F, 12), marker)});
    return site;
}

Rgb levelsAt(const Frame& frame, int x, int y) {
    const std::uint8_t* pixel = &frame.bytes[y * frame.rowBytes() + 4 * x];
    return Eigen::Vector3i(pixel[0], pixel[1], pixel[2]).cast<float>();
}

} // namespace

class SimulatedRigTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;
    const Vec3 marker_{0.9F, 1.2F, 1.4F};
    const Model site_ = room(marker_);
    const Camera camera_{{160, 120, 130, 130, 81, 58, {-0.2, 0.04, 0, 0, 0}}, {0, -1.5, 1.3}, {0, 0.5, 0.7}};
    Video video_;

    Frame frameOf(const Video& video, double seconds = 0, const PanTilt& turn = {}) {
        return *openFrameSource(video, camera_, warnings_)->frameAt(seconds, cameraFromWorld(camera_, 0, turn));
    }

private Q_SLOTS:
    void initTestCase() {
        qputenv("XDG_CACHE_HOME", (scratch_ / "cache").c_str());
        video_.simulatedSite = scratch_ / "room.glb";
        writeModel(video_.simulatedSite, site_);
    }

    void theCacheChangesNothing() {
        const Frame traced = frameOf(video_);
        QVERIFY(frameOf(video_) == traced);
        const Path cached = std::filesystem::directory_iterator(scratch_ / "cache/penumbra/rig")->path();
        std::filesystem::resize_file(cached, 100);
        QVERIFY(frameOf(video_) == traced);
    }

    void thePictureAgreesWithPathTracingInAnyDirection() {
        const PathTracer tracer(site_);
        Dice dice;
        for (const PanTilt& turn : {PanTilt{}, PanTilt{180, 0}, PanTilt{70, -73}}) {
            const Frame frame = frameOf(video_, 0, turn);
            const Pose worldFromCamera = cameraFromWorld(camera_, 0, turn).inverse();
            std::vector<float> errors;
            for (int trial = 0; trial < 40; ++trial) {
                const int x = dice.below(frame.width);
                const int y = dice.below(frame.height);
                const Vec3d ray = worldFromCamera.linear() * camera_.lens.unproject(Vec2d(x, y)).normalized();
                const Rgb truth = tracer.radiance(camera_.position.cast<float>(), ray.cast<float>(), 1000);
                errors.push_back(
                    (levelsAt(frame, x, y) - truth.unaryExpr([](float v) { return 255 * Response().encode(v); }))
                        .cwiseAbs()
                        .maxCoeff());
            }
            // The few pixels on an edge differ from the ray through their middle.
            std::ranges::sort(errors);
            QVERIFY2(errors[34] < 3, qPrintable(QString::number(errors[34])));
        }
    }

    void aMarkerAppearsWhereTheLensPutsIt() {
        for (const PanTilt& turn : {PanTilt{}, PanTilt{40, 25}}) {
            const Frame frame = frameOf(video_, 0, turn);
            Vec3d moments = Vec3d::Zero();
            for (int y = 0; y < frame.height; ++y) {
                for (int x = 0; x < frame.width; ++x) {
                    const Rgb levels = levelsAt(frame, x, y);
                    moments += Vec3d(x, y, 1) * std::max(levels.y() - levels.x() - 40, 0.0F);
                }
            }
            const Vec2d truth = camera_.lens.project(cameraFromWorld(camera_, 0, turn) * marker_.cast<double>());
            QVERIFY((moments.hnormalized() - truth).norm() < 0.2);
        }
    }

    void theMosaicSamplesTheColours() {
        const Frame colour = frameOf(video_);
        Video raw = video_;
        raw.bayer = Bayer::Grbg;
        const Frame mosaic = frameOf(raw);
        QCOMPARE(mosaic.channels, 1);
        for (int y = 0; y < 120; y += 2) {
            QCOMPARE(mosaic.bytes[y * 160 + 81], levelsAt(colour, 81, y).x());
            QCOMPARE(mosaic.bytes[(y + 1) * 160 + 80], levelsAt(colour, 80, y + 1).z());
        }
    }

    void noiseIsSeededAndAsStrongAsAsked() {
        const Frame clean = frameOf(video_);
        Video noisy = video_;
        noisy.simulatedNoise = 3;
        const Frame frame = frameOf(noisy, 1);
        QVERIFY(frame == frameOf(noisy, 1) && frame != frameOf(noisy, 2));
        double squares = 0;
        for (std::size_t i = 0; i < clean.bytes.size(); ++i) {
            QVERIFY(i % 4 != 3 || frame.bytes[i] == 255);
            squares += std::pow(frame.bytes[i] - clean.bytes[i], 2);
        }
        QVERIFY(std::abs(std::sqrt(squares / (160 * 120 * 3)) - 3) < 0.1);
    }

    void aProbeHoldsTheLightThatFallsOnItsPlace() {
        const Vec3 place(0.5F, -0.5F, 1);
        const RgbImage probe = traceSiteProbe(site_, place, 256);
        QCOMPARE(probe.height, 128);
        for (const Vec3& normal : {Vec3(0, 0, 1), Vec3(-1, 0, 0), Vec3(0, 1, 0)}) {
            Rgb sum = Rgb::Zero();
            for (int y = 0; y < 128; ++y) {
                for (int x = 0; x < 256; ++x) {
                    const float cosine = latLongDirection({(x + 0.5F) / 256, (y + 0.5F) / 128}).dot(normal);
                    sum += probe.at(x, y) * std::max(cosine, 0.0F) * latLongSolidAngle(y, 256, 128);
                }
            }
            QVERIFY(sum.isApprox(PathTracer(site_).irradiance(place, normal, 20000), 0.03F));
        }
    }

    void aSiteWithoutALampIsRefused() {
        writeModel(scratch_ / "dark.glb", {{site_.meshes[0]}});
        VERIFY_REFUSED(frameOf({.simulatedSite = scratch_ / "dark.glb"}), "no lamp");
    }
};

PENUMBRA_TEST(SimulatedRigTest)
#include "simulated_rig_test.moc"
