#include "calibration/daylight/estimate/daylight_estimator.h"
#include "render/session/frame_moments.h"
#include "tests/render/studio.h"
#include "tests/render/yard.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

/// Sun and sky from pictures that the simulated rig has traced.
class DaylightEstimateTest : public QObject {
    Q_OBJECT

    using Yard = test::Yard;
    using State = DaylightEstimate::State;

    Yard yard_;
    RayCaster rays_{yard_.site};
    std::shared_ptr<const DaylightModel> model_;

    std::shared_ptr<const DaylightModel> modelOf(const RgbImage& probe, const Vec3& position, const Vec3& sun,
                                                 Warnings& warnings) const {
        return std::make_shared<DaylightModel>(DaylightModel::Probe{"probe.exr", probe, position, sun}, rays_,
                                               warnings);
    }

    [[nodiscard]] DaylightEstimator::Site siteAt(double hours, const std::vector<TrustDab>& dabs = {}) const {
        return {model_, std::make_shared<TrustedSurfaces>(findTrusted(*model_, dabs)),
                std::make_shared<DaylightTerm>(model_->sunTerm(Yard::light(hours).sunDirection)), yard_.lens};
    }

    [[nodiscard]] DaylightEstimate afresh(const DaylightEstimator::Site& site, const Frame& frame) const {
        return DaylightEstimator().estimate(site, frame, yard_.pose(), {});
    }

    /// As an 8-bit camera gives it, with noise.
    static Frame filmed(const RgbImage& picture, unsigned seed, Bayer bayer = Bayer::None) {
        std::mt19937 random(seed);
        std::normal_distribution<float> noise(0, 1.5F);
        Frame frame(picture.width, picture.height, bayer == Bayer::None ? 4 : 1, SampleType::U8);
        for (int i = 0; i < std::ssize(frame.bytes); ++i) {
            const int inGrbg = std::array{1, 0, 2, 1}.at(i % 2 + 2 * (i / picture.width % 2));
            const float value = picture.pixels[i / frame.channels][bayer == Bayer::None ? i % 4 % 3 : inGrbg];
            frame.bytes[i] =
                std::clamp(std::lround(255 * Response().encode(std::min(value, 1.0F)) + noise(random)), 0L, 255L);
        }
        return frame;
    }

private Q_SLOTS:
    void initTestCase() {
        Warnings warnings;
        model_ = modelOf(Yard::probeAtEleven(), Yard::probePosition, Yard::light(11).sunDirection, warnings);
        QVERIFY(warnings.empty());
    }

    void theProbesLightIsTakenOut() {
        VERIFY_NEAR(test::relativeError(model_->probeLight().sun, Yard::light(11).sun), 0, 0.02);
        VERIFY_NEAR(test::relativeError(model_->probeLight().sky, Yard::light(11).sky), 0, 0.03);
        for (const int mesh : {0, 1}) {
            double error = 0;
            int count = 0;
            for (const DaylightModel::Pixel& pixel : model_->pixels().pixels) {
                if (pixel.spot.mesh == mesh) {
                    error += test::relativeError(pixel.albedo, yard_.site.meshes[mesh].material.baseColour);
                    ++count;
                }
            }
            VERIFY_NEAR(error / count, 0, 0.04);
        }
    }

    void sunAndSkyAreFoundThroughTheDay() {
        for (const auto& [hours, sun, sky] : {std::tuple(8.0, Rgb(2.2F, 1.7F, 1.2F), Rgb(0.3F, 0.35F, 0.5F)),
                                              {13.0, Rgb(0.8F, 0.8F, 0.8F), Rgb(0.9F, 0.9F, 0.95F)},
                                              {18.0, Rgb(3, 2.5F, 1.8F), Rgb(0.3F, 0.4F, 0.55F)}}) {
            const RgbImage picture = yard_.picture(Yard::light(hours, sun, sky));
            DaylightEstimator::Site site = siteAt(hours);
            for (const Bayer bayer : {Bayer::None, Bayer::Grbg}) {
                site.bayer = bayer;
                const DaylightEstimate found = afresh(site, filmed(picture, 1, bayer));
                qInfo("At %g: the sun is %.1f%% off, the sky %.1f%%", hours,
                      100 * test::relativeError(found.light.sun, sun), 100 * test::relativeError(found.light.sky, sky));
                QCOMPARE(found.state, State::Measured);
                QCOMPARE(found.samples.size(), 500U);
                VERIFY_NEAR(test::relativeError(found.light.sun, sun), 0, 0.1);
                VERIFY_NEAR(test::relativeError(found.light.sky, sky), 0, 0.1);
            }
        }
    }

    void aSpoiltQuarterMovesItLittle() {
        const DaylightEstimator::Site site = siteAt(15);
        const RgbImage clean = yard_.picture(Yard::light(15));
        const DaylightEstimate before = afresh(site, filmed(clean, 1));
        std::mt19937 random(7);
        const auto anyColour = [&] { return Rgb(Rgb(random() % 100, random() % 100, random() % 100) / 150); };
        const std::array<std::function<Rgb(const Rgb&, const Rgb&)>, 4> spoilers{
            [](const Rgb&, const Rgb& clothes) { return clothes; },
            [](const Rgb& wet, const Rgb&) { return Rgb(0.65F * wet); },
            [](const Rgb& sheen, const Rgb&) { return Rgb(1.3F * sheen); },
            [](const Rgb&, const Rgb&) { return Rgb(Rgb::Ones()); }};
        for (const auto& spoil : spoilers) {
            RgbImage picture = clean;
            const auto spoilt = [&](const DaylightSample& sample) {
                const auto x = static_cast<int>(std::lround(sample.pixel.x()));
                const auto y = static_cast<int>(std::lround(sample.pixel.y()));
                return picture.at(x, y) != clean.at(x, y);
            };
            while (4 * std::ranges::count_if(before.samples, spoilt) < std::ssize(before.samples)) {
                const int left = random() % (picture.width - 8);
                const int top = random() % (picture.height - 20);
                const Rgb colour = anyColour();
                for (int i = 0; i < 8 * 20; ++i) {
                    picture.at(left + i % 8, top + i / 8) = spoil(clean.at(left + i % 8, top + i / 8), colour);
                }
            }
            const Daylight after = afresh(site, filmed(picture, 1)).light;
            qInfo("Spoilt, the sun moves by %.1f%%", 100 * test::relativeError(after.sun, before.light.sun));
            VERIFY_NEAR(test::relativeError(after.sun, before.light.sun), 0, 0.05);
            VERIFY_NEAR(test::relativeError(after.sky, before.light.sky), 0, 0.05);
        }
    }

    void itIsSteadyAndFollowsACloud() {
        const DaylightEstimator::Site site = siteAt(15);
        const Daylight clouded = Yard::light(15, Rgb::Constant(0.3F), Rgb::Constant(0.7F));
        const RgbImage sunny = yard_.picture(Yard::light(15));
        const RgbImage dull = yard_.picture(clouded);
        DaylightEstimator estimator;
        const auto lightAt = [&](const RgbImage& picture, int frame) {
            return estimator.estimate(site, filmed(picture, frame), yard_.pose(), Yard::at(15).after(frame / 30.0))
                .light;
        };
        std::vector<Daylight> steady;
        steady.reserve(60);
        for (int frame = 0; frame < 60; ++frame) {
            steady.push_back(lightAt(sunny, frame));
        }
        QVERIFY(std::ranges::count(steady, steady.back()) >= 50);
        QVERIFY(lightAt(dull, 60).sun.y() > 1);
        for (int frame = 61; frame < 74; ++frame) {
            lightAt(dull, frame);
        }
        VERIFY_NEAR(lightAt(dull, 74).sun.y(), clouded.sun.y(), 0.03 * steady.back().sun.y());
        // Ten seconds on, nothing of the cloud is left.
        VERIFY_NEAR(test::relativeError(lightAt(sunny, 374).sun, steady.back().sun), 0, 0.01);
    }

    void whatCannotBeMeasuredIsKept() {
        const Daylight light = Yard::light(13);
        const TrustDab nothing{{0, 0, 0}, 100, false};
        DaylightEstimator estimator;
        int seconds = 0;
        const auto estimate = [&](const std::vector<TrustDab>& dabs, const Daylight& lit) {
            return estimator.estimate(siteAt(13, dabs), test::floatFrame(yard_.picture(lit)), yard_.pose(),
                                      Yard::at(13).after(seconds += 5));
        };
        const Daylight first = estimate({}, light).light;

        const DaylightEstimate inSun = estimate({nothing, {{0, -2, 0}, 0.8}}, Yard::light(13, 0.5F * light.sun));
        QCOMPARE(inSun.state, State::OnlySun);
        VERIFY_NEAR(test::relativeError(inSun.light.sky, first.sky), 0, 1e-4);
        VERIFY_NEAR(test::relativeError(inSun.light.sun, 0.5F * light.sun), 0, 0.05);

        const DaylightEstimate inShade =
            estimate({nothing, {{-2.6, 0.5, 0}, 0.6}}, Yard::light(13, 0.5F * light.sun, 2 * light.sky));
        QCOMPARE(inShade.state, State::OnlyShade);
        VERIFY_NEAR(test::relativeError(inShade.light.sun, inSun.light.sun), 0, 1e-4);
        VERIFY_NEAR(test::relativeError(inShade.light.sky, 2 * light.sky), 0, 0.1);

        const DaylightEstimate blind = estimate({nothing}, light);
        QCOMPARE(blind.state, State::NoSurface);
        VERIFY_NEAR(test::relativeError(blind.light.sky, inShade.light.sky), 0, 1e-4);
    }

    void nightHasNoSun() {
        const Daylight dusk = Yard::light(23, Rgb::Zero(), {0.02F, 0.025F, 0.05F});
        const DaylightEstimate found = afresh(siteAt(23), test::floatFrame(yard_.picture(dusk)));
        QCOMPARE(found.state, State::Night);
        QVERIFY(found.light.sun.isZero());
        VERIFY_NEAR(test::relativeError(found.light.sky, dusk.sky), 0, 0.1);

        const Daylight black = afresh(siteAt(13), test::floatFrame({160, 120, Rgb::Zero()})).light;
        QVERIFY(black.sun.isZero(1e-6F) && black.sky.isZero(1e-6F));
    }

    void aProbeWithoutItsSunStillServes() {
        RgbImage clipped = Yard::probeAtEleven();
        for (Rgb& pixel : clipped.pixels) {
            pixel = pixel.cwiseMin(20.0F);
        }
        Warnings warnings;
        const auto model = modelOf(clipped, Yard::probePosition, Yard::light(11).sunDirection, warnings);
        QCOMPARE(warnings.size(), 1U);
        QVERIFY(warnings[0].cause.contains("clipped"));
        VERIFY_NEAR(test::relativeError(model->probeLight().sun, Yard::light(11).sun), 0, 0.15);
    }

    void aWrongTimeIsNamed() {
        Warnings warnings;
        const auto model = modelOf(Yard::probeAtEleven(), Yard::probePosition, Yard::light(12).sunDirection, warnings);
        QCOMPARE(warnings.size(), 1U);
        QVERIFY(warnings[0].remedy.contains("north"));
        VERIFY_NEAR(model->probeLight().sunDirection.dot(Yard::light(11).sunDirection), 1, 1e-4);
        try {
            modelOf(Yard::probeAtEleven(), Yard::probePosition, Yard::light(23).sunDirection, warnings);
            QFAIL("A probe taken at night was accepted");
        } catch (const InputError& error) {
            QVERIFY(error.problem().cause.contains("night"));
            QCOMPARE(error.problem().file, Path("probe.exr"));
        }
    }

    void eachFrameHasItsMoment() {
        struct Five : FrameSource {
            [[nodiscard]] Kind kind() const override { return Kind::Sequence; }
            [[nodiscard]] double framesPerSecond() const override { return 2; }
            [[nodiscard]] int frameCount() const override { return 5; }
            std::shared_ptr<const Frame> frameAt(double /*seconds*/, const Pose& /*pose*/) override { return {}; }
        } source;
        Video video;
        QVERIFY(!momentOfFrame(video, &source, 1));
        video.time = Yard::at(9).text();
        QCOMPARE(momentOfFrame(video, &source, 1.2), Yard::at(9).after(1));
        QCOMPARE(momentOfFrame(video, &source, 3), Yard::at(9).after(0.5));
        video = {.frames = {{}, {{}, Yard::at(10).text()}, {}, {{}, Yard::at(14).text()}, {}}};
        QCOMPARE(momentOfFrame(video, &source, 0), Yard::at(10).after(-0.5));
        QCOMPARE(momentOfFrame(video, &source, 1), Yard::at(10).after(0.5));
        QCOMPARE(momentOfFrame(video, &source, 1.5), Yard::at(14));
        QVERIFY(!parseMoment("2025-06-10T11:00:00"));
        QCOMPARE(parseMoment("2025-06-10T09:00:00Z")->unixSeconds, Yard::at(11).unixSeconds);
    }
};

PENUMBRA_TEST(DaylightEstimateTest)
#include "daylight_estimate_test.moc"
