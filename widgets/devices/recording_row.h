#pragma once

#include "capture/recording/recorder.h"
#include "widgets/devices/device_watch.h"
#include "widgets/document/document.h"

#include <QTimer>
#include <QWidget>

namespace penumbra {

class WrappedText;

/// Starts and stops a recording of the devices, and says how it is going.
class RecordingRow : public QWidget {
    Q_OBJECT

public:
    RecordingRow(Document& document, DeviceWatch& watch, QWidget* parent = nullptr);

    [[nodiscard]] QAction* command() const { return command_; }

Q_SIGNALS:
    /// A few words while it records, and none afterwards.
    void progressed(const QString& words);

private:
    void toggle();
    void showState();
    void conclude(const Recorder::State& state);

    Document& document_;
    DeviceWatch& watch_;
    QAction* command_;
    WrappedText* note_;
    QTimer ticking_;
    std::unique_ptr<Recorder> recorder_;
};

} // namespace penumbra
