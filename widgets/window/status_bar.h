#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QStatusBar>
#include <QTimer>

class QLabel;
class QProgressBar;

namespace penumbra {

/// Messages, the progress of loading, and the frame time.
class StatusBar : public QStatusBar {
    Q_OBJECT

public:
    StatusBar(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// Shows a message for a few seconds.
    void tell(const QString& message);

    /// What is wrong with the devices, and how a recording is going. Each stays until it is replaced.
    void showDevices(const QString& trouble);
    void showRecording(const QString& words);

private:
    void showLoading();
    void recordFrame();
    void showFrameTime();

    Document& document_;
    LiveLoop& live_;
    QLabel* step_;
    QProgressBar* progress_;
    QLabel* devices_;
    QLabel* recording_;
    QLabel* governor_;
    QLabel* frameTime_;
    QTimer loadingIsSlow_;
    QTimer frameTimeDue_;
    std::vector<double> frameMs_;
    Stopwatch sinceFirstFrame_;
    double framesSpanMs_ = 0;
};

} // namespace penumbra
