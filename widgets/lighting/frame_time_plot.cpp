#include "widgets/lighting/frame_time_plot.h"

#include "render/session/bench.h"

#include <QAreaSeries>
#include <QLineSeries>
#include <QValueAxis>

#include <array>

namespace penumbra {
namespace {

constexpr int framesShown = 90;
constexpr int framesAveraged = 20;

/// Painting a chart takes time from the very frames that it measures.
constexpr int redrawMs = 500;

constexpr std::array<QRgb, 10> bandColours{0x7f8c9a, 0x4e9bd8, 0xf28e2b, 0x59b36b, 0xe15759,
                                           0xb07ad1, 0xedc948, 0x5cc8c0, 0xff9da7, 0x9c755f};

double msOfPass(const std::vector<PassTime>& frame, const std::string& name) {
    double ms = 0;
    for (const PassTime& pass : frame) {
        ms += pass.name == name ? pass.ms : 0;
    }
    return ms;
}

} // namespace

FrameTimePlot::FrameTimePlot(LiveLoop& live, QWidget* parent) : Plot(parent), live_(live) {
    setObjectName("frameTimePlot");
    setAccessibleName(tr("Frame time by pass"));
    across().setRange(-framesShown, 0);
    across().hide();
    up().setTitleText(tr("ms per frame"));
    redrawDue_.setSingleShot(true);
    redrawDue_.setInterval(redrawMs);
    connect(&redrawDue_, &QTimer::timeout, this, &FrameTimePlot::redraw);
    connect(&live, &LiveLoop::pictureChanged, this, &FrameTimePlot::record);
}

void FrameTimePlot::setTargetFps(double framesPerSecond) {
    if (const double ms = 1000 / framesPerSecond; ms != targetMs_) {
        targetMs_ = ms;
        setTargetLine({-framesShown, ms}, {0, ms});
        redraw();
    }
}

void FrameTimePlot::showEvent(QShowEvent* event) {
    Plot::showEvent(event);
    redraw();
}

void FrameTimePlot::record() {
    if (!live_.picture()) {
        frames_.clear();
        return;
    }
    frames_.push_back(live_.picture()->passes);
    if (frames_.size() > framesShown) {
        frames_.pop_front();
    }
    if (isVisible() && !redrawDue_.isActive()) {
        redrawDue_.start();
    }
}

void FrameTimePlot::addBand(const std::string& pass) {
    const Band band{pass, QColor(bandColours.at(bands_.size() % bandColours.size())), new QLineSeries(this)};
    auto* area = new QAreaSeries(band.top, bands_.empty() ? nullptr : bands_.back().top);
    area->setName(QString::fromStdString(pass));
    addSeries(area);
    area->setPen(Qt::NoPen);
    area->setBrush(band.colour);
    bands_.push_back(band);
}

void FrameTimePlot::redraw() {
    for (const std::vector<PassTime>& frame : frames_) {
        for (const PassTime& pass : frame) {
            if (std::ranges::find(bands_, pass.name, &Band::pass) == bands_.end()) {
                addBand(pass.name);
            }
        }
    }
    const auto count = static_cast<int>(frames_.size());
    const int averaged = std::min(count, framesAveraged);
    std::vector<double> stackedMs(count);
    QStringList legend;
    for (const Band& band : bands_) {
        QList<QPointF> steps;
        double meanMs = 0;
        for (int i = 0; i < count; ++i) {
            const double ms = msOfPass(frames_[i], band.pass);
            meanMs += i >= count - averaged ? ms / averaged : 0;
            stackedMs[i] += ms;
            steps << QPointF(i - count, stackedMs[i]) << QPointF(i - count + 1, stackedMs[i]);
        }
        band.top->replace(steps);
        if (meanMs >= 0.05) {
            legend << QString("<span style='color:%1'>■</span>&nbsp;%2&nbsp;%3")
                          .arg(band.colour.name(), QString::fromStdString(band.pass))
                          .arg(meanMs, 0, 'f', 1);
        }
    }
    // One frame that filled the caches must not flatten all the others.
    span(up(), 1.1 * std::max(targetMs_, count > 0 ? quantile(stackedMs, 0.9) : 0));
    legend << tr("╌&nbsp;target&nbsp;%1&nbsp;ms").arg(targetMs_, 0, 'f', 1);
    Q_EMIT legendChanged(legend.join("&nbsp; "));
}

} // namespace penumbra
