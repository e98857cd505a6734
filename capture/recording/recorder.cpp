#include "capture/recording/recorder.h"

#include "capture/devices/device_text.h"
#include "capture/recording/pose_table.h"
#include "core/frame_colour.h"
#include "core/io/files.h"

#include <QFile>

namespace penumbra {

/// The video and its table, of the shape of the first frame.
class Recorder::Files {
public:
    Files(const Path& file, const RigFrame& first, double framesPerSecond)
        : first_(first), raw_(first.frame->channels == 1 && extensionOf(file) == ".mkv"),
          video_(file, first.frame->width, first.frame->height, framesPerSecond,
                 raw_ ? std::optional(first.frame->type) : std::nullopt),
          tablePath_(PoseTable::fileBeside(file)), pending_(tablePath_), table_(toQString(pending_.path())),
          readUntil_(first.seconds - leadSeconds) {
        check(table_.open(QIODevice::WriteOnly));
        append(PoseTable::header());
    }

    [[nodiscard]] bool fits(const RigFrame& next) const {
        const Frame& shape = *first_.frame;
        return next.frame->width == shape.width && next.frame->height == shape.height &&
               next.frame->type == shape.type && next.bayer == first_.bayer;
    }

    /// Returns the time since the first frame.
    double add(const RigFrame& next) {
        video_.write(raw_ ? *next.frame : colourFrame(*next.frame, next.bayer));
        // Two frames that came in one burst must still be told apart.
        lastSeconds_ = std::max(next.seconds - first_.seconds, lastSeconds_ + 1e-5);
        append(PoseTable::frameRow(count_++, lastSeconds_, raw_ ? next.bayer : Bayer::None));
        return lastSeconds_;
    }

    [[nodiscard]] const VideoWriter& video() const { return video_; }

    void addReadingsOf(const LiveRig& rig) {
        for (const TimedReading& timed : rig.readingsAfter(readUntil_)) {
            append(PoseTable::readingRow(timed.seconds - first_.seconds, timed.reading));
            readUntil_ = timed.seconds;
        }
    }

    /// A tracker that was silent throughout had still said where it was.
    void finish(const LiveRig& rig) {
        addReadingsOf(rig);
        if (first_.reading && readUntil_ <= first_.seconds - leadSeconds) {
            append(PoseTable::readingRow(0, *first_.reading));
        }
        check(table_.flush());
        table_.close();
        video_.finish();
        pending_.commit();
    }

private:
    /// The first frame's pose lies before it by the delay.
    static constexpr double leadSeconds = 5;

    void append(const QByteArray& row) { check(table_.write(row) == row.size()); }

    void check(bool succeeded) const {
        if (!succeeded) {
            throw unwritableFile(tablePath_, table_.errorString());
        }
    }

    RigFrame first_;
    bool raw_;
    VideoWriter video_;
    Path tablePath_;
    PendingFile pending_;
    QFile table_;
    double readUntil_;
    double lastSeconds_ = -1;
    int count_ = 0;
};

Recorder::Recorder(std::shared_ptr<LiveRig> rig, Path file, double framesPerSecond, std::uintmax_t reserveBytes)
    : rig_(std::move(rig)), file_(std::move(file)), framesPerSecond_(framesPerSecond), reserveBytes_(reserveBytes),
      collector_([this](const std::stop_token& token) { collect(token); }), writer_([this] { write(); }) {}

Recorder::~Recorder() {
    stop();
}

void Recorder::stop() {
    collector_.request_stop();
}

Recorder::State Recorder::state() const {
    const std::scoped_lock lock(mutex_);
    return state_;
}

void Recorder::collect(const std::stop_token& stop) {
    constexpr std::size_t mostQueuedBytes = std::size_t{256} << 20U;
    // What the camera delivered before the recording began may be of any age.
    std::int64_t seen = rig_->status().frame.value_or(RigFrame()).number;
    while (!stop.stop_requested()) {
        if (std::optional<RigFrame> frame = rig_->newestFrame(seen, 0.05)) {
            const std::scoped_lock lock(mutex_);
            const bool room = queue_.size() * frame->frame->bytes.size() < mostQueuedBytes;
            state_.missed += static_cast<int>(frame->number - std::exchange(seen, frame->number)) - (room ? 1 : 0);
            if (room) {
                queue_.push_back(std::move(*frame));
                queued_.notify_one();
            }
        }
    }
    const std::scoped_lock lock(mutex_);
    collecting_ = false;
    queued_.notify_one();
}

std::optional<RigFrame> Recorder::nextFrame() {
    std::unique_lock lock(mutex_);
    queued_.wait(lock, [this] { return !queue_.empty() || !collecting_; });
    std::optional<RigFrame> frame;
    if (!queue_.empty()) {
        frame.emplace(std::move(queue_.front()));
        queue_.pop_front();
    }
    return frame;
}

void Recorder::write() {
    try {
        std::optional<Files> files;
        while (const std::optional<RigFrame> frame = nextFrame()) {
            if (!files) {
                files.emplace(file_, *frame, framesPerSecond_);
            } else if (!files->fits(*frame)) {
                fail({file_, DeviceText::tr("The camera's format changed, which ended the recording."),
                      DeviceText::tr("What came before it is kept.")});
                break;
            }
            files->addReadingsOf(*rig_);
            const double seconds = files->add(*frame);
            {
                const std::scoped_lock lock(mutex_);
                ++state_.written;
                state_.seconds = seconds;
            }
            if (const std::optional<Problem> full = files->video().lackOfRoom(reserveBytes_)) {
                fail(*full);
                break;
            }
        }
        if (!files) {
            throw InputError(file_, DeviceText::tr("Nothing was recorded, since the camera sent no picture."),
                             DeviceText::tr("Record while the camera is running."));
        }
        files->finish(*rig_);
    } catch (const InputError& error) {
        fail(error.problem());
    } catch (const std::exception& error) {
        fail(unwritableFile(file_, QString::fromUtf8(error.what())).problem());
    }
    const std::scoped_lock lock(mutex_);
    state_.ended = true;
}

void Recorder::fail(const Problem& problem) {
    stop();
    const std::scoped_lock lock(mutex_);
    state_.problem = problem;
}

} // namespace penumbra
