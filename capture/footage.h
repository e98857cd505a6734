#pragma once

#include "capture/frame_source.h"

#include <QCoreApplication>

namespace penumbra {

/// The translation context of messages about video sources.
struct CaptureText {
    Q_DECLARE_TR_FUNCTIONS(CaptureText)
};

/// Numbered frames that were filmed beforehand. The frame on show is read once, however often it is asked for.
class Footage : public FrameSource {
public:
    using Reader = std::function<Frame(int index)>;

    Footage(Kind kind, int frameCount, double framesPerSecond, Reader read);

    [[nodiscard]] Kind kind() const override { return kind_; }
    [[nodiscard]] double framesPerSecond() const override { return framesPerSecond_; }
    [[nodiscard]] int frameCount() const override { return frameCount_; }
    std::shared_ptr<const Frame> frameAt(double seconds, const Pose& cameraFromWorld) override;

    /// Makes a frame the one on show.
    void show(int index, Frame frame);

private:
    Kind kind_;
    int frameCount_;
    double framesPerSecond_;
    Reader read_;
    int shownIndex_ = -1;
    std::shared_ptr<const Frame> shown_;
};

/// The number of the frame on show at a time, counting from the one at time 0.
std::int64_t frameNumberAt(double seconds, double framesPerSecond);

/// The same for footage that starts again after its end.
int loopedFrameAt(double seconds, double framesPerSecond, int frameCount);

} // namespace penumbra
