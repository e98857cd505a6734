#include "render/show/show_recorder.h"

#include "capture/devices/device_clock.h"
#include "core/io/files.h"

#include <unistd.h>

#include <cmath>

namespace penumbra {

ShowRecorder::ShowRecorder(Path file, double framesPerSecond, std::shared_ptr<const Frame> first, double seconds,
                           std::uintmax_t reserveBytes)
    : file_(std::move(file)), framesPerSecond_(framesPerSecond), beganSeconds_(seconds), reserveBytes_(reserveBytes),
      width_(first->width), height_(first->height), queue_{{0, std::move(first)}}, writer_([this] { write(); }) {}

ShowRecorder::~ShowRecorder() {
    stop(deviceSeconds());
}

std::int64_t ShowRecorder::slotAt(double seconds) const {
    return static_cast<std::int64_t>(std::floor((seconds - beganSeconds_) * framesPerSecond_));
}

void ShowRecorder::add(std::shared_ptr<const Frame> picture, double seconds) {
    constexpr std::size_t mostQueuedBytes = std::size_t{256} << 20U;
    const std::scoped_lock lock(mutex_);
    if (lastSlot_ || picture->width != width_ || picture->height != height_) {
        return;
    }
    const std::int64_t slot = slotAt(seconds) + 1;
    if (queue_.back().slot == slot || queue_.size() * picture->bytes.size() > mostQueuedBytes) {
        queue_.back().picture = std::move(picture);
    } else {
        queue_.push_back({slot, std::move(picture)});
    }
}

void ShowRecorder::stop(double seconds) {
    const std::scoped_lock lock(mutex_);
    lastSlot_ = lastSlot_.value_or(std::max<std::int64_t>(slotAt(seconds), 0));
    stopped_.notify_one();
}

ShowRecorder::State ShowRecorder::state() const {
    const std::scoped_lock lock(mutex_);
    return state_;
}

std::optional<ShowRecorder::Entry> ShowRecorder::nextFrame(std::int64_t wanted) {
    constexpr double longestLagSeconds = 2;
    std::unique_lock lock(mutex_);
    const double untilDue = beganSeconds_ + static_cast<double>(wanted) / framesPerSecond_ - deviceSeconds();
    stopped_.wait_for(lock, std::chrono::duration<double>(untilDue), [this] { return lastSlot_.has_value(); });
    if (lastSlot_ && wanted > *lastSlot_) {
        return std::nullopt;
    }
    std::int64_t slot = std::max(wanted, slotAt(deviceSeconds() - longestLagSeconds));
    slot = std::min(slot, lastSlot_.value_or(slot));
    while (queue_.size() > 1 && queue_[1].slot <= slot) {
        queue_.pop_front();
    }
    state_.missed += slot - wanted;
    ++state_.written;
    return Entry{slot, queue_.front().picture};
}

void ShowRecorder::write() {
    // On Linux this lowers only this thread and the encoder's, which it starts, so that the show comes first.
    [[maybe_unused]] const int niceness = nice(5);
    std::optional<Problem> problem;
    try {
        VideoWriter video(file_, width_, height_, framesPerSecond_);
        std::int64_t wanted = 0;
        while (const std::optional<Entry> frame = nextFrame(wanted)) {
            video.skip(frame->slot - wanted);
            video.write(*frame->picture);
            wanted = frame->slot + 1;
            problem = video.lackOfRoom(reserveBytes_);
            if (problem) {
                break;
            }
        }
        video.finish();
    } catch (const InputError& error) {
        problem = error.problem();
    } catch (const std::exception& error) {
        problem = unwritableFile(file_, QString::fromUtf8(error.what())).problem();
    }
    const std::scoped_lock lock(mutex_);
    lastSlot_ = lastSlot_.value_or(0);
    state_.problem = problem;
    state_.ended = true;
}

} // namespace penumbra
