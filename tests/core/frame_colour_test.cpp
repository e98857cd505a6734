#include "core/frame_colour.h"
#include "tests/core/fixtures.h"

using namespace penumbra;

class FrameColourTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void everyMosaicGivesBackARampOfColour() {
        const auto level = [](int channel, int x, int y) { return 20 + 60 * channel + 4 * x + 2 * y; };
        for (const auto& [bayer, pattern] :
             {std::pair{Bayer::Rggb, "RGGB"}, {Bayer::Bggr, "BGGR"}, {Bayer::Grbg, "GRBG"}, {Bayer::Gbrg, "GBRG"}}) {
            Frame mosaic(9, 7, 1, SampleType::U8);
            for (int i = 0; i < 9 * 7; ++i) {
                const auto channel = static_cast<int>(std::string_view("RGB").find(pattern[i / 9 % 2 * 2 + i % 9 % 2]));
                mosaic.bytes[i] = static_cast<std::uint8_t>(level(channel, i % 9, i / 9));
            }
            const Frame colour = colourFrame(mosaic, bayer);
            const RgbImage linear = linearPicture(mosaic, bayer, {Response::Curve::Linear});
            for (int y = 1; y < 6; ++y) {
                for (int i = 3; i < 3 * 8; ++i) {
                    QCOMPARE(colour.bytes[4 * (9 * y + i / 3) + i % 3], level(i % 3, i / 3, y));
                    QVERIFY(std::abs(255 * linear.at(i / 3, y)[i % 3] - level(i % 3, i / 3, y)) < 1e-3F);
                }
            }
        }
    }
};

PENUMBRA_TEST(FrameColourTest)
#include "frame_colour_test.moc"
