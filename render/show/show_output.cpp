#include "render/show/show_output.h"

#include "capture/devices/device_clock.h"
#include "core/io/picture_file.h"

#include <QDateTime>
#include <QStandardPaths>

namespace penumbra {

ShowOutput::ShowOutput(ShowLog& log) : log_(log) {
    collecting_.setInterval(200);
    connect(&collecting_, &QTimer::timeout, this, &ShowOutput::collect);
}

ShowOutput::~ShowOutput() {
    stopRecording();
    while (busy()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
        collect();
    }
}

Path ShowOutput::defaultFolder() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::PicturesLocation)) / "Penumbra";
}

/// A file that is still being written does not exist yet, hence the count.
Path ShowOutput::newFile(const char* extension) {
    const QString stamp = QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss");
    filesOfStamp_ = std::exchange(lastStamp_, stamp) == stamp ? filesOfStamp_ : 0;
    Path file;
    std::error_code unreadable;
    do {
        const QString count = ++filesOfStamp_ > 1 ? '-' + QString::number(filesOfStamp_) : QString();
        file = folder_ / toPath("show-" + stamp + count + extension);
    } while (std::filesystem::exists(file, unreadable));
    return file;
}

void ShowOutput::takeScreenshot(std::shared_ptr<const Frame> picture) {
    constexpr std::size_t mostAtOnce = 8;
    if (!picture || screenshots_.size() >= mostAtOnce) {
        log_.write(picture ? tr("No screenshot: the earlier ones are still being written.")
                           : tr("No screenshot: there is no picture yet."));
        return;
    }
    screenshots_.push_back(std::async(std::launch::async, [shot = std::move(picture), file = newFile(".png")] {
        try {
            writePicture(file, *shot);
            return tr("The screenshot is in %1.").arg(toQString(file));
        } catch (const std::exception& error) {
            return tr("No screenshot: %1").arg(QString::fromUtf8(error.what()));
        }
    }));
    collecting_.start();
}

void ShowOutput::startRecording(std::shared_ptr<const Frame> first, double framesPerSecond) {
    if (!first) {
        log_.write(tr("No recording: there is no picture yet."));
    } else if (!recorder_) {
        recorder_ = std::make_unique<ShowRecorder>(newFile(".mp4"), framesPerSecond, std::move(first), deviceSeconds());
        collecting_.start();
        log_.write(tr("Recording to %1.").arg(toQString(recorder_->file())));
    }
}

void ShowOutput::record(std::shared_ptr<const Frame> picture) {
    if (recorder_ && picture) {
        recorder_->add(std::move(picture), deviceSeconds());
    }
}

void ShowOutput::stopRecording() {
    if (recorder_) {
        recorder_->stop(deviceSeconds());
        closing_.push_back(std::move(recorder_));
    }
}

void ShowOutput::collect() {
    if (recorder_ && recorder_->state().ended) {
        stopRecording();
    }
    closing_.remove_if([this](const std::unique_ptr<ShowRecorder>& closed) {
        const ShowRecorder::State state = closed->state();
        if (state.problem) {
            log_.write(tr("The recording failed: %1").arg(state.problem->text()));
        } else if (state.ended) {
            log_.write(
                tr("The recording is in %1: %2 frames, and %3 that the encoder had no time for.")
                    .arg(toQString(closed->file()), QString::number(state.written), QString::number(state.missed)));
        }
        return state.ended;
    });
    while (!screenshots_.empty() &&
           screenshots_.front().wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        log_.write(screenshots_.front().get());
        screenshots_.pop_front();
    }
    if (!busy()) {
        collecting_.stop();
    }
}

} // namespace penumbra
