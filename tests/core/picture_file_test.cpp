#include "core/io/picture_file.h"
#include "tests/core/fixtures.h"

#include <QtGui/QImage>

#include <cstring>

using namespace penumbra;
using namespace penumbra::test;

namespace {

Frame randomPicture(int channels, SampleType type) {
    Frame frame(37, 21, channels, type);
    Dice dice;
    std::ranges::generate(frame.bytes, [&] { return dice.below(256); });
    if (channels == 4) {
        makeOpaque(frame);
    }
    return frame;
}

Vec4 pixelOf(const Frame& frame, int x, int y) {
    return Eigen::Map<const Vec4>(reinterpret_cast<const float*>(&frame.bytes[y * frame.rowBytes()]) + 4 * x);
}

Frame sampleExr(const Path& name) {
    Warnings warnings;
    return readPicture(sharedPath("samples/exr") / name, false, warnings);
}

} // namespace

class PictureFileTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

private Q_SLOTS:
    void pngKeepsEveryBit() {
        for (const SampleType type : {SampleType::U8, SampleType::U16}) {
            for (const int channels : {1, 4}) {
                const Frame picture = randomPicture(channels, type);
                writePicture(scratch_ / "new/folder/a.PNG", picture);
                QVERIFY(readPicture(scratch_ / "new/folder/a.PNG", channels == 1, warnings_) == picture);
            }
        }
    }

    void exrKeepsWhatAHalfCannotHold() {
        Frame picture(1, 1, 4, SampleType::F32);
        const Vec4 colour(1e7F, 1.0000001F, -3e-9F, 1);
        std::memcpy(picture.bytes.data(), colour.data(), sizeof(colour));
        writePicture(scratch_ / "a.exr", picture);
        QVERIFY(readPicture(scratch_ / "a.exr", false, warnings_) == picture);
    }

    void greyAndTransparentPicturesBecomeOpaqueColour() {
        QVERIFY(readPicture(scratch_.write("grey.pgm", "P5 1 1 255 \x7b"), false, warnings_).bytes ==
                (std::vector<std::uint8_t>{123, 123, 123, 255}));
        QImage clear(1, 1, QImage::Format_ARGB32);
        clear.fill(QColor(10, 20, 30, 5));
        QVERIFY(clear.save(toQString(scratch_ / "clear.png")));
        QVERIFY(readPicture(scratch_ / "clear.png", false, warnings_).bytes ==
                (std::vector<std::uint8_t>{10, 20, 30, 255}));
    }

    void aColourPictureIsNoMosaic() {
        writePicture(scratch_ / "colour.png", randomPicture(4, SampleType::U8));
        VERIFY_REFUSED(readPicture(scratch_ / "colour.png", true, warnings_), "Bayer");
    }

    void everyCutIsNoticed() {
        const Frame picture = randomPicture(4, SampleType::U8);
        const QImage image(picture.bytes.data(), picture.width, picture.height, QImage::Format_RGBX8888);
        for (const char* name : {"whole.png", "whole.JPG"}) {
            QVERIFY(image.save(toQString(scratch_ / name)));
            QCOMPARE(readPicture(scratch_ / name, false, warnings_).width, picture.width);
            const QByteArray bytes = readBytes(scratch_ / name);
            for (qsizetype length = 0; length < bytes.size() - 4; length += 97) {
                VERIFY_REFUSED(readPicture(scratch_.write("cut", bytes.left(length)), false, warnings_), "cut: ");
            }
        }
    }

    void badFilesAreNamedWithTheirCause() {
        VERIFY_REFUSED(readPicture(scratch_ / "none.png", false, warnings_), "none.png: The file does not exist");
        VERIFY_REFUSED(readPicture(scratch_.write("text.png", "hello"), false, warnings_), "not a picture");
        VERIFY_REFUSED(readPicture(scratch_ / "", false, warnings_), "folder");
        VERIFY_REFUSED(readPicture(scratch_.write("huge.pgm", "P5 30000 30000 255 "), false, warnings_), "too large");
        VERIFY_REFUSED(writePicture(scratch_ / "text.png/a.png", randomPicture(4, SampleType::U8)), "cannot be made");
        VERIFY_REFUSED(writePicture(scratch_ / "a.gif", randomPicture(4, SampleType::U8)), ".png");
    }

    void otherPrimariesGiveTheSameColours() {
        SKIP_WITHOUT_SHARED()
        const Frame rec709 = sampleExr("Chromaticities/Rec709_YC.exr");
        const Frame xyz = sampleExr("Chromaticities/XYZ_YC.exr");
        Vec4 difference = Vec4::Zero();
        Vec4 sum = Vec4::Zero();
        for (int x = 0; x < xyz.width; ++x) {
            difference += (pixelOf(xyz, x, 200) - pixelOf(rec709, x, 200)).cwiseAbs();
            sum += pixelOf(rec709, x, 200);
        }
        QVERIFY((difference.array() < 0.05F * sum.array()).all());
    }

    void theDisplayWindowIsThePicture() {
        SKIP_WITHOUT_SHARED()
        const Frame whole = sampleExr("DisplayWindow/t01.exr");
        const Frame cropped = sampleExr("DisplayWindow/t05.exr"); // its display window starts at (30, 20)
        QCOMPARE(cropped.width, 340);
        for (int y = 0; y < cropped.height; ++y) {
            QVERIFY(pixelOf(cropped, y, y) == pixelOf(whole, y + 30, y + 20));
        }
    }

    void everySampleExrOpens() {
        SKIP_WITHOUT_SHARED()
        for (const auto& entry : std::filesystem::recursive_directory_iterator(sharedPath("samples/exr"))) {
            QVERIFY(entry.path().extension() != ".exr" || sampleExr(entry.path()).width > 0);
        }
    }
};

PENUMBRA_TEST(PictureFileTest)
#include "picture_file_test.moc"
