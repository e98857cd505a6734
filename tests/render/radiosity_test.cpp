#include "capture/simulated/path_tracer.h"
#include "tests/render/vitrine.h"
#include "tests/support/registry.h"

using namespace penumbra;
using test::Vitrine;

/// Augmented radiosity in a corner of a room, against the path tracer.
class RadiosityTest : public QObject {
    Q_OBJECT

    struct Wall {
        Vec3 corner;
        Vec3 right;
        Vec3 up;
        Rgb albedo;
    };
    const std::array<Wall, 3> walls_{{{{-0.3F, -0.3F, 0}, {0.6F, 0, 0}, {0, 0.6F, 0}, Rgb::Constant(0.8F)},
                                      {{-0.3F, 0.3F, 0}, {0.6F, 0, 0}, {0, 0, 0.5F}, Rgb::Constant(0.8F)},
                                      {{-0.3F, -0.3F, 0}, {0, 0.6F, 0}, {0, 0, 0.5F}, {0.8F, 0.15F, 0.1F}}}};
    std::unique_ptr<Vitrine> vitrine_;
    Model lit_; ///< everything, with the lamp

    /// The real walls in small tiles, each glowing with the light that the projector gives it.
    [[nodiscard]] Model projectedRoom() const {
        constexpr int side = 40;
        Model room;
        for (const Wall& wall : walls_) {
            const Vec3 right = wall.right / side;
            const Vec3 up = wall.up / side;
            for (int i = 0; i < side * side; ++i) {
                const int row = i / side;
                const Vec3 corner = wall.corner + right * (i % side) + up * row;
                Mesh& tile = room.meshes.emplace_back(shapes::rectangle(corner, right, up));
                tile.material = shapes::matte(wall.albedo);
                const Rgb light = vitrine_->irradiance(corner + (right + up) / 2, right.cross(up).normalized());
                tile.material.emission = wall.albedo.cwiseProduct(light) / pi;
            }
        }
        return room;
    }

    /// The mean error of what the observer sees from a place, in 8-bit levels.
    [[nodiscard]] double errorFrom(const Vec3d& position) const {
        Camera eye = vitrine_->project.showcase->observers[0].camera;
        eye.position = position;
        const Model room = projectedRoom();
        const PathTracer physical(room);
        const PathTracer truth(lit_);
        double sum = 0;
        int count = 0;
        for (int y = 24; y < 110; y += 9) {
            for (int x = 30; x < 140; x += 9) {
                const Vec3 origin = position.cast<float>();
                const Vec3 ray = Vitrine::rayOf(eye, x, y);
                const auto hit = physical.caster().cast(origin, ray);
                if (!hit) {
                    continue;
                }
                const Vec3 point = liftedOff(origin + hit->distance * ray, hit->faceNormal);
                const Rgb light =
                    vitrine_->irradiance(point, hit->faceNormal) + physical.irradiance(point, hit->faceNormal, 400);
                const Rgb seen = vitrine_->overlays[0].at(x, y) +
                                 room.meshes[hit->mesh].material.baseColour.cwiseProduct(light) / pi;
                // One ray does not tell the colour of a pixel on an edge, so no single one may count for much.
                sum += std::min(Vitrine::levelsBetween(seen, truth.radiance(origin, ray, 400)), 15.0);
                ++count;
            }
        }
        return sum / count;
    }

private Q_SLOTS:
    void initTestCase() {
        vitrine_ = std::make_unique<Vitrine>();
        for (const Wall& wall : walls_) {
            vitrine_->addReal(shapes::rectangle(wall.corner, wall.right, wall.up), wall.albedo);
        }
        vitrine_->addVirtual(shapes::box({-0.12F, -0.05F, 0}, {0.04F, 0.1F, 0.2F}), {0.7F, 0.8F, 0.6F});
        Showcase& setup = vitrine_->setup();
        setup.method = ShowcaseMethod::Radiosity;
        setup.lights = {{.type = LightType::Area,
                         .corners = {{0.1, -0.4, 0.7}, {0.1, -0.2, 0.7}, {0.3, -0.2, 0.7}, {0.3, -0.4, 0.7}},
                         .radiance = {16, 15, 13}}};
        setup.projectors = {
            {.camera = Vitrine::camera({0.7, -0.8, 0.9}, {0, 0, 0.2}, 400, 0.9), .intensity = Vec3d::Constant(9)}};
        setup.observers = {{.camera = Vitrine::camera({0.5, -1, 0.5}, {0, 0, 0.15}, 160, 1.2)}};
        lit_ = vitrine_->all;
        Mesh& lamp = lit_.meshes.emplace_back(shapes::rectangle({0.1F, -0.4F, 0.7F}, {0, 0.2F, 0}, {0.2F, 0, 0}));
        lamp.material = shapes::matte(Rgb::Zero());
        lamp.material.emission = {16, 15, 13};
        vitrine_->load();
    }

    void cleanupTestCase() { vitrine_.reset(); }

    void oneSolutionHoldsForAMovingObserver() {
        for (const Vec3d& position : {Vec3d(0.5, -1, 0.5), Vec3d(1, -0.4, 0.6)}) {
            vitrine_->draw({.observers = {position}});
            QVERIFY(!vitrine_->renderer.settling());
            VERIFY_NEAR(errorFrom(position), 0, 2.5);
        }
    }

    void aLightIsDimmedWithoutSolvingAgain() {
        const Vec3 point(0.15F, -0.15F, 0);
        vitrine_->draw();
        const float full = vitrine_->irradiance(point, Vec3::UnitZ()).y();
        vitrine_->draw({.lights = {{0.5F}}});
        QVERIFY(!vitrine_->renderer.settling());
        VERIFY_NEAR(vitrine_->irradiance(point, Vec3::UnitZ()).y() / full, 0.5, 0.02);
    }

    void aFrameDoesNotWaitForANewSolution() {
        const ShowcaseRequest hidden{.objects = {{0}}};
        vitrine_->draw(hidden);
        QVERIFY(vitrine_->renderer.settling());
        QCOMPARE(vitrine_->overlayAt(0, {0, -0.05F, 0.1F}), Rgb::Zero());
        QTRY_VERIFY_WITH_TIMEOUT((vitrine_->draw(hidden), !vitrine_->renderer.settling()), 300000);
        const Model whole = lit_;
        lit_.meshes.erase(lit_.meshes.begin() + 3);
        const double error = errorFrom({0.5, -1, 0.5});
        lit_ = whole;
        VERIFY_NEAR(error, 0, 2.5);
        vitrine_->draw();
        QVERIFY(!vitrine_->renderer.settling());
    }

    void cancellingKeepsTheLastProject() {
        Project moved = vitrine_->project;
        moved.virtualObjects[0].model.placement.position.x() = 0.1;
        std::stop_source stop;
        const Progress progress{[&](const QString&, double fraction) {
                                    if (fraction > 0) {
                                        stop.request_stop();
                                    }
                                },
                                stop.get_token()};
        vitrine_->draw();
        const Frame before = vitrine_->renderer.overlay(0);
        QVERIFY_THROWS_EXCEPTION(Cancelled, vitrine_->renderer.setProject(moved, vitrine_->warnings, progress));
        vitrine_->draw();
        QVERIFY(vitrine_->renderer.overlay(0) == before);
    }

    void theDirectMethodGivesAnAreaLightSoftShadows() {
        vitrine_->setup().method = ShowcaseMethod::Direct;
        vitrine_->setup().observers[0].camera.position = {-0.03, 0.02, 3};
        vitrine_->load();
        vitrine_->draw();
        const PathTracer truth(lit_, nullptr, 0);
        double worst = 0;
        double darkest = 1;
        // Across the box's shadow, and into the corner.
        for (int i = 0; i < 28; ++i) {
            const Vec3 point(0.25F - 0.02F * i, 0.18F, 1e-4F);
            const double open =
                PathTracer(Model{{lit_.meshes.back()}}, nullptr, 0).irradiance(point, Vec3::UnitZ(), 64).y();
            const double share = truth.irradiance(point, Vec3::UnitZ(), 1024).y() / open;
            darkest = std::min(darkest, share);
            worst = std::max(worst, std::abs(vitrine_->irradiance(point, Vec3::UnitZ()).y() / open - share));
        }
        QVERIFY(darkest < 0.1);
        VERIFY_NEAR(worst, 0, 0.2);
    }
};

PENUMBRA_TEST(RadiosityTest)
#include "radiosity_test.moc"
