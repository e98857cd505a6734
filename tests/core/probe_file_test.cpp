#include "core/io/probe_file.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

class ProbeFileTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

    RgbImage throughFile(const RgbImage& probe) {
        writeProbe(scratch_ / "probe.exr", probe);
        return readProbe(scratch_ / "probe.exr", warnings_);
    }

    RgbImage radianceFile(const QByteArray& header, const char* hex) {
        return readProbe(scratch_.write("a.hdr", "#?RADIANCE\n" + header + '\n' + QByteArray::fromHex(hex)), warnings_);
    }

private Q_SLOTS:
    void init() { warnings_.clear(); }

    void aBrightSunSurvives() {
        RgbImage probe(16, 8, Rgb(0.1F, 0.2F, 0.3F));
        probe.at(3, 2) = {3e6F, 2e6F, 1e6F};
        QVERIFY(throughFile(probe).pixels == probe.pixels);
        QVERIFY(warnings_.empty());
    }

    void badPixelsAreRepairedWithAWarning() {
        RgbImage probe(16, 8, Rgb::Constant(2));
        probe.at(0, 0).x() = std::nanf("");
        probe.at(5, 5).y() = -1;
        probe.at(9, 3) = Rgb::Constant(std::numeric_limits<float>::infinity());
        probe.at(10, 3) = Rgb::Constant(500);
        const RgbImage read = throughFile(probe);
        QVERIFY(read.at(0, 0) == Rgb::Constant(2));
        QVERIFY(read.at(5, 5) == Rgb(2, 0, 2));
        QVERIFY(read.at(9, 3) == Rgb::Constant(500));
        QVERIFY(mentions(warnings_, "NaN or infinite: 2") && mentions(warnings_, "negative values: 1"));
    }

    void whatIsNoProbeIsRefused() {
        VERIFY_REFUSED(throughFile({16, 8, Rgb::Zero()}), "black");
        VERIFY_REFUSED(throughFile({16, 8, Rgb::Constant(std::nanf(""))}), "NaN");
        VERIFY_REFUSED(throughFile({16, 12, Rgb::Ones()}), "twice as wide");
        VERIFY_REFUSED(readProbe(scratch_.write("a.exr", "\x89PNG"), warnings_), "not an OpenEXR");
        throughFile({16, 8, Rgb::Ones()});
        const QByteArray whole = readBytes(scratch_ / "probe.exr");
        for (qsizetype length = 4; length < whole.size(); length += 23) {
            VERIFY_REFUSED(readProbe(scratch_.write("cut.exr", whole.left(length)), warnings_), "cut off");
        }
    }

    void radianceFilesAreReadInEachCoding() {
        // A mantissa of 128 with an exponent of 129 is 1. The second row repeats its first pixel in the older coding.
        const char* flat = "80402081 80808082 00000000 80808081  40404081 01010103";
        const RgbImage plain = radianceFile("\n-Y 2 +X 4", flat);
        QVERIFY(plain.at(0, 0) == Rgb(1, 0.5F, 0.25F) && plain.at(1, 0) == Rgb::Constant(2));
        QVERIFY(plain.at(3, 1) == Rgb::Constant(0.5F));
        QVERIFY(radianceFile("EXPOSURE=4\n\n+Y 2 -X 4", flat).at(3, 1) == Rgb(0.25F, 0.125F, 0.0625F));

        const QByteArray runs = QByteArray("02020008 8880 028040 8620 8810 8881").repeated(4);
        const RgbImage coded = radianceFile("\n-Y 4 +X 8", runs.constData());
        QVERIFY(coded.at(1, 3) == Rgb(1, 0.5F, 0.125F) && coded.at(7, 0) == Rgb(1, 0.25F, 0.125F));
        VERIFY_REFUSED(radianceFile("\n-Y 4 +X 8", runs.chopped(2).constData()), "cut off");
        VERIFY_REFUSED(radianceFile("\n-Y 4 +X 8", "02020008 ff80"), "damaged");
    }

    void aCubeMapAgreesWithItsLatLongTwin() {
        SKIP_WITHOUT_SHARED()
        const RgbImage cube = readProbe(sharedPath("samples/exr/MultiResolution/WavyLinesCube.exr"), warnings_);
        const RgbImage map = readProbe(sharedPath("samples/exr/MultiResolution/WavyLinesLatLong.exr"), warnings_);
        QCOMPARE(cube.pixels.size(), map.pixels.size());
        // The pictures are thin lines, which the two sample differently, so blocks are compared.
        RgbImage blocks(map.width / 8, map.height / 8, Rgb::Zero());
        double sum = 0;
        for (int y = 0; y < map.height; ++y) {
            for (int x = 0; x < map.width; ++x) {
                blocks.at(x / 8, y / 8) += cube.at(x, y) - map.at(x, y);
                sum += map.at(x, y).norm();
            }
        }
        double difference = 0;
        for (const Rgb& block : blocks.pixels) {
            difference += block.norm();
        }
        QVERIFY2(difference < 0.06 * sum, qPrintable(QString::number(difference / sum)));
    }
};

PENUMBRA_TEST(ProbeFileTest)
#include "probe_file_test.moc"
