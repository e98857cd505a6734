#include "calibration/hdr/merge/bracket_sorting.h"
#include "calibration/hdr/merge/merge.h"
#include "calibration/hdr/merge/shot_settings.h"
#include "core/io/exr_file.h"
#include "core/io/picture_codec.h"
#include "projects/project_files.h"
#include "tests/core/fixtures.h"

#include <QDataStream>

namespace penumbra::test {

class HdrFilesTest : public QObject {
    Q_OBJECT

    Scratch scratch_;

    /// A TIFF of one grey pixel, with its directories `padding` bytes in: 1/250 s, f/5.6, ISO 400, held upright.
    static QByteArray taggedTiff(quint32 padding) {
        QByteArray bytes;
        QDataStream out(&bytes, QIODevice::WriteOnly);
        const quint32 first = 8 + padding;
        const quint32 exif = first + 2 + 8 * 12 + 4;
        const quint32 fractions = exif + 2 + 3 * 12 + 4;
        const auto directory = [&](std::initializer_list<std::array<quint32, 3>> entries) {
            out << static_cast<quint16>(entries.size());
            for (const auto& [tag, type, value] : entries) {
                out << static_cast<quint16>(tag) << static_cast<quint16>(type) << 1U
                    << (type == 3 ? value << 16U : value);
            }
            out << 0U;
        };
        out << 0x4D4D002AU << first;
        out.writeRawData(QByteArray(padding, '\x80').constData(), static_cast<int>(padding));
        directory({{256, 3, 1},
                   {257, 3, 1},
                   {258, 3, 8},
                   {262, 3, 1},
                   {273, 4, 8},
                   {274, 3, 6},
                   {279, 4, 1},
                   {0x8769, 4, exif}});
        directory({{0x829A, 5, fractions}, {0x829D, 5, fractions + 8}, {0x8827, 3, 400}});
        out << 1U << 250U << 56U << 10U;
        return bytes;
    }

    std::vector<BracketShot> tabled(const QByteArray& table, Warnings& warnings) {
        std::vector<BracketShot> shots{{scratch_ / "table/A.JPG"}, {scratch_ / "table/b.jpg", 9, 8, 100}};
        writeBytes(scratch_ / "table/Exposures.csv", table);
        hdr::applyExposureTables(shots, warnings);
        return shots;
    }

    static hdr::MergedBracket mergedSample(const char* folder, Warnings& warnings) {
        const std::vector<Bracket> brackets = hdr::findBrackets({sharedPath("samples") / folder}, warnings);
        return hdr::mergeBracket(brackets.size() == 1 ? brackets.front() : Bracket(), {}, warnings);
    }

private Q_SLOTS:
    void readsTagsFromEachFormat() {
        const QByteArray block = taggedTiff(2);
        const auto length = [](qsizetype size, int bytes) {
            return QByteArray::fromHex(QByteArray::number(size, 16).rightJustified(2 * bytes, '0'));
        };
        const QByteArray png = encodePng(QImage(1, 1, QImage::Format_Grayscale8))
                                   .insert(33, length(block.size(), 4) + "eXIf" + block + "crc!");
        const QByteArray jpeg = "\xFF\xD8\xFF\xE1" + length(block.size() + 8, 2) + QByteArray("Exif\0\0", 6) + block;
        for (const Path& file : {scratch_.write("a.tif", taggedTiff(100000)), scratch_.write("a.png", png),
                                 scratch_.write("a.jpg", jpeg)}) {
            const PhotographTags tags = readPhotographTags(file);
            QVERIFY2(std::abs(tags.seconds - 0.004) < 1e-8 && std::abs(tags.fNumber - 5.6) < 1e-5, file.c_str());
            QVERIFY(tags.iso == 400 && tags.quarterTurns == 1);
        }
        Dice dice;
        for (int trial = 0; trial < 200; ++trial) {
            QByteArray damaged = trial % 2 == 0 ? jpeg : block;
            damaged[dice.below(static_cast<int>(damaged.size()))] = static_cast<char>(dice.below(256));
            const double seconds = readPhotographTags(scratch_.write("damaged.jpg", damaged)).seconds;
            QVERIFY(seconds >= 0 && std::isfinite(seconds));
        }
    }

    void readsTablesAsPeopleWriteThem() {
        for (const char* table :
             {"file,seconds\nA.JPG,0.004\nb.jpg,2\n", "Shutter;File Name\r\n1/250 s;a.jpg\r\n2\";D:\\card\\B.JPG\r\n",
              "file;time (ms)\nA;4,0\nb;2000\n", "file,seconds\nA.JPG,4 ms\nb.jpg,2s\nb.jpg,2\n"}) {
            Warnings warnings;
            const std::vector<BracketShot> shots = tabled(table, warnings);
            QVERIFY2(qFuzzyCompare(shots[0].seconds, 0.004) && shots[1].seconds == 2 && shots[1].fNumber == 8, table);
            QVERIFY(warnings.empty());
        }
        Warnings warnings;
        QCOMPARE(tabled("file,seconds,aperture,iso\nA.JPG,1,f/4,200\nc.jpg,1,4,100\n", warnings)[0].fNumber, 4);
        QVERIFY(mentions(warnings, "c.jpg"));
        VERIFY_REFUSED(tabled("file,seconds\nA.JPG,0\n", warnings), "Line 2");
        VERIFY_REFUSED(tabled("file,seconds\nA.JPG,1\nA.JPG,2\n", warnings), "Line 3");
        VERIFY_REFUSED(tabled("file,seconds\nA.JPG,fast\n", warnings), "fast");
    }

    void countsApertureIsoAndMarkedTimes() {
        const std::vector<double> amounts =
            hdr::nominalExposures({{{}, 1.0 / 30, 8, 100}, {{}, 0.5, 4, 200}, {{}, 1.0 / 1000, 8, 0}});
        QCOMPARE(amounts[0], 1.0 / 32 / 64);
        QCOMPARE(amounts[1], 0.5 * 2 / 16);
        QCOMPARE(hdr::nominalExposures({{{}, 1.0 / 30}, {{}, 0.011}}), std::vector({1.0 / 30, 0.011}));
        for (const double seconds : {13.0, 0.8, 0.25, 1.0 / 6, 1.0 / 320, 1.0 / 32768}) {
            QCOMPARE(*hdr::parseSeconds(hdr::secondsText(seconds)), seconds);
        }
    }

    void writesFloatsWhereHalfWouldOverflow() {
        for (const float value : {0.37F, 3e5F, 2e-7F}) {
            Warnings warnings;
            writeCompactExr(scratch_ / "value.exr", RgbImage(8, 4, Rgb::Constant(value)));
            QVERIFY(std::abs(readExr(scratch_ / "value.exr", warnings).image.at(3, 2).y() / value - 1) < 5e-4);
        }
    }

    void theSessionIsSavedWithoutItsPhotographs() {
        const Path photograph = scratch_.write("card/a.jpg", "stays here");
        Project project;
        project.probeSession =
            Record(ProbeSession{.source = ProbeSource::DualFisheye,
                                .brackets = {{{{photograph, 0.5, 8, 200, false}}, {{photograph}}, 10, {{{3, 4}, 5}}}},
                                .align = false,
                                .response = {Vec3d::Zero(), Vec3d(1, 2, 3)},
                                .projection = FisheyeProjection::Calibrated,
                                .lens = {.fx = 321, .model = LensModel::Fisheye},
                                .fieldDeg = 185,
                                .vignetting = Vec2d(0.1, -0.5),
                                .width = 512,
                                .patches = {{}},
                                .greyCard = ProbeGreyCard(),
                                .sightings = {{"Door", {1, 2, 3}}},
                                .placement = {{4, 5, 6}, 7, 8, 9},
                                .turned = true,
                                .gain = Vec3d(1, 2, 3),
                                .solvedAt = "2025-06-10T11:00:00+02:00",
                                .grade = 1});
        Warnings warnings;
        saveProject(project, scratch_ / "project", warnings);
        QVERIFY(openProject(scratch_ / "project", warnings).project.probeSession == project.probeSession);
    }

    void findsThePublishedCircleOfARealFisheye() {
        SKIP_WITHOUT_SHARED();
        // Three of the nine, for time's sake.
        const Path folder = sharedPath("samples/brackets/fisheye-office");
        Warnings warnings;
        const auto brackets =
            hdr::findBrackets({folder / "IMG_6961.JPG", folder / "IMG_6963.JPG", folder / "IMG_6965.JPG"}, warnings);
        const ImageCircle circle =
            *hdr::mergeBracket(brackets.at(0), {.align = false, .removeGhosts = false}, warnings).circle;
        QVERIFY((circle.centre - Vec2d(2825, 1864)).norm() < 20 && std::abs(2 * circle.radius / 3612 - 1) < 0.02);
    }

    void mergesRealBracketsAndRaw() {
        SKIP_WITHOUT_SHARED();
        Warnings warnings;
        const hdr::MergedBracket ghost = mergedSample("brackets/ghost", warnings);
        QVERIFY(!ghost.circle && ghost.ghostShare > 0.01 && ghost.ghostShare < 0.15);
        const hdr::MergedBracket lamp = mergedSample("brackets/lamp", warnings);
        QVERIFY(!lamp.circle && lamp.ghostShare < 0.1 && warnings.empty());
        // This camera's black is purple, and must not show in the dark wall.
        for (const Rgb& pixel : hdr::shrunk(hdr::cropped(lamp.map.radiance, 440, 0, 200, 140), 4).pixels) {
            QVERIFY(pixel.y() > 0.25F * pixel.maxCoeff());
        }
        QVERIFY(mergedSample("raw", warnings).map.width() > 1000 && mentions(warnings, "only one exposure"));
        const QByteArray raw = readBytes(sharedPath("samples/raw/colorchart.dng"));
        VERIFY_REFUSED(readPhotograph(scratch_.write("cut.dng", raw.left(raw.size() / 2)), {}), "cut.dng");
    }

    void takesNoOtherUnitForSeconds() {
        Warnings warnings;
        QCOMPARE(tabled("file,time (msec)\nA.JPG,4\n", warnings)[0].seconds, 0.004);
        VERIFY_REFUSED(tabled("file,shutter (1/s)\nA.JPG,250\n", warnings), "1/s");
    }
};

PENUMBRA_TEST(HdrFilesTest)

} // namespace penumbra::test

#include "hdr_files_test.moc"
