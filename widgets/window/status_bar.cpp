#include "widgets/window/status_bar.h"

#include "render/session/bench.h"
#include "render/tuning/tuner.h"
#include "widgets/window/theme.h"

#include <QLabel>
#include <QProgressBar>

namespace penumbra {

StatusBar::StatusBar(Document& document, LiveLoop& live, QWidget* parent)
    : QStatusBar(parent), document_(document), live_(live), step_(new QLabel), progress_(new QProgressBar),
      devices_(new QLabel), recording_(new QLabel), governor_(new QLabel), frameTime_(new QLabel) {
    setSizeGripEnabled(false);
    progress_->setTextVisible(false);
    progress_->setFixedSize(120, 10);
    frameTime_->setObjectName("frameTime");
    frameTime_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    frameTime_->setMinimumWidth(fontMetrics().horizontalAdvance(tr("Frame %1 ms, %2 fps").arg(1000.5).arg(100)));
    frameTime_->setContentsMargins(0, 0, 6, 0);
    for (QWidget* widget : QList<QWidget*>{step_, progress_, devices_, recording_, governor_, frameTime_}) {
        addPermanentWidget(widget);
    }
    step_->hide();
    progress_->hide();
    devices_->setObjectName("deviceTrouble");
    devices_->setStyleSheet("color: " + theme::warning.name());

    // Most edits load in a few milliseconds, and a bar that showed for those would only flicker.
    loadingIsSlow_.setSingleShot(true);
    loadingIsSlow_.setInterval(200);
    connect(&loadingIsSlow_, &QTimer::timeout, step_, &QWidget::show);
    connect(&loadingIsSlow_, &QTimer::timeout, progress_, &QWidget::show);
    frameTimeDue_.setSingleShot(true);
    frameTimeDue_.setInterval(1000);
    connect(&frameTimeDue_, &QTimer::timeout, this, &StatusBar::showFrameTime);
    connect(&live, &LiveLoop::statusChanged, this, &StatusBar::showLoading);
    connect(&live, &LiveLoop::pictureChanged, this, &StatusBar::recordFrame);
    connect(&document, &Document::objected, this, &StatusBar::tell);
}

void StatusBar::tell(const QString& message) {
    constexpr int readingMs = 8000;
    showMessage(message, readingMs);
}

void StatusBar::showDevices(const QString& trouble) {
    devices_->setText(trouble);
}

void StatusBar::showRecording(const QString& words) {
    recording_->setText(words);
}

void StatusBar::showLoading() {
    const LiveStatus& status = live_.status();
    step_->setText(status.step);
    progress_->setValue(qRound(100 * status.fraction));
    frameTime_->setToolTip(status.device);
    if (!status.loading) {
        loadingIsSlow_.stop();
        step_->hide();
        progress_->hide();
    } else if (!loadingIsSlow_.isActive()) {
        loadingIsSlow_.start();
    }
}

void StatusBar::recordFrame() {
    if (!live_.picture()) {
        frameTime_->clear();
        governor_->clear();
        return;
    }
    if (frameMs_.empty()) {
        sinceFirstFrame_ = {};
        frameTimeDue_.start();
    }
    frameMs_.push_back(live_.picture()->frameMs);
    framesSpanMs_ = sinceFirstFrame_.ms();
}

void StatusBar::showFrameTime() {
    const std::vector<double> frameMs = std::exchange(frameMs_, {});
    if (!live_.picture()) {
        return;
    }
    const QString ms = QString::number(quantile(frameMs, 0.5), 'f', 1);
    const bool running = frameMs.size() > 1 && live_.controls().playing && live_.status().loaded.changesWithTime;
    frameTime_->setText(running
                            ? tr("Frame %1 ms, %2 fps").arg(ms).arg(qRound(1000 * (frameMs.size() - 1) / framesSpanMs_))
                            : tr("Frame %1 ms").arg(ms));
    const Quality& drawn = live_.picture()->quality;
    const RenderSettings& settings = document_.project().settings;
    const bool lowered = settings.governor && live_.upToDate() && drawn != settings.quality;
    governor_->setText(lowered ? tr("Governor: %1").arg(describe(drawn)) : QString());
}

} // namespace penumbra
