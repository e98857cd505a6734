#include "core/io/picture_file.h"
#include "render/daylight/daylight_follower.h"
#include "render/scene/scene_builder.h"
#include "render/session/render_to_file.h"
#include "tests/render/studio.h"
#include "tests/render/yard.h"
#include "tests/support/registry.h"

#include <QThread>

#include <future>

using namespace penumbra;

/// Objects outdoors, against the simulated rig's picture of the yard with the objects really in it.
class DaylightRelightingTest : public QObject {
    Q_OBJECT

    using Yard = test::Yard;

    Yard yard_;
    Yard furnished_;
    std::unique_ptr<test::Studio> studio_;

    const Vec3 byWall_{0.3F, 1.2F, 0};
    const Vec3 inPassage_{-2.7F, 0.3F, 0};
    const Vec3 inOpen_{-0.3F, -1.5F, 0};

    static Mesh ball() { return shapes::moved(shapes::ball(0.45F, 32), {0, 0, 0.45F}); }

    [[nodiscard]] DrawRequest requestAt(double hours) const {
        return {.cameraFromWorld = yard_.pose(), .output = SampleType::F32, .moment = Yard::at(hours)};
    }

    static RgbImage drawn(Renderer& renderer, const RgbImage& plate, const DrawRequest& request) {
        renderer.draw(test::floatFrame(plate), request);
        return test::Studio::linear(renderer.picture());
    }

    void load(Renderer& renderer) const {
        Warnings warnings;
        renderer.setProject(studio_->project, warnings);
        QVERIFY(warnings.empty());
    }

    /// The mean error in 8-bit levels, where the objects change the picture clearly.
    static double errorLevels(const RgbImage& picture, const RgbImage& truth, const RgbImage& plate) {
        const auto level = [](const Rgb& pixel, int channel) {
            return 255 * Response().encode(std::min(pixel[channel], 1.0F));
        };
        double sum = 0;
        int count = 0;
        for (std::size_t i = 0; i < 3 * truth.pixels.size(); ++i) {
            const int channel = static_cast<int>(i % 3);
            if (std::abs(level(truth.pixels[i / 3], channel) - level(plate.pixels[i / 3], channel)) > 8) {
                sum += std::abs(level(picture.pixels[i / 3], channel) - level(truth.pixels[i / 3], channel));
                ++count;
            }
        }
        return count > 500 ? sum / count : 255;
    }

    [[nodiscard]] bool ran(std::string_view pass) const {
        return std::ranges::any_of(studio_->renderer.passTimes(),
                                   [&](const PassTime& time) { return time.name == pass; });
    }

private Q_SLOTS:
    void initTestCase() {
        studio_ = std::make_unique<test::Studio>();
        Project& project = studio_->project;
        project.camera = yard_.camera;
        project.lighting = Lighting::Outdoor;
        project.place = Yard::place;
        studio_->setProbe(Yard::probeAtEleven());
        project.environment.position = Yard::probePosition.cast<double>();
        project.environment.time = Yard::at(11).text();
        for (const Mesh& mesh : yard_.site.meshes) {
            studio_->addReal(mesh);
        }
        for (const Vec3& place : {byWall_, inPassage_, inOpen_}) {
            studio_->addMatt(ball(), place.cast<double>(), Vec3d::Constant(0.7));
            shapes::add(furnished_.site, "ball", shapes::matte(Rgb::Constant(0.7F)), {shapes::moved(ball(), place)});
        }
        load(studio_->renderer);
    }

    void cleanupTestCase() { studio_.reset(); }

    void objectsMatchThePathTracerAllDay() {
        for (const auto& [hours, light] : {std::pair(8.0, Yard::light(8)),
                                           {14.0, Yard::light(14, Rgb::Zero(), Rgb::Constant(1.4F))},
                                           {17.0, Yard::light(17, {3, 2.4F, 1.6F})}}) {
            const RgbImage plate = yard_.picture(light);
            const RgbImage truth = furnished_.picture(light);
            const RgbImage picture = drawn(studio_->renderer, plate, requestAt(hours));
            qInfo("At %g: %.2f levels", hours, errorLevels(picture, truth, plate));
            VERIFY_NEAR(errorLevels(picture, truth, plate), 0, 6);
        }
    }

    void aRedWallTintsAndAPassageDarkens() {
        const RgbImage picture = drawn(studio_->renderer, yard_.picture(Yard::light(13)), requestAt(13));
        const auto side = [&](const Vec3& place, const Vec3& normal) {
            return studio_->at(picture, place + Vec3(0, 0, 0.45F) + 0.45F * normal.normalized());
        };
        const Rgb nearWall = side(byWall_, {1, -0.45F, 0});
        const Rgb farFromWall = side(inOpen_, {1, -0.45F, 0});
        QVERIFY(nearWall.x() / nearWall.z() > 1.1F * farFromWall.x() / farFromWall.z());
        QVERIFY(side(inPassage_, {0.4F, -1, 0.7F}).y() < 0.25F * side(inOpen_, {0.4F, -1, 0.7F}).y());
    }

    void aCloudFadesTheShadowAndDrawsNoMap() {
        const Daylight sunny = Yard::light(9);
        const Vec3 centre = inOpen_ + Vec3(0, 0, 0.45F);
        const Vec3 shadow = centre - 1.2F * sunny.sunDirection * 0.45F / sunny.sunDirection.z() + Vec3(0, 0, 0.09F);
        DrawRequest request = requestAt(9);
        float before = 0;
        RgbImage plate;
        RgbImage picture;
        for (const float share : {1.0F, 0.3F, 0.0F}) {
            plate = yard_.picture(Yard::light(9, share * sunny.sun));
            request.moment = request.moment->after(5);
            picture = drawn(studio_->renderer, plate, request);
            const float ratio = studio_->at(picture, shadow).y() / studio_->at(plate, shadow).y();
            QVERIFY2(ratio > before + 0.15F, qPrintable(QString::number(ratio)));
            QVERIFY(share == 1 || (!ran("maps") && !ran("site")));
            before = ratio;
        }
        QVERIFY(before > 0.85F);

        Renderer fresh;
        load(fresh);
        const RgbImage cold = drawn(fresh, plate, request);
        for (std::size_t i = 0; i < cold.pixels.size(); ++i) {
            VERIFY_NEAR(test::relativeError(picture.pixels[i], cold.pixels[i].cwiseMax(1e-4F)), 0, 0.01);
        }

        request.moment = request.moment->after(0.03);
        drawn(studio_->renderer, plate, request);
        QVERIFY(!ran("vertices") && !ran("soft"));
    }

    void theSunStepsWithoutAFrameWaiting() {
        const RgbImage plate = yard_.picture(Yard::light(15));
        DrawRequest request = requestAt(15);
        drawn(studio_->renderer, plate, request);
        request.waitsForSun = false;
        request.moment = request.moment->after(60);
        drawn(studio_->renderer, plate, request);
        QCOMPARE(studio_->renderer.daylight()->light.sunDirection, Yard::light(15).sunDirection);
        const Vec3 next = sunDirection(request.moment->unixSeconds, Yard::place).cast<float>();
        for (int frame = 0; frame < 3000 && studio_->renderer.daylight()->light.sunDirection != next; ++frame) {
            QThread::msleep(20);
            drawn(studio_->renderer, plate, request);
        }
        QCOMPARE(studio_->renderer.daylight()->light.sunDirection, next);
    }

    void anAllSkyCameraTurnsTheShading() {
        const RgbImage plate = yard_.picture(Yard::light(14, Rgb::Zero(), Rgb::Constant(1.4F)));
        const auto eastOverWest = [&](float east) {
            auto sky = std::make_shared<RgbImage>(128, 64, Rgb::Zero());
            for (int i = 0; i < 128 * 32; ++i) {
                sky->pixels[i] = Rgb::Constant(std::abs(i % 128 - 64) < 32 ? east : 1 - east);
            }
            DrawRequest request = requestAt(14);
            request.sky = sky;
            const RgbImage picture = drawn(studio_->renderer, plate, request);
            const auto side = [&](float x) {
                return studio_->at(picture, inOpen_ + Vec3(0, 0, 0.45F) + 0.45F * Vec3(x, -0.7F, 0.5F).normalized())
                    .y();
            };
            return side(1) / side(-1);
        };
        QVERIFY(eastOverWest(0.9F) > 1.5F);
        QVERIFY(eastOverWest(0.1F) < 0.7F);
    }

    void aStillSkyIsMeasuredAgainstTheNewModel() {
        Project project = studio_->project;
        project.virtualObjects.clear();
        project.settings.quality = {.lights = 2, .shadowLights = 1};
        SceneBuilder builder;
        const auto withParts = [&](std::size_t count) {
            project.realModels.resize(count);
            Warnings warnings;
            return builder.build(project, warnings, {});
        };
        const Frame video = test::floatFrame(RgbImage(yard_.lens.width, yard_.lens.height, Rgb::Constant(0.2F)));
        DrawRequest request = requestAt(11);
        request.sky = std::make_shared<RgbImage>(128, 64, Rgb::Ones());
        const auto lightIn = [&](DaylightFollower& follower, const Scene& scene) {
            follower.adopt(scene);
            follower.watch(video, request);
            return follower.estimate()->light;
        };
        DaylightFollower edited;
        DaylightFollower fresh;
        lightIn(edited, withParts(2));
        // Without its model the red wall counts as sky.
        const Scene groundAlone = withParts(1);
        QVERIFY(lightIn(edited, groundAlone) == lightIn(fresh, groundAlone));
    }

    void aShareOfTheFramesIsAsInAWholeRun() {
        const QTemporaryDir folder;
        const auto path = [&](const QString& name) { return toPath(folder.filePath(name)); };
        Project project = studio_->project;
        project.virtualObjects.erase(project.virtualObjects.begin(), project.virtualObjects.end() - 1);
        writePicture(path("sunny.exr"), test::floatFrame(yard_.picture(Yard::light(9))));
        writePicture(path("dull.exr"), test::floatFrame(yard_.picture(Yard::light(9, Rgb::Zero()))));
        project.video = {.frames = {{path("sunny.exr")}, {path("dull.exr")}, {path("dull.exr")}},
                         .time = Yard::at(9).text()};
        // On a thread without a context, as a render needs.
        std::async(std::launch::async, [&] {
            Warnings warnings;
            renderToFile(project, {.output = path("all-#.png")}, warnings);
            renderToFile(project, {.output = path("share-#.png"), .frames = FrameRange{.first = 2}}, warnings);
        }).get();
        Warnings warnings;
        const auto picture = [&](const QString& name) { return readPicture(path(name), false, warnings); };
        QVERIFY(picture("all-2.png") != picture("all-1.png"));
        QVERIFY(picture("share-2.png") == picture("all-2.png"));
    }

    void reflectionsShowTheRelitSite() {
        const Project before = studio_->project;
        studio_->project.virtualObjects.erase(studio_->project.virtualObjects.begin(),
                                              studio_->project.virtualObjects.end() - 1);
        for (const PlainMaterial& material :
             {PlainMaterial{.albedo = Vec3d::Zero(), .specular = 1},
              PlainMaterial{.albedo = Vec3d::Ones(), .metallic = 1, .roughness = 0.2}}) {
            studio_->project.virtualObjects[0].material = material;
            load(studio_->renderer);
            for (const Rgb& sky : {Rgb(0.4F, 0.5F, 0.7F), Rgb(1.5F, 1.2F, 0.9F)}) {
                const Daylight light = Yard::light(9, Rgb::Constant(1), sky);
                const RgbImage picture = drawn(studio_->renderer, yard_.picture(light), requestAt(9));
                // Where the ball mirrors the sky behind the camera, 45 degrees up, whose radiance is 0.313 of its
                // light.
                const Vec3 centre = inOpen_ + Vec3(0, 0, 0.45F);
                const Vec3 view = (yard_.camera.position.cast<float>() - centre).normalized();
                const Vec3 normal = (view + Vec3(0, -1, 1).normalized()).normalized();
                VERIFY_NEAR(test::relativeError(studio_->at(picture, centre + 0.45F * normal), 0.313F * sky), 0, 0.15);
            }
        }
        studio_->project = before;
    }
};

PENUMBRA_TEST(DaylightRelightingTest)
#include "daylight_relighting_test.moc"
