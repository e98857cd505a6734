#include "widgets/viewport/transport_bar.h"

#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QLabel>
#include <QSlider>

#include <cmath>

namespace penumbra {

TransportBar::TransportBar(LiveLoop& live, QWidget* parent)
    : QToolBar(parent), live_(live),
      rewind_(command(this, "rewind", tr("Go to the Start"), Qt::Key_Home, [&live] { live.seek(0); })),
      play_(command(this, "play", {}, Qt::Key_Space,
                    [&live] { live.changeControls([](LiveControls& now) { now.playing = !now.playing; }); })),
      centre_(command(this, "centreHead", tr("Centre the Head"), {},
                      [&live] { live.changeControls([](LiveControls& now) { now.turn = {}; }); })),
      timeline_(new QSlider(Qt::Horizontal)), time_(new QLabel) {
    setIconSize({16, 16});
    rewind_->setIcon(theme::icon(theme::Symbol::Rewind));
    timeline_->setObjectName("timeline");
    timeline_->setAccessibleName(tr("Time"));
    timeline_->setPageStep(1000);
    timeline_->setSingleStep(33);
    time_->setAlignment(Qt::AlignCenter);
    time_->setMinimumWidth(fontMetrics().horizontalAdvance("00000.00 s"));
    addActions({rewind_, play_});
    addWidget(timeline_);
    addWidget(time_);
    addAction(centre_);

    connect(timeline_, &QSlider::valueChanged, this, [this](int ms) {
        live_.changeControls([](LiveControls& controls) { controls.playing = false; });
        live_.seek(ms / 1000.0);
    });
    connect(&live, &LiveLoop::controlsChanged, this, &TransportBar::showControls);
    connect(&live, &LiveLoop::pictureChanged, this, &TransportBar::showTime);
    showControls();
    showTime();
}

void TransportBar::showControls() {
    const LiveControls controls = live_.controls();
    play_->setText(controls.playing ? tr("Pause") : tr("Play"));
    play_->setIcon(theme::icon(controls.playing ? theme::Symbol::Pause : theme::Symbol::Play));
    centre_->setVisible(controls.turn != PanTilt{});
    centre_->setToolTip(tr("The head is turned by %1° of pan and %2° of tilt")
                            .arg(controls.turn.panDeg, 0, 'f', 1)
                            .arg(controls.turn.tiltDeg, 0, 'f', 1));
}

double TransportBar::spanSeconds() const {
    constexpr double endlessSpanSeconds = 60;
    const double footageSeconds = live_.status().loaded.footageSeconds;
    return footageSeconds > 0 ? footageSeconds : endlessSpanSeconds;
}

void TransportBar::showTime() {
    const double seconds = live_.picture() ? live_.picture()->seconds : 0;
    time_->setText(tr("%1 s").arg(seconds, 0, 'f', 2));
    if (!timeline_->isSliderDown()) {
        const QSignalBlocker silence(timeline_);
        timeline_->setMaximum(qRound(1000 * spanSeconds()) - 1);
        timeline_->setValue(qRound(1000 * std::fmod(seconds, spanSeconds())));
    }
}

} // namespace penumbra
