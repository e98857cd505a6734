#include "capture/demo/shapes.h"
#include "core/io/files.h"
#include "core/io/video_writer.h"
#include "projects/records/devices.h"
#include "tests/app/program_run.h"
#include "tests/render/small_scene.h"
#include "tests/support/registry.h"

#include <QUdpSocket>

#include <numeric>

using namespace penumbra;
using namespace penumbra::test;

class SimulateTest : public QObject {
    Q_OBJECT
    static constexpr int patienceMs = 120000;

    /// The middle of what is bright in one channel alone.
    static Vec2d centreOf(const Frame& picture, int channel) {
        Vec3d sum = Vec3d::Zero();
        for (int y = 0; y < picture.height; ++y) {
            for (int x = 0; x < picture.width; ++x) {
                const std::uint8_t* pixel = &picture.bytes[y * picture.rowBytes() + std::size_t{4} * x];
                sum += pixel[channel] > 170 && pixel[1 - channel] < 150 ? Vec3d(x, y, 1) : Vec3d::Zero();
            }
        }
        return sum.hnormalized();
    }

    static Model glowingSquare(const Vec3& centre, const Rgb& colour) {
        Material material = shapes::matte(Rgb::Zero());
        material.emission = colour;
        Model model;
        shapes::add(model, "square", material,
                    {shapes::rectangle(centre - Vec3(0.15F, 0, 0.15F), {0.3F, 0, 0}, {0, 0, 0.3F})});
        return model;
    }

private Q_SLOTS:
    void videoMatchesThePlayedTracker_data() {
        QTest::addColumn<QStringList>("options");
        QTest::newRow("FreeD on a pseudo-terminal") << QStringList{"--link", "serial"};
        QTest::newRow("VISCA over IP") << QStringList{"--protocol", "visca", "--link", "sony_ip"};
    }

    /// A real red square is filmed, and a virtual green one stands in its place.
    void videoMatchesThePlayedTracker() {
        QFETCH(QStringList, options);
        SmallScene scene;
        const Vec3 centre(0.5F, 0, 0.6F);
        writeModel(scene.path("site.glb"), glowingSquare(centre, {1, 0, 0}));
        writeModel(scene.path("green.glb"), glowingSquare(centre, {0, 1, 0}));
        scene.project.video = {.simulatedSite = scene.path("site.glb")};
        scene.project.virtualObjects = {{.model = {.file = scene.path("green.glb")}}};
        const QString rehearsal = toQString(scene.path("rehearsal.json"));
        ProgramRun simulator(QStringList{"simulate", toQString(scene.write()), "-o", rehearsal, "--calibrated", "--pan",
                                         "0", "--tilt", "0"} +
                             options);
        simulator.process().write("nonsense\n20 -4\n");
        QVERIFY(simulator.process().waitForReadyRead(patienceMs));

        Warnings warnings;
        const SimulatedTruth truth = openProject(toPath(rehearsal), warnings).project.video.device->simulation.value();
        const Vec2d expected = truth.lens.project(truth.head.cameraFromWorld({20, -4}) * centre.cast<double>());
        for (const int channel : {0, 1}) {
            ProgramRun render({"render", rehearsal, "-o", toQString(scene.path("out.png")), "--view",
                               channel == 0 ? "video" : "composite"});
            VERIFY_DONE(render);
            QVERIFY((centreOf(pictureIn(scene.path("out.png")), channel) - expected).norm() < 0.7);
        }
        simulator.process().terminate();
        VERIFY_DONE(simulator);
        QVERIFY(simulator.errors().contains("Type a pan"));
    }

    void sendsFreeDToLoopback() {
        QUdpSocket socket;
        QVERIFY(socket.bind(QHostAddress::LocalHost));
        ProgramRun simulator({"simulate", "--port", QString::number(socket.localPort()), "--camera-number", "7"});
        QVERIFY(socket.waitForReadyRead(patienceMs));
        std::array<char, 64> packet{};
        QCOMPARE(socket.readDatagram(packet.data(), packet.size()), 29);
        QCOMPARE(QByteArray(packet.data(), 2).toHex(), "d107");
        QCOMPARE(std::accumulate(packet.begin(), packet.end(), 0) & 255, 0x40);
        simulator.process().terminate();
        VERIFY_DONE(simulator);

        ProgramRun wrong({"simulate", "--link", "sony_ip"});
        VERIFY_RUN_REFUSED(wrong, "needs --protocol visca");
    }

    void aRecordingIsRenderedWithItsPoses() {
        SmallScene scene;
        scene.project.virtualObjects[0].animation = {};
        // A turned head samples soft shadows on another grid than a fixed camera does; render/free_camera compares
        // those.
        scene.project.realModels.clear();
        Project turned = scene.project;
        reaim(turned.camera, {6, -2});
        exportScene(turned, scene.path("turned.json"));
        VideoWriter writer(scene.path("take.mkv"), SmallScene::width, SmallScene::height, 10);
        writer.write(SmallScene::plate(1));
        writer.write(SmallScene::plate(0));
        writer.finish();
        writeBytes(scene.path("take.csv"), "seconds,frame,pan,tilt\n0,0,0,0\n0.1,1,12,-4\n");
        scene.project.videoDelayMs = 50;
        scene.project.video = {.device = Record(CameraDevice{.kind = CameraDevice::Kind::Recording,
                                                             .recording = scene.path("take.mkv"),
                                                             .poses = scene.path("take.csv")})};
        ProgramRun recorded(
            {"render", toQString(scene.write()), "--time", "0.1", "-o", toQString(scene.path("a.png"))});
        VERIFY_DONE(recorded);
        ProgramRun still({"render", toQString(scene.path("turned.json")), "-o", toQString(scene.path("b.png"))});
        VERIFY_DONE(still);
        // The two poses are rounded differently, which may tip a sample that lies on an edge. A twentieth of a degree
        // would change most of the outline's 150 pixels.
        const Frame a = pictureIn(scene.path("a.png"));
        const Frame b = pictureIn(scene.path("b.png"));
        int changed = 0;
        for (std::size_t green = 1; green < a.bytes.size(); green += 4) {
            changed += std::abs(a.bytes[green] - b.bytes.at(green)) > 2 ? 1 : 0;
        }
        QCOMPARE_LE(changed, 20);
        ProgramRun overwriting({"render", toQString(scene.write()), "-o", toQString(scene.path("take.mkv"))});
        VERIFY_RUN_REFUSED(overwriting, "would replace");
    }

    void aPipelineRunsOnlyWhenAllowed() {
        SmallScene scene;
        scene.project.video = {
            .device = Record(CameraDevice{.kind = CameraDevice::Kind::Gstreamer,
                                          .address = "videotestsrc is-live=true ! video/x-raw,width=160,height=120"})};
        const QStringList words{"render", toQString(scene.write()), "-o", toQString(scene.path("out.png"))};
        ProgramRun refused(words);
        VERIFY_RUN_REFUSED(refused, "--allow-devices");
        ProgramRun allowed(words + QStringList{"--allow-devices"});
        VERIFY_DONE(allowed);
    }
};

PENUMBRA_TEST(SimulateTest)
#include "simulate_test.moc"
