#include "capture/frame_source.h"
#include "core/io/picture_file.h"
#include "core/io/video_writer.h"
#include "tests/core/fixtures.h"

using namespace penumbra;
using namespace penumbra::test;

namespace {

Frame flat(int level) {
    Frame frame(8, 6, 4, SampleType::U8);
    std::ranges::fill(frame.bytes, level);
    makeOpaque(frame);
    return frame;
}

} // namespace

class FrameSourceTest : public QObject {
    Q_OBJECT
    Scratch scratch_;
    Warnings warnings_;
    const Camera camera_{{8, 6}};
    const Pose pose_ = Pose::Identity();
    Video sequence_{.framesPerSecond = 30000.0 / 1001};

private Q_SLOTS:
    void initTestCase() {
        VideoWriter writer(scratch_ / "a.mkv", 8, 6, sequence_.framesPerSecond);
        for (int level = 0; level < 7; ++level) {
            sequence_.frames.push_back({scratch_ / (std::to_string(level) + ".png")});
            writePicture(sequence_.frames.back().file, flat(level));
            writer.write(flat(level));
        }
        writer.finish();
    }

    void aStillIsReadOnce() {
        const auto source = openFrameSource({scratch_ / "3.png"}, camera_, warnings_);
        QVERIFY(source->kind() == FrameSource::Kind::Still && source->frameCount() == 1);
        QVERIFY(*source->frameAt(0, pose_) == flat(3));
        QVERIFY(source->frameAt(0, pose_) == source->frameAt(100, pose_));
    }

    void footageShowsEachFrameAtItsTimeAndLoops() {
        for (const Video& video : {sequence_, Video{scratch_ / "a.mkv"}}) {
            const auto source = openFrameSource(video, camera_, warnings_);
            QCOMPARE(source->frameCount(), 7);
            for (int number = -7; number < 60; ++number) {
                QVERIFY(*source->frameAt(number / source->framesPerSecond(), pose_) == flat((number + 7) % 7));
            }
        }
    }

    void badVideoIsRefusedOnOpening() {
        for (const Video& video : {sequence_, Video{scratch_ / "a.mkv"}, Video{scratch_ / "0.png"}}) {
            VERIFY_REFUSED(openFrameSource(video, {}, warnings_), "8 x 6 pixels, but the camera's is 1024 x 768");
        }
        Video gappy = sequence_;
        gappy.frames[5].file = scratch_ / "gone.png";
        VERIFY_REFUSED(openFrameSource(gappy, camera_, warnings_), "gone.png");
        VERIFY_REFUSED(openFrameSource({}, camera_, warnings_), "no video");
    }
};

PENUMBRA_TEST(FrameSourceTest)
#include "frame_source_test.moc"
