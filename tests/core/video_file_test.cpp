#include "core/io/video_reader.h"
#include "core/io/video_writer.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

namespace {

QByteArray bytesOf(const Frame& frame) {
    return {reinterpret_cast<const char*>(frame.bytes.data()), std::ssize(frame.bytes)};
}

QByteArray decodedByFfmpeg(const Path& file, const char* pixelFormat) {
    return runFfmpeg(
        {"-i", toQString(file), "-fps_mode", "passthrough", "-f", "rawvideo", "-pix_fmt", pixelFormat, "-"});
}

} // namespace

class VideoFileTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;

    /// Forty frames, no two alike.
    Path film(const QString& name, const QString& options) {
        Path file = scratch_.write(toPath(name), "replaced");
        runFfmpeg(QString("-f lavfi -i testsrc2=size=96x64:rate=25:duration=1.6 " + options).split(' ')
                  << toQString(file));
        return file;
    }

    static void addKinds() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("options");
        QTest::newRow("H.264 with reordering") << "a.mp4" << "-c:v libx264 -bf 3 -g 12 -movflags +faststart";
        QTest::newRow("open groups, Rec. 709")
            << "a.mkv" << "-c:v libx264 -x264-params open-gop=1:keyint=10 -colorspace bt709";
        QTest::newRow("with longer sound")
            << "b.mkv" << "-f lavfi -i sine=duration=2 -c:v ffv1 -pix_fmt bgr0 -c:a flac";
        QTest::newRow("Motion JPEG") << "a.avi" << "-c:v mjpeg";
        QTest::newRow("no time stamps") << "b.avi" << "-c:v libx264 -bf 2 -g 12";
    }

private Q_SLOTS:
    void init() { warnings_.clear(); }

    void anyOrderGivesTheFramesThatFfmpegShows_data() {
        addKinds();
        QTest::newRow("transport stream") << "a.ts" << "-c:v libx264 -g 8";
    }
    void anyOrderGivesTheFramesThatFfmpegShows() {
        SKIP_WITHOUT_FFMPEG()
        QFETCH(QString, name);
        QFETCH(QString, options);
        const Path file = film(name, options);
        const QByteArray truth = decodedByFfmpeg(file, "rgba");
        VideoReader reader(file, false, warnings_);
        QCOMPARE(reader.frameCount(), 40);
        QCOMPARE(reader.framesPerSecond(), 25.0);
        Dice dice;
        for (int step = 0; step < 80; ++step) {
            const int number = step < 40 ? step : dice.below(40);
            const QByteArray frame = bytesOf(reader.read(number));
            QVERIFY2(frame == truth.mid(number * frame.size(), frame.size()), qPrintable(QString::number(number)));
        }
        QVERIFY(warnings_.empty());
    }

    void aCutOffFileGivesItsWholeFramesAndAWarning_data() { addKinds(); }
    void aCutOffFileGivesItsWholeFramesAndAWarning() {
        SKIP_WITHOUT_FFMPEG()
        QFETCH(QString, name);
        QFETCH(QString, options);
        const Path file = film(name, options);
        const QByteArray truth = decodedByFfmpeg(file, "rgba");
        const QByteArray bytes = readBytes(file);
        writeBytes(file, bytes.left(bytes.size() * 2 / 3));
        VideoReader reader(file, false, warnings_);
        QVERIFY(mentions(warnings_, "cut off"));
        QVERIFY(reader.frameCount() < 40);
        const QByteArray last = bytesOf(reader.read(reader.frameCount() - 1));
        QVERIFY(last == truth.mid((reader.frameCount() - 1) * last.size(), last.size()));
    }

    void greyVideoIsAMosaic() {
        SKIP_WITHOUT_FFMPEG()
        for (const char* format : {"gray", "gray16le"}) {
            const Path file = film("grey.mkv", QString("-c:v ffv1 -pix_fmt ") + format);
            QVERIFY(decodedByFfmpeg(file, format).endsWith(bytesOf(VideoReader(file, true, warnings_).read(39))));
        }
        VERIFY_REFUSED(VideoReader(film("colour.mp4", "-crf 10"), true, warnings_).read(0), "Bayer");
    }

    void mkvKeepsEveryBitAtAnySize() {
        Dice dice;
        for (const auto& [width, height] : {std::pair(3, 3), std::pair(101, 67)}) {
            std::vector<Frame> frames(5, Frame(width, height, 4, SampleType::U8));
            VideoWriter writer(scratch_ / "out/a.mkv", width, height, 30000.0 / 1001);
            for (Frame& frame : frames) {
                std::ranges::generate(frame.bytes,
                                      [&, i = 0]() mutable { return ++i % 4 == 0 ? 255 : dice.below(256); });
                writer.write(frame);
            }
            writer.finish();
            VideoReader reader(scratch_ / "out/a.mkv", false, warnings_);
            QCOMPARE(reader.frameCount(), 5);
            QVERIFY(std::abs(reader.framesPerSecond() - 29.97) < 0.001);
            QVERIFY(reader.read(4) == frames[4] && reader.read(0) == frames[0]);
        }
        QVERIFY(warnings_.empty());
    }

    void mp4KeepsItsColours() {
        SKIP_WITHOUT_FFMPEG()
        constexpr Rgba8 colour{220, 40, 90, 255};
        for (const int side : {64, 65}) {
            Frame frame(side, side, 4, SampleType::U8);
            std::ranges::generate(frame.bytes, [&, i = 0]() mutable { return colour[i++ % 4]; });
            VideoWriter writer(scratch_ / "out.mp4", side, side, 24);
            for (int number = 0; number < 7; ++number) {
                writer.write(frame);
            }
            writer.finish();
            const QByteArray shown = decodedByFfmpeg(scratch_ / "out.mp4", "rgba");
            QCOMPARE(shown.size(), 7 * std::ssize(frame.bytes));
            for (int channel = 0; channel < 3; ++channel) {
                QVERIFY(std::abs(static_cast<std::uint8_t>(shown[channel]) - colour[channel]) <= 3);
            }
            QCOMPARE(VideoReader(scratch_ / "out.mp4", false, warnings_).frameCount(), 7);
        }
    }

    void anUnfinishedVideoLeavesNothing() {
        VideoWriter(scratch_ / "left/a.mp4", 16, 16, 30).write(Frame(16, 16, 4, SampleType::U8));
        QVERIFY(std::filesystem::is_empty(scratch_ / "left"));
    }

    void whatIsNoVideoIsRefused() {
        VERIFY_REFUSED(VideoReader(scratch_.write("text.mp4", "hello"), false, warnings_), "text.mp4");
        VERIFY_REFUSED(VideoWriter(scratch_ / "a.wmv", 16, 16, 30), ".mkv");
    }
};

PENUMBRA_TEST(VideoFileTest)
#include "video_file_test.moc"
