#include "capture/footage.h"

namespace penumbra {

std::int64_t frameNumberAt(double seconds, double framesPerSecond) {
    // The margin keeps k / rate from rounding down into frame k - 1.
    const double number = std::floor(seconds * framesPerSecond + 1e-4);
    return std::abs(number) < 1e15 ? static_cast<std::int64_t>(number) : 0;
}

int loopedFrameAt(double seconds, double framesPerSecond, int frameCount) {
    return static_cast<int>((frameNumberAt(seconds, framesPerSecond) % frameCount + frameCount) % frameCount);
}

Footage::Footage(Kind kind, int frameCount, double framesPerSecond, Reader read)
    : kind_(kind), frameCount_(frameCount), framesPerSecond_(framesPerSecond), read_(std::move(read)) {}

std::shared_ptr<const Frame> Footage::frameAt(double seconds, const Pose& /*cameraFromWorld*/) {
    const int index = loopedFrameAt(seconds, framesPerSecond_, frameCount_);
    if (index != shownIndex_) {
        show(index, read_(index));
    }
    return shown_;
}

void Footage::show(int index, Frame frame) {
    shown_ = std::make_shared<const Frame>(std::move(frame));
    shownIndex_ = index;
}

} // namespace penumbra
