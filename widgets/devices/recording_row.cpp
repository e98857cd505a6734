#include "widgets/devices/recording_row.h"

#include "widgets/forms/file_chooser.h"
#include "widgets/forms/wrapped_text.h"
#include "widgets/window/commands.h"

#include <QDateTime>
#include <QMessageBox>
#include <QToolButton>
#include <QVBoxLayout>

namespace penumbra {

RecordingRow::RecordingRow(Document& document, DeviceWatch& watch, QWidget* parent)
    : QWidget(parent), document_(document), watch_(watch),
      command_(penumbra::command(this, "record", {}, Qt::CTRL | Qt::Key_R, [this] { toggle(); })),
      note_(new WrappedText) {
    auto* button = new QToolButton;
    button->setObjectName("recordButton");
    button->setDefaultAction(command_);
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    note_->setObjectName("recordingNote");
    note_->hide();
    auto* rows = new QVBoxLayout(this);
    rows->setContentsMargins({});
    rows->addWidget(button);
    rows->addWidget(note_);
    ticking_.setInterval(250);
    connect(&ticking_, &QTimer::timeout, this, &RecordingRow::showState);
    connect(&watch, &DeviceWatch::looked, this, &RecordingRow::showState);
    showState();
}

void RecordingRow::toggle() {
    if (recorder_) {
        recorder_->stop();
        return;
    }
    const Path file = FileChooser::save(this, tr("Record Video and Poses"), FileKind::VideoOutput,
                                        tr("take-%1").arg(QDateTime::currentDateTime().toString("yyyyMMdd-HHmmss")));
    if (const std::shared_ptr<LiveRig> rig = rigOf(watch_.live()); rig && !file.empty()) {
        recorder_ = std::make_unique<Recorder>(rig, file, document_.project().video.framesPerSecond);
        ticking_.start();
        showState();
    }
}

void RecordingRow::showState() {
    const Record<CameraDevice>& device = document_.project().video.device;
    const bool recordable =
        watch_.live().status().loaded.rig && device && device->kind != CameraDevice::Kind::Recording;
    if (recorder_ && !recordable) {
        recorder_->stop();
    }
    if (recorder_) {
        const Recorder::State state = recorder_->state();
        const QString words = tr("Recording: %L1 s, %L2 frames, %L3 missed")
                                  .arg(state.seconds, 0, 'f', 0)
                                  .arg(state.written)
                                  .arg(state.missed);
        note_->display(words);
        note_->show();
        Q_EMIT progressed(state.ended ? QString() : words);
        if (state.ended) {
            conclude(state);
        }
    }
    command_->setText(recorder_ ? tr("Stop Re&cording") : tr("Re&cord Video and Poses…"));
    command_->setIconText(recorder_ ? tr("Stop Recording") : tr("Record Video and Poses…"));
    command_->setEnabled(recorder_ || recordable);
}

void RecordingRow::conclude(const Recorder::State& state) {
    const Path file = std::exchange(recorder_, nullptr)->file();
    ticking_.stop();
    if (state.problem) {
        note_->display(state.problem->cause);
        QMessageBox::warning(this, tr("Record Video and Poses"), state.problem->text());
        return;
    }
    note_->display(tr("%L1 frames are in %2; %L3 were missed.")
                       .arg(state.written)
                       .arg(toQString(file.filename()))
                       .arg(state.missed));
}

} // namespace penumbra
