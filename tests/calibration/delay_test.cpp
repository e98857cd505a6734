#include "calibration/rig/video_delay.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class DelayTest : public QObject {
    Q_OBJECT

    struct Shot {
        std::function<double(double)> panDegAt = [](double time) {
            return 8 * std::sin(3.3 * time) + 3 * std::sin(1.3 * time);
        };
        double delayMs = 80;
        double jitterMs = 0; ///< of the stamps, evenly either way
        double trackerGain = 1;
        double contrast = 1;
        bool passerBy = false;
    };

    static Camera camera() { return {.lens = {160, 120, 200, 200, 79.5, 59.5}}; }

    /// Four seconds at 20 frames a second, of smooth blotches all round the camera.
    static Panning film(const Shot& shot) {
        Dice dice;
        Image<double> blotches(128, 32, 0);
        std::ranges::generate(blotches.pixels, [&] { return dice.between(-100, 100); });
        const auto shade = [&](double panDeg, double tiltDeg) {
            const Vec2d place(64 + panDeg / 2.5, 16 + tiltDeg / 2.5);
            const Eigen::Vector2i cell = place.cast<int>();
            const Vec2d within = place - cell.cast<double>();
            const auto row = [&](int y) {
                return std::lerp(blotches.at(cell.x(), y), blotches.at(cell.x() + 1, y), within.x());
            };
            return 128 + shot.contrast * std::lerp(row(cell.y()), row(cell.y() + 1), within.y());
        };
        Image<PanTilt> angles(160, 120, {});
        for (int i = 0; i < 160 * 120; ++i) {
            const std::div_t pixel = std::div(i, 160);
            angles.pixels[i] = panTiltOf({pixel.rem - 79.5, 200, 59.5 - pixel.quot});
        }
        Panning panning{{}, [shot](double time) { return HeadReading{shot.trackerGain * shot.panDegAt(time)}; }};
        for (int k = 0; k < 80; ++k) {
            const double panDeg = shot.panDegAt(k / 20.0);
            SmallGrey picture(160, 120, 0);
            for (int i = 0; i < 160 * 120; ++i) {
                const double strayDeg = shot.passerBy && i % 160 < 40 ? 0.4 * k : 0;
                picture.pixels[i] = static_cast<std::uint8_t>(
                    shade(panDeg + angles.pixels[i].panDeg + strayDeg, angles.pixels[i].tiltDeg));
            }
            panning.frames.push_back({k / 20.0 + (shot.delayMs + shot.jitterMs * dice.between(-1, 1)) / 1000, picture});
        }
        return panning;
    }

private Q_SLOTS:
    void findsTheDelay() {
        for (const Shot& shot :
             {Shot{}, Shot{.delayMs = -33.3}, Shot{.delayMs = 712, .trackerGain = 1.1}, Shot{.passerBy = true}}) {
            const VideoDelay found = measureVideoDelay(film(shot), camera());
            QVERIFY2(std::abs(found.delayMs - shot.delayMs) < 1, qPrintable(found.verdict.text()));
            QCOMPARE(found.verdict.grade, Verdict::Grade::Good);
        }
    }

    void seesThroughJitterAndTellsOfIt() {
        const VideoDelay found = measureVideoDelay(film({.jitterMs = 14}), camera());
        QVERIFY2(std::abs(found.delayMs - 80) < std::min(3.0, 3 * found.sigmaMs), qPrintable(found.verdict.text()));
        QVERIFY2(found.verdict.text().contains("will shake"), qPrintable(found.verdict.text()));
    }

    void refusesWhatCannotTell() {
        VERIFY_REFUSED(measureVideoDelay(film({.panDegAt = [](double) { return 0.0; }}), camera()),
                       "changed too little");
        VERIFY_REFUSED(measureVideoDelay(film({.panDegAt = [](double time) { return 12 * time; }}), camera()),
                       "changed too little");
        VERIFY_REFUSED(measureVideoDelay(film({.contrast = 0}), camera()), "could not be followed");
        VERIFY_REFUSED(measureVideoDelay(film({.trackerGain = -1}), camera()), "does not move as the tracker says");
        VERIFY_REFUSED(measureVideoDelay(film({.trackerGain = 0}), camera()), "does not move as the tracker says");
        VERIFY_REFUSED(measureVideoDelay(film({.delayMs = 1400}), camera()), "does not move as the tracker says");
        VERIFY_REFUSED(measureVideoDelay(Panning(), camera()), "Only 0 frames");
    }
};

PENUMBRA_TEST(DelayTest)
#include "delay_test.moc"
