#include "capture/demo/shapes.h"
#include "capture/devices/device_source.h"
#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "capture/simulated/outdoors/weather.h"
#include "capture/simulated/path_tracer.h"
#include "capture/simulated/rehearsal.h"
#include "core/frame_colour.h"
#include "projects/records/daylight_setup.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace penumbra;

namespace {

constexpr GeoPlace aalborg{57.01, 9.99};
constexpr double juneMorning = 1749542400; // 2025-06-10T10:00:00+02:00

/// Grey ground, and a black post that sends no light back.
Model yardWithPost() {
    Model site;
    shapes::add(site, "ground", shapes::matte(Rgb::Constant(0.5F)),
                {shapes::rectangle({-9, -9, 0}, {18, 0, 0}, {0, 18, 0})});
    shapes::add(site, "post", shapes::matte(Rgb::Zero()), {shapes::box({-0.3F, -0.3F, 0}, {0.3F, 0.3F, 2})});
    return site;
}

bool withinShare(const Rgb& value, const Rgb& truth, float share) {
    return ((value - truth).array().abs() <= share * truth.array()).all();
}

} // namespace

class OutdoorRigTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    Project outdoors(double cloud) {
        Project project;
        project.camera = {.lens = {160, 120, 130, 130, 79.5, 59.5}, .position = {0, -5, 5}, .lookAt = {0, 0, 0}};
        project.video = {.simulatedSite = toPath(folder_.filePath("yard.glb")), .time = "2025-06-10T10:00:00+02:00"};
        writeModel(project.video.simulatedSite, yardWithPost());
        project.lighting = Lighting::Outdoor;
        project.place = aalborg;
        project.daylight.edit().simulatedCloud = cloud;
        return project;
    }

    static Rgb seenAt(const Frame& frame, const Camera& camera, const Vec3d& point) {
        const Vec2d pixel = camera.lens.project(cameraFromWorld(camera, 0) * point);
        return linearPicture(frame, Bayer::None, {}).at(qRound(pixel.x()), qRound(pixel.y()));
    }

private Q_SLOTS:
    void openGroundGetsTheStatedLight() {
        const Daylight light{Vec3(0.6F, 0, 0.8F), Rgb(3, 2, 1), Rgb(0.3F, 0.5F, 0.8F)};
        Model site = yardWithPost();
        site.meshes.pop_back();
        const Rgb irradiance = light.sky + 0.8F * light.sun;
        QVERIFY(withinShare(PathTracer(site, light).irradiance(Vec3::Zero(), Vec3::UnitZ(), 4000), irradiance, 0.01F));
        const RgbImage picture =
            traceOutdoorPicture(site, {8, 8, 20, 20, 3.5, 3.5}, aimedCameraFromWorld({0, 0, 2}, {0, -60}), light);
        QVERIFY(withinShare(picture.at(4, 4), irradiance * 0.5F / pi, 0.01F));
        const RgbImage probe = traceOutdoorProbe(site, {0, 0, 1}, 256, light);
        Rgb fromAbove = Rgb::Zero();
        for (int y = 0; y < 64; ++y) {
            for (int x = 0; x < 256; ++x) {
                fromAbove +=
                    probe.at(x, y) * (latLongDirection({0, (y + 0.5F) / 128}).z() * latLongSolidAngle(y, 256, 128));
            }
        }
        QVERIFY(withinShare(fromAbove, irradiance, 0.01F));
    }

    void cloudsPassAndTheSkyGivesWhatItStates() {
        const Weather broken{aalborg, 0.4};
        int sunny = 0;
        int clouded = 0;
        for (int second = 0; second < 1200; second += 3) {
            const double moment = juneMorning + second;
            const float clear = Weather{aalborg}.at(moment).light().sun.y();
            const float share = broken.at(moment).light().sun.y() / clear;
            sunny += share > 0.95F ? 1 : 0;
            clouded += share < 0.05F ? 1 : 0;
            QVERIFY(Weather({aalborg, 1}).at(moment).light().sun.y() < 0.05F * clear);
        }
        QVERIFY(sunny > 120 && clouded > 60);
        const SimulatedSky sky = broken.at(juneMorning);
        Rgb sum = Rgb::Zero();
        for (int index = 0; index < 20000; ++index) {
            const Vec3 direction = spiralDirection(index, 20000, 0);
            sum += sky.radiance(direction) * (direction.z() * 2 * pi / 20000);
        }
        QVERIFY(withinShare(sum, sky.light().sky, 0.015F));
        QCOMPARE(broken.at(juneMorning + 15 * 3600).light().sun, Rgb::Zero());
    }

    void framesFollowTheWeatherAndTheShadowMoves() {
        const Project project = outdoors(0.4);
        const Model site = yardWithPost();
        Warnings warnings;
        const auto source = openFrameSource(project, warnings);
        const Pose pose = cameraFromWorld(project.camera, 0);
        const Frame first = *source->frameAt(0, pose);
        for (const double seconds : {0.0, 7.0, 19.0, 41.0, 3600.0, 7213.0, 21600.0}) {
            const Daylight light = Weather{aalborg, 0.4}.at(juneMorning + seconds).light();
            const PathTracer truth(site, light);
            const Vec3 shaded = Vec3(0, 0, 1.5F) - light.sunDirection * (1.5F / light.sunDirection.z());
            const Frame frame = *source->frameAt(seconds, pose);
            for (const Vec3& point : {Vec3(2, -2, 0), shaded}) {
                if (!truth.caster().blocked({0, -5, 5}, point - Vec3(0, -5, 5), 0.999F)) {
                    const Rgb expected = truth.irradiance(point, Vec3::UnitZ(), 2000) * 0.5F / pi;
                    QVERIFY(withinShare(seenAt(frame, project.camera, point.cast<double>()), expected, 0.05F));
                }
            }
        }
        QVERIFY(*source->frameAt(0, pose) == first);
    }

    void theSimulatedDeviceFilmsItsOwnDay() {
        Project project = outdoors(0);
        const std::string start = project.video.time;
        simulateDevices(project);
        QCOMPARE(project.video.time, start);
        Warnings warnings;
        const auto source = openDeviceSource(project, DeviceSource::Use::Offline, warnings);
        const Frame frame = *source->frameAt(0, Pose::Identity());
        const double moment = source->shown().moment.value_or(Moment()).unixSeconds;
        QVERIFY(std::abs(moment - juneMorning) < 120);
        const Daylight light = Weather{aalborg}.at(moment).light();
        const Rgb expected = (light.sky + light.sun * light.sunDirection.z()) * 0.5F / pi;
        QVERIFY(withinShare(seenAt(frame, project.camera, {2, -2, 0}), expected, 0.08F));
    }
};

PENUMBRA_TEST(OutdoorRigTest)
#include "outdoor_rig_test.moc"
