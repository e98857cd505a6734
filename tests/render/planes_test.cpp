#include "capture/simulated/outdoors/outdoor_pictures.h"
#include "capture/simulated/outdoors/weather.h"
#include "capture/simulated/path_tracer.h"
#include "projects/plane_state.h"
#include "projects/records/plane_setup.h"
#include "tests/render/studio.h"
#include "tests/support/registry.h"

#include <QRegularExpression>

using namespace penumbra;

/// Shadowing planes in the picture.
class PlanesTest : public QObject {
    Q_OBJECT

    /// A black roof on a black pier, over a floor, under a sky that is brighter and warmer in the north.
    struct Yard : test::Studio {
        Yard() {
            project.camera.lens = {200, 150, 150, 150, 99.5, 74.5};
            project.camera.position = {-0.5, -3, 4};
            project.camera.lookAt = {-0.5, 0, 0};
            project.environment.position = {0, 0, 3};
            project.settings.shadows = ShadowMethod::Planes;
            project.settings.quality = {.lights = 16, .shadowLights = 4, .mapSize = 128, .softStep = 1};
            addReal(floor());
            addMatt(building().meshes[0], Vec3d::Zero(), Vec3d::Zero());
            setProbe(sky({1, 0, 1}));
        }

        static Model building() {
            Model model;
            shapes::add(
                model, "building", shapes::matte(Rgb::Zero()),
                {shapes::box({-0.1F, -0.1F, 0}, {0.1F, 0.1F, 1}), shapes::box({-0.4F, -0.4F, 1}, {0.4F, 0.4F, 1.1F})});
            return model;
        }

        static RgbImage sky(const Vec3& sun, const Vec3& brightCloud = {0, 1, 1}) {
            test::TestSky sky(Rgb(0.05F, 0.1F, 0.2F), 256);
            sky.addSun(brightCloud, 30, {0.6F, 0.5F, 0.3F}).addSun(sun, 1.2F, Rgb::Constant(sun.isZero() ? 0 : 1.4F));
            std::fill(sky.map.pixels.begin() + std::ssize(sky.map.pixels) / 2, sky.map.pixels.end(), Rgb::Zero());
            return sky.map;
        }

        void setPlanes(const std::vector<Placement>& placements) {
            project.planes = Record(PlaneSetup());
            for (const Placement& placement : placements) {
                project.planes.edit().planes.push_back({"", placement});
            }
        }

        /// On the floor.
        [[nodiscard]] Vec3 centreOfPixelAt(const Vec3d& point) const {
            const Pose pose = cameraFromWorld(project.camera, 0);
            const Lens& lens = project.camera.lens;
            const Vec3d ray = pose.linear().transpose() * lens.ray(lens.project(pose * point).array().round());
            return (project.camera.position - ray * project.camera.position.z() / ray.z()).cast<float>();
        }

        [[nodiscard]] bool ran(std::string_view pass) const {
            return std::ranges::any_of(renderer.passTimes(), [&](const PassTime& each) { return each.name == pass; });
        }

        QString warningText() {
            Warnings warnings;
            renderer.setProject(project, warnings);
            return warnings.empty() ? QString() : warnings.front().text();
        }
    };

    /// Of what a sky gives the floor there, by a ray to each of its pixels.
    static float shareHiddenFrom(const Vec3& point, const RgbImage& sky) {
        const Model building = Yard::building();
        const RayCaster rays(building);
        float all = 0;
        float hidden = 0;
        for (int y = 0; y < sky.height / 2; ++y) {
            for (int x = 0; x < sky.width; ++x) {
                const Vec3 towards = latLongDirection({(x + 0.5F) / sky.width, (y + 0.5F) / sky.height});
                const float given = sky.at(x, y).z() * towards.z() * latLongSolidAngle(y, sky.width, sky.height);
                all += given;
                hidden += rays.blocked(point, towards) ? given : 0;
            }
        }
        return hidden / all;
    }

    static constexpr std::array<std::pair<float, float>, 7> floorSpots{
        {{-1.0F, 0.25F}, {-0.4F, 0.0F}, {0.0F, -0.3F}, {0.3F, -0.7F}, {-0.2F, -1.1F}, {0.9F, 0.0F}, {-1.8F, 0.6F}}};

    /// The largest difference from a path tracer, in any colour, on some places of the floor.
    static float errorOf(const Yard& yard, const RgbImage& picture, const RgbImage& sky, const Model& site = {}) {
        Model both = site;
        both.meshes.push_back(Yard::building().meshes[0]);
        const PathTracer without(site, &sky, 0);
        const PathTracer with(both, &sky, 0);
        float worst = 0;
        for (const auto& [x, y] : floorSpots) {
            const Vec3 point = yard.centreOfPixelAt({x, y, 0});
            const Rgb truth = with.irradiance(point, Vec3::UnitZ(), 8000)
                                  .cwiseQuotient(without.irradiance(point, Vec3::UnitZ(), 8000));
            worst = std::max(worst, (yard.at(picture, point) - truth).cwiseAbs().maxCoeff());
        }
        return worst;
    }

    static float largestDifference(const RgbImage& a, const RgbImage& b) {
        float worst = 0;
        for (std::size_t i = 0; i < a.pixels.size(); ++i) {
            worst = std::max(worst, (a.pixels[i] - b.pixels[i]).cwiseAbs().maxCoeff());
        }
        return worst;
    }

    QTemporaryDir cache_;

private Q_SLOTS:
    void initTestCase() { qputenv("XDG_CACHE_HOME", cache_.path().toUtf8()); }

    void theyAgreeWithAPathTracerUnderAnySkyAndFromAnySide() {
        Yard yard;
        QCOMPARE(yard.warningText(), QString());
        for (const RgbImage& sky : {Yard::sky({1, 0, 1}), Yard::sky(Vec3::Zero(), {1, 0.3F, 0.7F})}) {
            yard.setProbe(sky);
            for (const Vec3d& eye : {Vec3d(-0.5, -3, 4), Vec3d(-2, -4, 2)}) {
                yard.project.camera.position = eye;
                VERIFY_NEAR(errorOf(yard, yard.render(), sky), 0, 0.025);
            }
        }
    }

    void theGroundShadowComesFromTheBasisImagesAndNoMapIsDrawnInAFrame() {
        Yard yard;
        // With no light that has a map, only the dome can cast the sun's shadow.
        yard.project.settings.quality.shadowLights = 0;
        QVERIFY(yard.at(yard.render(), {-1, 0.2F, 0}).x() < 0.45F);

        // A map would shade the whole floor. The shadow ends where the plane does.
        yard.project.settings.quality.shadowLights = 4;
        yard.setPlanes({{.position = {0, 10, 0}, .scale = {40, 20, 1}}});
        const RgbImage picture = yard.render();
        QVERIFY(yard.ran("planes"));
        QVERIFY(yard.at(picture, {-1, 0.2F, 0}).x() < 0.45F);
        QVERIFY(yard.at(picture, {-1, -0.2F, 0}).x() > 0.9F);
        QVERIFY2(yard.warningText().contains(QRegularExpression("miss (4[5-9]|5[0-5])%")),
                 qPrintable(yard.warningText()));

        yard.turn = {3, 1};
        yard.render(1, 0.1);
        QVERIFY(!yard.ran("maps") && !yard.ran("planes"));
    }

    void aChangingSkyOnlyWeighsTheImagesAgain() {
        Yard yard;
        Project& project = yard.project;
        project.lighting = Lighting::Outdoor;
        project.settings.quality.lights = Quality().lights;
        project.place = GeoPlace{0, 0};
        project.environment.time = "2025-03-20T09:07:00+00:00"; // the sun is in the east, 45 degrees high
        const double seconds = parseMoment(project.environment.time).value_or(Moment()).unixSeconds;
        yard.setProbe(traceOutdoorProbe({{Yard::floor()}}, {0, 0, 3}, 256, Weather().at(seconds).light()));
        yard.setPlanes({{.position = {-2, 0, 0}, .scale = {6, 6, 1}}});
        yard.warningText();
        // The roof hides the cloud with room to spare, since the dome blurs the sky by its spacing.
        const auto skyWith = [](const Vec3& brightCloud) {
            return test::TestSky(Rgb::Constant(0.01F), 128).addSun(brightCloud, 8, Rgb::Ones()).map;
        };
        const auto under = [&](const Vec3& brightCloud) {
            DrawRequest request{.cameraFromWorld = cameraFromWorld(project.camera, 0), .output = SampleType::F32};
            request.videoIsBlank = true;
            request.sky = std::make_shared<RgbImage>(skyWith(brightCloud));
            yard.renderer.draw(yard.flatVideo(1), request);
            return Yard::linear(yard.renderer.picture());
        };
        under(Vec3::UnitZ());
        for (const float east : {1.0F, -1.0F, 1.0F}) {
            const RgbImage picture = under({0.8F * east, 0.8F, 1});
            QVERIFY(yard.ran("planes") && !yard.ran("maps"));
            const Daylight light = yard.renderer.daylight()->light;
            const float skyShare = light.sky.z() / (light.sky.z() + light.sun.z() * light.sunDirection.z());
            const Vec3 shaded(-0.84F * east, -0.84F, 0);
            const float hidden = shareHiddenFrom(shaded, skyWith({0.8F * east, 0.8F, 1}));
            QVERIFY(hidden > 0.8F);
            qInfo("In the sky's shadow %.3f for %.3f, in the sun's %.3f for %.3f", yard.at(picture, shaded).z(),
                  1 - hidden * skyShare, yard.at(picture, {-1, 0.2F, 0}).z(), skyShare);
            VERIFY_NEAR(yard.at(picture, shaded).z(), 1 - hidden * skyShare, 0.1 * skyShare);
            VERIFY_NEAR(yard.at(picture, {0.84F * east, -0.84F, 0}).z(), 1, 0.05 * skyShare);
            VERIFY_NEAR(yard.at(picture, {-1, 0.2F, 0}).z(), skyShare, 0.05 * skyShare);
        }
    }

    void aRealShadowIsNotDarkenedAgain() {
        Yard yard;
        // It takes the sun from the half of the roof's shadow in which y is above 0, and hides the bright cloud.
        Model site;
        shapes::add(site, "site", shapes::matte(Rgb::Zero()),
                    {shapes::box({0.5F, 0, 2}, {1.6F, 1, 2.02F}), shapes::box({-3, 1.2F, 0}, {3, 1.3F, 2.5F})});
        yard.addReal(site.meshes[0]);
        const RgbImage picture = yard.render();
        VERIFY_NEAR(errorOf(yard, picture, Yard::sky({1, 0, 1}), site), 0, 0.04);
        QVERIFY(yard.at(picture, {-1, 0.25F, 0}).x() > 0.85F);
        QVERIFY(yard.at(picture, {-1, -0.25F, 0}).x() < 0.35F);
    }

    void overlappingPlanesDarkenOnce() {
        Yard yard;
        yard.setPlanes({{.scale = {12, 12, 1}}});
        const RgbImage one = yard.render();
        yard.setPlanes(
            {{.position = {-0.7, 0, 0.01}, .rotationDeg = {0, 0, 30}, .scale = {2, 2, 1}}, {.scale = {12, 12, 1}}});
        const RgbImage two = yard.render();
        for (const auto& [x, y] : floorSpots) {
            VERIFY_NEAR(yard.at(two, {x, y, 0}).x(), yard.at(one, {x, y, 0}).x(), 0.01);
        }
    }

    void aMovingObjectKeepsItsMapsAndAddsNothingToTheBuildingsShadow() {
        Yard yard;
        const RgbImage alone = yard.render();
        yard.addMatt(shapes::ball(0.15F, 16), {1, 0.2, 2}, Vec3d::Zero()).animation.bob =
            Bob{.axis = Vec3d::UnitY(), .amplitude = 1, .seconds = 4};
        VERIFY_NEAR(yard.at(yard.render(), {-1, 0.2F, 0}).x(), yard.at(alone, {-1, 0.2F, 0}).x(), 0.01);
        const RgbImage later = yard.render(1, 1);
        QVERIFY(yard.ran("maps") && !yard.ran("planes"));
        QVERIFY(yard.at(alone, {-1, 1.2F, 0}).x() > 0.95F && yard.at(later, {-1, 1.2F, 0}).x() < 0.45F);

        Renderer fresh;
        const RgbImage afresh = Yard::linear(yard.renderWith(fresh, yard.flatVideo(1), SampleType::F32, 1));
        VERIFY_NEAR(largestDifference(later, afresh), 0, 0.01);
    }

    void aFadedBuildingTakesItsShadowWithIt() {
        Yard yard;
        const RgbImage whole = yard.render();
        const auto at = [&](float opacity) {
            yard.renderer.draw(yard.flatVideo(1), {.cameraFromWorld = cameraFromWorld(yard.project.camera, 0),
                                                   .output = SampleType::F32,
                                                   .objects = {{.opacity = opacity}}});
            return Yard::linear(yard.renderer.picture());
        };
        const Vec3 shaded(-1, 0.2F, 0);
        VERIFY_NEAR(yard.at(at(0.5F), shaded).x(), (1 + yard.at(whole, shaded).x()) / 2, 0.03);
        VERIFY_NEAR(yard.at(at(0), shaded).x(), 1, 1e-3);
        VERIFY_NEAR(largestDifference(at(1), whole), 0, 1e-3);
    }

    void mapsStandInWhileTheBakeIsOutOfDate() {
        Yard yard;
        yard.setPlanes({{.scale = {40, 40, 1}}});
        yard.project.planes.edit().bakedFor = planeBakeStamp(yard.project);
        QCOMPARE(yard.warningText(), QString());
        yard.render();
        yard.project.virtualObjects[0].model.placement.position.y() = -0.8;
        QVERIFY(yard.warningText().contains("out of date"));
        const RgbImage moved = yard.render();
        QVERIFY(!yard.ran("planes"));
        QVERIFY(yard.at(moved, {-1, -0.8F, 0}).x() < 0.45F && yard.at(moved, {-1, 0.2F, 0}).x() > 0.9F);
    }
};

PENUMBRA_TEST(PlanesTest)
#include "planes_test.moc"
