#include "core/io/picture_file.h"
#include "tests/core/skinned_column.h"
#include "tests/render/vitrine.h"
#include "tests/support/registry.h"

using namespace penumbra;
using test::Vitrine;

/// The direct method, against rays cast by the test.
class ShowcaseTest : public QObject {
    Q_OBJECT

    // One for all, as its shaders take longer to build than the tests to run.
    std::unique_ptr<Vitrine> vitrine_;
    Project start_;

    const Vec3 up_ = Vec3::UnitZ();
    const Vec3 open_{0, -0.35F, 0};           ///< on the floor, in no shadow of any kind
    const Vec3 shaded_{0.34F, 0.12F, 0};      ///< in the virtual box's shadow
    const Vec3 hiddenFrom1_{0.02F, 0.08F, 0}; ///< lit, but behind the virtual box for the second observer
    const Vec3 face_{0.2F, -0.1F, 0.1F};      ///< on the virtual box

    [[nodiscard]] Rgb wanted(const Vec3& point, const Vec3& normal) const {
        const Showcase& setup = *vitrine_->project.showcase;
        const Vec3 towards = setup.lights[0].position.cast<float>() - point;
        const Rgb lit = setup.lights[0].intensity.cast<float>() * std::max(towards.normalized().dot(normal), 0.0F) /
                        towards.squaredNorm();
        return setup.ambient.cast<float>() + lit;
    }

    /// The share of an observer's pixels that are more than 4 levels from the whole scene under the virtual light.
    /// Those on an edge are left out, since one ray does not tell their colour.
    [[nodiscard]] double wrongShare(int observer) const {
        const Vitrine& vitrine = *vitrine_;
        const Showcase& setup = *vitrine.project.showcase;
        const Camera& eye = setup.observers[observer].camera;
        const RayCaster rays(vitrine.all);
        RgbImage truth(eye.lens.width, eye.lens.height, Rgb::Zero());
        for (int i = 0; i < std::ssize(truth.pixels); ++i) {
            const Vec3 ray = Vitrine::rayOf(eye, i % truth.width, i / truth.width);
            if (const auto surface = findSurface(vitrine.all, rays, eye.position.cast<float>(), ray)) {
                const Vec3 from = liftedOff(surface->position, surface->normal);
                const bool shadowed = rays.blocked(from, setup.lights[0].position.cast<float>() - from, 1);
                const Rgb light = shadowed ? setup.ambient.cast<float>() : wanted(from, surface->normal);
                truth.pixels[i] = surface->albedo.cwiseProduct(light) / pi;
            }
        }
        double wrong = 0;
        double count = 0;
        for (int y = 1; y < truth.height - 1; ++y) {
            for (int x = 1; x < truth.width - 1; ++x) {
                bool even = !truth.at(x, y).isZero();
                for (int i = 0; i < 9; ++i) {
                    even = even && Vitrine::levelsBetween(truth.at(x, y), truth.at(x + i % 3 - 1, y + i / 3 - 1)) < 4;
                }
                count += even ? 1 : 0;
                wrong += even && Vitrine::levelsBetween(truth.at(x, y), vitrine.seen(observer, x, y)) > 4 ? 1 : 0;
            }
        }
        return wrong / count;
    }

    [[nodiscard]] double givenShare(const Vec3& point) const {
        return vitrine_->irradiance(point, up_).x() / wanted(point, up_).x();
    }

    void show(const ShowcaseRequest& request = {}) {
        vitrine_->load();
        vitrine_->draw(request);
    }

    /// The middle of the bright part of some columns.
    static Vec2d middleOf(const RgbImage& picture, int left, int width) {
        Vec3d sum = Vec3d::Zero();
        for (int i = 0; i < width * picture.height; ++i) {
            sum +=
                Eigen::Vector3i(i % width, i / width, 1).cast<double>() * picture.at(left + i % width, i / width).x();
        }
        return sum.hnormalized();
    }

    /// Leaves nothing but a small glowing ball.
    void makeMarker(const Vec3d& position) {
        vitrine_->project.realModels.clear();
        writeModel(vitrine_->path("marker.glb"), {{shapes::ball(0.02F, 16)}});
        vitrine_->project.virtualObjects = {
            {{.file = vitrine_->path("marker.glb"), .placement = {.position = position}},
             PlainMaterial{.albedo = Vec3d::Zero(), .emission = Vec3d::Ones()}}};
    }

private Q_SLOTS:
    void initTestCase() {
        vitrine_ = std::make_unique<Vitrine>();
        vitrine_->addReal(shapes::rectangle({-0.5F, -0.5F, 0}, {1, 0, 0}, {0, 1, 0}), {0.7F, 0.5F, 0.3F});
        vitrine_->addReal(shapes::box({-0.3F, -0.15F, 0}, {-0.15F, 0, 0.25F}), {0.4F, 0.5F, 0.6F});
        vitrine_->addVirtual(shapes::box({0.1F, -0.1F, 0}, {0.3F, 0.05F, 0.2F}), {0.2F, 0.6F, 0.5F});
        Showcase& setup = vitrine_->setup();
        setup.lights = {{.position = {-0.5, -0.7, 0.9}, .intensity = {2, 1.9, 1.7}}};
        setup.ambient = Vec3d::Constant(0.15);
        for (const double side : {-1, 1}) {
            setup.projectors.push_back({.camera = Vitrine::camera({side, -0.9, 1.3}, Vec3d::Zero(), 480, 1.1),
                                        .intensity = Vec3d::Constant(side < 0 ? 16 : 22),
                                        .blackLevel = 0.002});
            setup.observers.push_back({.camera = Vitrine::camera({0.7 * side, -1, 0.9}, Vec3d::Zero(), 200)});
        }
        start_ = vitrine_->project;
    }

    void init() { vitrine_->project = start_; }
    void cleanupTestCase() { vitrine_.reset(); }

    void bothObserversSeeTheSceneUnderTheVirtualLight() {
        show();
        QVERIFY(vitrine_->warnings.empty());
        VERIFY_NEAR(wrongShare(0), 0, 0.02);
        VERIFY_NEAR(wrongShare(1), 0, 0.02);
        QCOMPARE(vitrine_->overlayAt(0, open_), Rgb::Zero());
        // The second observer's occlusion shadow, which the first one's overlay covers.
        VERIFY_NEAR(givenShare(hiddenFrom1_), 0, 0.03);
        VERIFY_NEAR(vitrine_->overlayAt(0, hiddenFrom1_).x() * pi / 0.7 / wanted(hiddenFrom1_, up_).x(), 1, 0.04);
        const Vec2d pixel = Vitrine::pixelOf(start_.showcase->observers[0].camera, open_).array().round();
        VERIFY_NEAR(Vitrine::levelsBetween(Vitrine::at(Vitrine::linear(vitrine_->renderer.preview(0)), pixel),
                                           vitrine_->seen(0, static_cast<int>(pixel.x()), static_cast<int>(pixel.y()))),
                    0, 1.5);
    }

    void holdsForBentLensesOtherResponsesAndALightAmongTheParts() {
        Showcase& setup = vitrine_->setup();
        setup.projectors[0].camera.lens.distortion = {-0.2, 0.05, 0.004, 0, 0};
        setup.projectors[1].camera.rollDeg = 20;
        setup.projectors[1].response = {Response::Curve::Gamma, 2.6};
        setup.observers[0].camera.lens.distortion = {0.25, 0, 0, 0, 0};
        setup.lights[0] = {.position = {0, -0.2, 0.3}, .intensity = Vec3d::Constant(0.1)};
        show();
        VERIFY_NEAR(wrongShare(0), 0, 0.02);
        VERIFY_NEAR(wrongShare(1), 0, 0.02);
    }

    void oneProjectorTakesOverFromAnotherAndTheOverlayFromBoth() {
        show({.projectorsLive = {false}});
        QVERIFY(std::ranges::all_of(vitrine_->projected[0].pixels, [](const Rgb& pixel) { return pixel.isZero(0); }));
        VERIFY_NEAR(givenShare(open_), 1, 0.02);
        VERIFY_NEAR(wrongShare(0), 0, 0.03);
        const Shortfall shortfall = vitrine_->renderer.shortfall(0);
        QVERIFY(shortfall.unreached > 0.03 && shortfall.unreached < 0.3);
        QVERIFY(vitrine_->overlayAt(0, {-0.3F, -0.07F, 0.15F}).x() > 0.02F);
    }

    void saysWhereTheProjectorsAreTooDim() {
        show();
        VERIFY_NEAR(vitrine_->renderer.shortfall(0).tooDim, 0, 0.005);
        vitrine_->setup().lights[0].intensity *= 20;
        show();
        QVERIFY(vitrine_->renderer.shortfall(0).tooDim > 0.5);
        QCOMPARE(vitrine_->overlayAt(0, open_), Rgb::Zero());
    }

    void aWiderCoverStillAddsUp() {
        const auto covered = [&] {
            show();
            return std::ranges::count_if(vitrine_->overlays[0].pixels,
                                         [](const Rgb& pixel) { return pixel.x() > 0.005F; });
        };
        const auto narrow = covered();
        vitrine_->setup().coverSoftnessPx = 8;
        QVERIFY(covered() > narrow + 300);
        VERIFY_NEAR(wrongShare(0), 0, 0.02);
    }

    void objectsAndLightsFadeAndMove() {
        vitrine_->setup().ambient.setZero();
        vitrine_->setup().observers[0].camera.position = {0.9, 0.8, 0.9};
        vitrine_->setup().observers[1].camera.position = {0.9, 0.6, 1.2};
        vitrine_->setup().lights[0].animation.bob = Bob{.amplitude = 0.5, .seconds = 4};
        show();
        VERIFY_NEAR(givenShare(shaded_), 0, 0.04);
        vitrine_->draw({.objects = {{0.25F}}});
        VERIFY_NEAR(givenShare(shaded_), 0.75, 0.03);
        vitrine_->draw({.objects = {{0}}, .lights = {{0.5F}}});
        VERIFY_NEAR(givenShare(shaded_), 0.5, 0.03);
        vitrine_->draw({.lights = {{.seconds = 1}}});
        vitrine_->setup().lights[0].position.z() += 0.5;
        VERIFY_NEAR(givenShare({0.3F, -0.4F, 0}), 1, 0.02);
    }

    void aModelPlaysItsClip() {
        test::SkinnedColumn::write(toQString(vitrine_->path("column.gltf")));
        vitrine_->project.virtualObjects = {
            {{.file = vitrine_->path("column.gltf"), .placement = {.scale = Vec3d::Constant(0.4)}},
             PlainMaterial(),
             {.clip = Clip{.name = "bend", .loop = false}}}};
        show();
        QVERIFY(vitrine_->overlayAt(0, {0, 0, 0.37F}).z() > 0.02F);
        vitrine_->draw({.seconds = 2});
        QCOMPARE(vitrine_->overlayAt(0, {0, 0, 0.37F}), Rgb::Zero());
    }

    void aMirrorShowsTheRelitFloor() {
        vitrine_->project.virtualObjects[0].material = PlainMaterial{.albedo = Vec3d::Zero(), .specular = 0.8};
        show();
        const Vec3 ray =
            (face_ - start_.showcase->observers[1].camera.position.cast<float>()).cwiseProduct(Vec3(1, -1, 1));
        const Rgb truth =
            0.8F * Rgb(0.7F, 0.5F, 0.3F).cwiseProduct(wanted(face_ - face_.z() / ray.z() * ray, up_)) / pi;
        VERIFY_NEAR(Vitrine::levelsBetween(vitrine_->overlayAt(1, face_), truth), 0, 3);
    }

    void eachEyeHasItsHalfAndFollowsTheTracker() {
        makeMarker({0.1, -0.3, 0.2});
        vitrine_->setup().observers.resize(1);
        vitrine_->setup().observers[0].eyeDistance = 0.064;
        Camera head = start_.showcase->observers[0].camera;
        head.position = {0.2, -1.2, 0.5};
        show({.observers = {head.position}});
        QCOMPARE(vitrine_->overlays[0].width, 400);
        for (const int eye : {0, 1}) {
            const Vec3d inHead = cameraFromWorld(head, 0.0) * Vec3d(0.1, -0.3, 0.2);
            const Vec2d truth = head.lens.project(inHead - Vec3d(eye == 0 ? -0.032 : 0.032, 0, 0));
            VERIFY_NEAR((middleOf(vitrine_->overlays[0], 200 * eye, 200) - truth).norm(), 0, 0.3);
        }
    }

    /// The screen lies face down above a mirror that leans at 45 degrees, in the plane z = y + 0.9.
    void theScreenShowsAPointWhereItsReflectionCoversIt() {
        const Vec3d point(0.08, 0.1, 0.25);
        makeMarker(point);
        const Pane screen{{-0.3, -0.9, 0.6}, {0.3, -0.9, 0.6}, {-0.3, -0.45, 0.6}};
        vitrine_->setup().observers[0].display = {screen, {{-0.4, -0.3, 0.6}, {0.4, -0.3, 0.6}, {-0.4, -0.9, 0}}};
        vitrine_->setup().observers[0].camera.position = {0, -1.4, 0.3};
        vitrine_->load();
        QVERIFY(vitrine_->warnings.empty());
        for (const Vec3d& eye : {Vec3d(0, -1.4, 0.3), Vec3d(-0.3, -1.2, 0.4)}) {
            vitrine_->draw({.observers = {eye}});
            const Vec3d normal(0, -1, 1);
            const Vec3d ray = point - eye;
            const Vec3d onMirror = eye + (0.9 - normal.dot(eye)) / normal.dot(ray) * ray;
            const Vec3d reflected = ray - normal.dot(ray) * normal;
            const Vec3d onScreen = onMirror + (0.6 - onMirror.z()) / reflected.z() * reflected - screen.topLeft;
            const Vec2d truth(onScreen.x() / 0.6 * 200 - 0.5, onScreen.y() / 0.45 * 150 - 0.5);
            VERIFY_NEAR((middleOf(vitrine_->overlays[0], 0, 200) - truth).norm(), 0, 0.3);
        }
        vitrine_->setup().observers[0].camera.position = {0, 1, 0.3};
        show();
        QVERIFY(vitrine_->warns("cannot see the screen"));
    }

    void aCoverTakesTheCapturedColour() {
        vitrine_->project.realModels.resize(1);
        const Camera camera = Vitrine::camera({0, -0.3, 1.2}, {0, 0.05, 0}, 80, 2);
        const Projector& projector = start_.showcase->projectors[0];
        const Rgb painted(0.2F, 0.3F, 0.8F);
        for (const bool white : {true, false}) {
            Frame photograph(80, 60, 4, SampleType::U8);
            for (int i = 0; i < std::ssize(photograph.bytes); ++i) {
                const Vec3 ray = Vitrine::rayOf(camera, i / 4 % 80, i / 4 / 80);
                const Vec3 towards = (projector.camera.position - camera.position).cast<float>() + 1.2F / ray.z() * ray;
                const float full = 16 * towards.normalized().z() / towards.squaredNorm();
                const float value = 0.4F * painted[i % 4 % 3] * full * (white ? 1 : 0.002F) / pi;
                photograph.bytes[i] = std::lround(255 * Response().encode(value));
            }
            writePicture(vitrine_->path(white ? "white.png" : "black.png"), photograph);
        }
        vitrine_->setup().captures = {{.camera = camera,
                                       .white = {vitrine_->path("white.png")},
                                       .black = {vitrine_->path("black.png")},
                                       .exposure = 0.4}};
        show();
        const Rgb truth = painted.cwiseProduct(wanted(hiddenFrom1_, up_)) / pi;
        VERIFY_NEAR(Vitrine::levelsBetween(vitrine_->overlayAt(0, hiddenFrom1_), truth), 0, 3);
    }

    void badInputGivesNoFlashOfWhite() {
        vitrine_->project.realModels[0].albedo = Vec3d::Zero();
        show();
        QVERIFY(vitrine_->warns("is black"));
        VERIFY_NEAR(givenShare(open_), 1, 0.02);

        const float nan = std::numeric_limits<float>::quiet_NaN();
        vitrine_->draw({.seconds = nan, .objects = {{nan}}, .observers = {Vec3d::Constant(nan), Vec3d::Zero()}});
        VERIFY_NEAR(givenShare(open_), 1, 0.02);

        vitrine_->setup().lights[0].position = open_.cast<double>();
        vitrine_->setup().lights[0].intensity.setConstant(0.01);
        vitrine_->setup().projectors[1].camera.lookAt.z() = 9;
        show();
        QVERIFY(vitrine_->warns("lights no real part"));
        for (const RgbImage& picture : {vitrine_->projected[0], vitrine_->projected[1], vitrine_->overlays[0]}) {
            QVERIFY(std::ranges::count(picture.pixels, Rgb::Ones()) < 20);
        }
    }

    void anEmptyProjectDraws() {
        vitrine_->project = {};
        vitrine_->setup().method = ShowcaseMethod::Radiosity;
        show();
        QVERIFY(!vitrine_->renderer.settling());
    }
};

PENUMBRA_TEST(ShowcaseTest)
#include "showcase_test.moc"
