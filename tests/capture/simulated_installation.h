#pragma once

#include "capture/demo/patterns.h"
#include "capture/demo/shapes.h"
#include "capture/devices/device_clock.h"
#include "capture/devices/live_rig.h"
#include "capture/simulated/panorama_tracer.h"
#include "core/io/probe_file.h"
#include "projects/project_files.h"
#include "tests/core/fixtures.h"

namespace penumbra::test {

/// A small room on the simulated rig, as a technician finds it: the project's lens, head and delay are only guesses.
/// The first use traces the room, which takes some seconds; later ones find it in the cache.
class SimulatedInstallation {
public:
    enum class Readings { InProcess, FreeDOverLoopback };

    /// A sharp corner that is a vertex of the site's model, and that the camera sees when it is turned there.
    struct Fixpoint {
        std::string name;
        Vec3d position;
    };

    explicit SimulatedInstallation(Readings readings = Readings::InProcess) {
        const SimulatedTruth hidden{.site = scratch / "room.glb",
                                    .lens = {480, 360, 421, 419.5, 243.2, 176.9, {-0.16, 0.05, 0.0008, -0.0005, 0}},
                                    .head = {.position = {0.25, -1.6, 1.45},
                                             .leanXDeg = 0.8,
                                             .leanYDeg = -1.1,
                                             .panZeroDeg = -6.5,
                                             .tiltZeroDeg = -4.2,
                                             .cameraYawDeg = 0.6,
                                             .cameraRollDeg = -0.9},
                                    .sendsFreeD = readings == Readings::FreeDOverLoopback};
        writeModel(hidden.site, site);
        project.video.device = Record(CameraDevice{.kind = CameraDevice::Kind::Simulated,
                                                   .controls = {.exposureMs = SimulatedTruth::nominalExposureMs},
                                                   .simulation = hidden});
        project.tracker = Record(hidden.sendsFreeD ? TrackerDevice{.port = 0}
                                                   : TrackerDevice{.protocol = TrackerDevice::Protocol::Simulated});
        project.camera = {
            .lens = {480, 360, 450, 450, 239.5, 179.5}, .position = {0, -1.5, 1.5}, .lookAt = {0, 2, 1.3}};
        project.realModels = {{.name = "Room", .file = hidden.site}};
        project.environment = {scratch / "probe.exr", {0, 0.5, 1.2}};
        RgbImage roughProbe(32, 16, Rgb::Constant(0.3F));
        roughProbe.at(8, 1) = Rgb::Constant(150);
        writeProbe(project.environment.file, roughProbe);
        project.settings.quality = {.lights = 16, .shadowLights = 2, .mapSize = 128};
    }

    /// Exactly what the pictures show. To change it, edit the project's device before connecting.
    [[nodiscard]] const SimulatedTruth& truth() const { return *project.video.device->simulation; }
    SimulatedTruth& editTruth() { return *project.video.device.edit().simulation; }

    /// Gives the project the true lens, and the true head and delay.
    void calibrateLens() { project.camera.lens = truth().lens; }
    void calibrateHead() {
        project.camera.head = truth().head;
        project.camera.position = truth().head.position;
        project.videoDelayMs = truth().videoDelayMs;
    }

    /// The running rig. A live loop that has the same project shares it.
    [[nodiscard]] std::shared_ptr<LiveRig> connect() const {
        Warnings warnings;
        return LiveRig::connect(project, warnings);
    }

    /// Writes `project` as a scene file.
    [[nodiscard]] Path write() const {
        exportScene(project, scratch / "scene.json");
        return scratch / "scene.json";
    }

    /// Where a point really appears while the head reads so; nothing outside the picture.
    [[nodiscard]] std::optional<Vec2d> truePixel(const Vec3d& point, const HeadReading& reading) const {
        const Lens& lens = truth().lens;
        const std::optional<Vec2d> pixel = lens.pixelOf(truth().head.cameraFromWorld(reading) * point);
        const Eigen::AlignedBox2d picture(Vec2d::Zero(), Vec2d(lens.width - 1, lens.height - 1));
        return pixel && picture.contains(*pixel) ? pixel : std::nullopt;
    }

    /// The reading at which a point lies on the true principal point.
    [[nodiscard]] PanTilt trueAimAt(const Vec3d& point) const {
        const Head& head = truth().head;
        const PanTilt level = panTiltOf(point - head.position);
        PanTilt aim{level.panDeg - head.panZeroDeg, level.tiltDeg - head.tiltZeroDeg};
        for (int step = 0; step < 30; ++step) {
            const Vec3d seen = (head.cameraFromWorld({aim.panDeg, aim.tiltDeg}) * point).normalized();
            aim.panDeg += degrees(seen.x()) / std::cos(radians(level.tiltDeg));
            aim.tiltDeg -= degrees(seen.y());
        }
        return aim;
    }

    /// Turns the head, and returns a frame that was exposed after it came to rest. Nothing after a minute.
    std::optional<RigFrame> frameAimedAt(ConnectedRig& rig, const PanTilt& aim) const {
        rig.aim(aim, 0);
        const double deadline = deviceSeconds() + 60;
        for (std::int64_t seen = 0; deviceSeconds() < deadline;) {
            if (std::optional<RigFrame> frame = rig.newestFrame(seen, 1)) {
                seen = frame->number;
                const std::optional<HeadReading> then = rig.readingAt(frame->seconds - truth().videoDelayMs / 1000);
                if (then && std::hypot(then->panDeg - aim.panDeg, then->tiltDeg - aim.tiltDeg) <=
                                truth().encoderStepDeg + 1e-4) {
                    return frame;
                }
            }
        }
        return std::nullopt;
    }

    /// The room's radiance from a place, in the video's units at the project's exposure.
    [[nodiscard]] RgbImage trueProbe(const Vec3d& position, int width) const {
        return traceSiteProbe(site, position.cast<float>(), width);
    }

    Scratch scratch;
    std::vector<Fixpoint> fixpoints; ///< on three walls, the floor and a block; the first eight lie ahead
    Model site = makeRoom();
    Project project;

private:
    /// Two dark squares that touch at a corner, which is as easy to find as a chessboard's.
    void addMark(Model& room, const Vec3& centre, const Vec3& right, const Vec3& up) {
        constexpr float side = 0.13F;
        const Vec3 corner = centre + 0.002F * right.cross(up);
        shapes::add(
            room, "mark", shapes::matte(Rgb::Constant(0.03F)),
            {shapes::rectangle(corner, side * right, side * up), shapes::rectangle(corner, -side * right, -side * up)});
        fixpoints.push_back({"P" + std::to_string(fixpoints.size() + 1), corner.cast<double>()});
    }

    Model makeRoom() {
        using namespace shapes;
        const Vec3 x = Vec3::UnitX();
        const Vec3 y = Vec3::UnitY();
        const Vec3 z = Vec3::UnitZ();
        Model room;
        add(room, "floor", matte({0.5F, 0.42F, 0.3F}), {rectangle({-3, -3, 0}, 6 * x, 6 * y)});
        add(room, "walls", matte({0.6F, 0.62F, 0.6F}),
            {rectangle({-3, 3, 0}, 6 * x, 3 * z), rectangle({3, 3, 0}, -6 * y, 3 * z),
             rectangle({3, -3, 0}, -6 * x, 3 * z), rectangle({-3, -3, 0}, 6 * y, 3 * z),
             rectangle({-3, -3, 3}, 6 * y, 6 * x)});
        const Material painted = matte(Rgb::Ones(), patterns::painting(4, 3, 2));
        add(room, "paintings", painted,
            {rectangle({-1.1F, 2.99F, 1.1F}, 1.6F * x, 1.2F * z), rectangle({2.99F, 0.6F, 1}, -1.6F * y, 1.2F * z),
             rectangle({-2.99F, -1, 1}, 1.6F * y, 1.2F * z), rectangle({1, -2.99F, 1}, -1.6F * x, 1.2F * z)});
        add(room, "block", matte({0.35F, 0.5F, 0.65F}), {box({1.0F, 1.0F, 0}, {1.7F, 1.6F, 0.8F})});
        Material lamp = matte(Rgb::Constant(0.02F));
        lamp.emission = Rgb(1, 0.92F, 0.8F) * 110;
        add(room, "lamp", lamp, {rectangle({-0.9F, -0.2F, 2.98F}, 0.5F * y, 0.5F * x)});
        for (const Vec3& centre : {Vec3(-2.1F, 3, 0.6F), Vec3(-1.8F, 3, 2.4F), Vec3(1.3F, 3, 2.3F), Vec3(0.1F, 3, 0.5F),
                                   Vec3(2.3F, 3, 1.5F), Vec3(1.35F, 1, 0.45F)}) {
            addMark(room, centre, x, z);
        }
        addMark(room, {-1, 1.5F, 0}, x, y);
        addMark(room, {0.1F, 0.7F, 0}, x, y);
        addMark(room, {3, 1.6F, 2.2F}, -y, z);
        addMark(room, {3, -0.2F, 0.5F}, -y, z);
        addMark(room, {-3, 1.7F, 1.7F}, y, z);
        addMark(room, {-3, 0.2F, 0.5F}, y, z);
        return room;
    }
};

} // namespace penumbra::test
