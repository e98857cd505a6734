#include "calibration/sky/sky_fit.h"
#include "calibration/sky/sky_view.h"
#include "calibration/sky/sun_finder.h"
#include "capture/devices/consent.h"
#include "capture/simulated/outdoors/all_sky_camera.h"
#include "capture/simulated/sensor.h"
#include "capture/sky/sky_feed.h"
#include "core/frame_colour.h"
#include "core/io/picture_file.h"
#include "tests/support/registry.h"

#include <QTemporaryDir>

using namespace penumbra;

namespace {

constexpr GeoPlace turnedSite{48.2, 16.37, 40};
constexpr Moment augustMorning{1755676800, 7200}; // 2025-08-20T10:00:00+02:00

Project withSkyCamera(SkyCamera camera, double cloud = 0) {
    Project project;
    project.place = turnedSite;
    camera.view = SimulatedSkyCamera::trueView();
    project.daylight.edit() = {.skyCamera = camera, .simulatedCloud = cloud};
    return project;
}

Frame skyPictureAt(const Moment& moment, double cloud = 0) {
    return SimulatedSkyCamera(SimulatedSkyCamera::trueView(), turnedSite.northDeg)
        .picture(Weather{turnedSite, cloud}.at(moment.unixSeconds));
}

/// The mean error of a map above 15 degrees, as a share of the true sky's mean.
float errorOf(const RgbImage& map, const SimulatedSky& truth) {
    float error = 0;
    float sum = 0;
    for (int y = 0; y < 26; ++y) {
        for (int x = 0; x < map.width; ++x) {
            const Rgb radiance = truth.radiance(latLongDirection({(x + 0.5F) / map.width, (y + 0.5F) / map.height}));
            error += (map.at(x, y) - radiance).cwiseAbs().sum();
            sum += radiance.sum();
        }
    }
    return error / sum;
}

} // namespace

class SkyFeedTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    Warnings warnings_;

private Q_SLOTS:
    void mapsTheSkyIntoTheWorldWithoutTheSun() {
        for (const double cloud : {0.0, 0.45}) {
            SkyFeed feed(SkyFeed::Use::Live);
            feed.follow(withSkyCamera({.simulated = true}, cloud), warnings_);
            const auto sky = feed.skyAt(0, augustMorning);
            QVERIFY(sky && sky->width == 128 && sky->height == 64);
            QVERIFY(errorOf(*sky, Weather{turnedSite, cloud}.at(augustMorning.unixSeconds)) < 0.06F);
            for (int index = 0; const Rgb& texel : sky->pixels) {
                QVERIFY(index++ < 128 * 32 ? texel.minCoeff() > 0.02F && texel.maxCoeff() < 0.8F : texel.isZero());
            }
            QCOMPARE(feed.skyAt(0.01, augustMorning.after(0.01)), sky);
            QVERIFY(feed.skyAt(1, augustMorning.after(1)) != sky);
        }
    }

    void readsAMosaic() {
        const SimulatedSky truth = Weather{turnedSite}.at(augustMorning.unixSeconds);
        const SkyMapper mapper(SimulatedSkyCamera::trueView(), 5, turnedSite.northDeg);
        for (const Bayer bayer : {Bayer::Rggb, Bayer::Bggr, Bayer::Grbg, Bayer::Gbrg}) {
            const Frame mosaic = Sensor(bayer, 0).expose(skyPictureAt(augustMorning), 0);
            QVERIFY(errorOf(mapper.map(mosaic, bayer, truth.light().sunDirection), truth) < 0.06F);
        }
    }

    void calibratesFromTheSunsThatItFinds() {
        std::vector<SunSighting> sightings;
        for (int hour = -1; hour < 8; ++hour) {
            const Moment moment = augustMorning.after(hour * 3600);
            const auto sun = findSunInSky(linearPicture(skyPictureAt(moment), Bayer::None, {}));
            QVERIFY(sun.has_value());
            sightings.push_back({moment.text(), sun.value_or(Vec2d::Zero())});
        }
        const SkyView found = fitSkyView(sightings, 192, 192, turnedSite).view;
        for (int index = 0; index < 100; ++index) {
            const Vec3d direction = spiralDirection(index, 100, 0.3F).cast<double>();
            QVERIFY((skyPixelOf(found, direction) - skyPixelOf(SimulatedSkyCamera::trueView(), direction)).norm() <
                    1.5);
        }
        QVERIFY(!findSunInSky(linearPicture(skyPictureAt(augustMorning, 1), Bayer::None, {})));
    }

    void namesWhatItCannotUse() {
        const Path file = toPath(folder_.filePath("sky.png"));
        const auto objection = [&](int side, std::uint8_t level) {
            Frame picture(side, side, 4, SampleType::U8);
            std::ranges::fill(picture.bytes, level);
            makeOpaque(picture);
            writePicture(file, picture);
            SkyFeed feed(SkyFeed::Use::Live);
            feed.follow(withSkyCamera({.file = file}), warnings_);
            return feed.skyAt(0, augustMorning) ? QString() : feed.problem().value_or(Problem()).text();
        };
        QCOMPARE(objection(192, 120), QString());
        QVERIFY(objection(100, 120).contains("calibrated for 192 x 192"));
        QVERIFY(objection(192, 255).contains("white all over"));
        QVERIFY(objection(192, 0).contains("black by day"));

        SkyFeed offline(SkyFeed::Use::Offline);
        QVERIFY_THROWS_EXCEPTION(InputError,
                                 offline.follow(withSkyCamera({.file = file.parent_path() / "gone.png"}), warnings_));
        Project uncalibrated;
        uncalibrated.daylight.edit().skyCamera = SkyCamera{.file = file};
        offline.follow(uncalibrated, warnings_);
        QVERIFY(!warnings_.empty() && warnings_.back().cause.contains("not calibrated"));
    }

    void holdsTheLastSkyWhileTheCameraIsAway() {
        // The pipeline reads the file again and again, and fails while it is gone.
        const Path file = toPath(folder_.filePath("stream.png"));
        const Frame picture = skyPictureAt(augustMorning);
        writePicture(file, picture);
        const CameraDevice device{.kind = CameraDevice::Kind::Gstreamer,
                                  .address = "multifilesrc location=" + file.string() +
                                             " caps=image/png,framerate=20/1 ! identity sleep-time=50000 ! pngdec"};
        Connection::of(device)->agree();
        SkyFeed feed(SkyFeed::Use::Live);
        feed.follow(withSkyCamera({.device = device}), warnings_);
        std::shared_ptr<const RgbImage> sky;
        const auto waitUntil = [&](bool stopped) {
            return QTest::qWaitFor(
                [&] {
                    sky = feed.skyAt(0, augustMorning);
                    return sky && feed.problem().has_value() == stopped;
                },
                60000);
        };
        QVERIFY(waitUntil(false));
        std::filesystem::remove(file);
        QVERIFY(waitUntil(true));
        QVERIFY(feed.problem().value_or(Problem()).cause.contains("sky camera has stopped"));
        QVERIFY(errorOf(*sky, Weather{turnedSite}.at(augustMorning.unixSeconds)) < 0.06F);
        writePicture(file, picture);
        QVERIFY(waitUntil(false));
    }
};

PENUMBRA_TEST(SkyFeedTest)
#include "sky_feed_test.moc"
