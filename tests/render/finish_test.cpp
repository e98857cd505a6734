#include "tests/render/studio.h"
#include "tests/support/registry.h"

#include <random>

using namespace penumbra;

/// The video's way in and out.
class FinishTest : public QObject {
    Q_OBJECT

    static Frame noiseFrame(SampleType type) {
        std::mt19937 random(3);
        Frame frame(320, 240, 4, type);
        const std::size_t sampleBytes = type == SampleType::U8 ? 1 : 2;
        for (std::size_t i = 0; i < frame.bytes.size(); ++i) {
            frame.bytes[i] = i / sampleBytes % 4 == 3 ? 255 : random() % 256;
        }
        return frame;
    }

    static void addGlowingBall(test::Studio& studio, float radius, const Vec3d& position, double radiance) {
        studio.addVirtual(shapes::ball(radius, 48), position).material = {.albedo = Vec3d::Zero(),
                                                                          .emission = Vec3d::Constant(radiance)};
    }

private Q_SLOTS:
    void videoComesOutBitForBit() {
        test::Studio studio;
        studio.addReal(test::Studio::floor());
        studio.project.camera.lens.distortion = {-0.2, 0.05, 0.001, 0, 0};
        studio.project.settings.noise = 5;
        using enum Response::Curve;
        for (const bool classic : {false, true}) {
            for (const auto& [type, curve] : {std::pair{SampleType::U8, Srgb},
                                              {SampleType::U16, Srgb},
                                              {SampleType::U8, Exponential},
                                              {SampleType::U16, Gamma}}) {
                studio.project.settings.classic = classic;
                studio.project.video.response.curve = curve;
                const Frame video = noiseFrame(type);
                QVERIFY(studio.renderWith(studio.renderer, video, type) == video);
            }
        }
    }

    void noiseIsOnVirtualPixelsOnly() {
        test::Studio studio;
        addGlowingBall(studio, 0.6F, {0, 0, 0.3}, 0.2);
        const Frame video = noiseFrame(SampleType::U8);
        const Frame clean = studio.renderWith(studio.renderer, video, SampleType::U8);
        studio.project.settings.noise = 4;
        const Frame noisy = studio.renderWith(studio.renderer, video, SampleType::U8);
        double squares = 0;
        int count = 0;
        for (int y = 0; y < 240; ++y) {
            for (int x = 0; x < 320; ++x) {
                const std::size_t at = 4 * (y * 320 + x);
                if (const double radius = std::hypot(x - 159.5, y - 119.5); radius > 48) {
                    QCOMPARE(noisy.bytes[at], video.bytes[at]);
                } else if (radius < 40) {
                    QCOMPARE(clean.bytes[at], 124); // 0.2 in sRGB
                    squares += std::pow(noisy.bytes[at] - clean.bytes[at], 2);
                    ++count;
                }
            }
        }
        VERIFY_NEAR(std::sqrt(squares / count), 4, 0.2);
        QVERIFY(studio.renderWith(studio.renderer, video, SampleType::U8, 1.0 / 30) != noisy);
    }

    void theResponseIsUndoneAndExposureScalesRadiance() {
        test::Studio studio;
        studio.project.settings.exposureEv = 1;
        Frame video(320, 240, 4, SampleType::U8);
        std::ranges::fill(video.bytes, 100);
        using enum Response::Curve;
        for (const auto& [curve, doubled] : {std::pair{Srgb, 138}, {Linear, 200}, {Gamma, 137}, {Exponential, 161}}) {
            studio.project.video.response = {curve, 2.2};
            QCOMPARE(studio.renderWith(studio.renderer, video, SampleType::U8).bytes[0], doubled);
        }
    }

    void theVirtualLayerIsBentToTheLensAndSmoothAtItsEdge() {
        test::Studio studio;
        Lens& lens = studio.project.camera.lens;
        lens.distortion = {-0.25, 0.06, 0.002, -0.001, 0};
        const Vec3d position(1.5, 0, 1.3);
        addGlowingBall(studio, 0.08F, position, 1);
        for (const bool rectify : {false, true}) {
            studio.project.settings.rectify = rectify;
            const RgbImage picture = studio.render(0);
            Vec3d sum = Vec3d::Zero();
            int partial = 0;
            for (int y = 0; y < picture.height; ++y) {
                for (int x = 0; x < picture.width; ++x) {
                    const float cover = picture.at(x, y).x();
                    sum += cover * Vec3d(x, y, 1);
                    partial += cover > 0.1F && cover < 0.9F ? 1 : 0;
                }
            }
            const Vec3d inCamera = cameraFromWorld(studio.project.camera, 0) * position;
            const Vec2d expected = (rectify ? lens.withoutDistortion() : lens).project(inCamera);
            VERIFY_NEAR((sum.hnormalized() - expected).norm(), 0, 0.2);
            QVERIFY(partial > 20);
        }
    }

    void demosaicingBeatsBilinearForEveryPattern() {
        const auto truth = [](int x, int y, int channel) {
            return std::lround((0.6 + 0.15 * channel) * (128 + 80 * std::sin(0.8 * x + 0.2 * y) * std::cos(0.5 * y)));
        };
        test::Studio studio;
        for (const auto& [bayer, order] : {std::pair{Bayer::Rggb, std::array{0, 1, 1, 2}},
                                           {Bayer::Bggr, {2, 1, 1, 0}},
                                           {Bayer::Grbg, {1, 0, 2, 1}},
                                           {Bayer::Gbrg, {1, 2, 0, 1}}}) {
            const auto filterAt = [&filters = order](int x, int y) { return filters.at(y % 2 * 2 + x % 2); };
            Frame mosaic(320, 240, 1, SampleType::U8);
            for (int i = 0; i < 320 * 240; ++i) {
                mosaic.bytes[i] = truth(i % 320, i / 320, filterAt(i % 320, i / 320));
            }
            studio.project.video.bayer = bayer;
            const Frame picture = studio.renderWith(studio.renderer, mosaic, SampleType::U8);
            double ours = 0;
            double bilinear = 0;
            for (int i = 0; i < 100 * 100 * 3; ++i) {
                const int x = 10 + i / 3 % 100;
                const int y = 10 + i / 300;
                const int channel = i % 3;
                const int reach = filterAt(x, y) == channel ? 0 : 1;
                Vec2d near = Vec2d::Zero();
                for (int row = y - reach; row <= y + reach; ++row) {
                    for (int column = x - reach; column <= x + reach; ++column) {
                        near += Vec2d(mosaic.bytes[row * 320 + column], 1) * (filterAt(column, row) == channel ? 1 : 0);
                    }
                }
                bilinear += std::abs(near.x() / near.y() - truth(x, y, channel));
                ours += std::abs(picture.bytes[4 * (y * 320 + x) + channel] - truth(x, y, channel));
            }
            QVERIFY(ours < 0.5 * bilinear);
        }
    }

    void theViewsShowTheRatioTheAlbedoAndThePhantoms() {
        test::Studio studio;
        studio.setProbe(test::TestSky(Rgb::Constant(2)).map);
        studio.addReal(shapes::rectangle({-1, -1, 0}, {2, 0, 0}, {0, 2, 0}));
        studio.addMatt(shapes::ball(0.3F, 32), {0, 0, 0.6}, Vec3d::Zero());
        const Vec3 onFloor(0.3F, -0.3F, 0);
        const Vec3 offFloor(1.5F, 0, 0);
        for (const bool classic : {false, true}) {
            studio.project.settings.classic = classic;
            VERIFY_NEAR(studio.at(studio.render(0.5F, 0, View::Albedo), onFloor).x(), 0.25, 0.01);
            VERIFY_NEAR(studio.at(studio.render(0.5F, 0, View::Ratio), onFloor).x(),
                        0.6 * studio.at(studio.render(), onFloor).x(), 0.002);
            QCOMPARE(studio.at(studio.render(0.5F, 0, View::Video), {0, 0, 0.6F}).x(), 0.5F);
            const RgbImage phantoms = studio.render(0.5F, 0, View::Phantoms);
            QCOMPARE(studio.at(phantoms, offFloor).z(), 0.5F);
            QVERIFY(studio.at(phantoms, onFloor).z() > studio.at(phantoms, onFloor).x() + 0.2F);
        }
    }
};

PENUMBRA_TEST(FinishTest)
#include "finish_test.moc"
