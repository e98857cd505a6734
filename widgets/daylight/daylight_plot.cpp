#include "widgets/daylight/daylight_plot.h"

#include "render/survey/daylight_words.h"
#include "widgets/daylight/sample_marks.h"

#include <QLineSeries>
#include <QValueAxis>

namespace penumbra {
namespace {

constexpr double recentStepSeconds = 0.25;
constexpr double dailyStepSeconds = 60;
constexpr double minuteSeconds = 60;
constexpr double daySeconds = 86400;

} // namespace

DaylightPlot::DaylightPlot(QWidget* parent) : Plot(parent), sun_(new QLineSeries), sky_(new QLineSeries) {
    setAccessibleName(tr("Sun and sky over time"));
    setRenderHint(QPainter::Antialiasing);
    sun_->setObjectName("sun");
    sky_->setObjectName("sky");
    addSeries(sky_);
    addSeries(sun_);
    sun_->setPen(QPen(sunColour, 2));
    sky_->setPen(QPen(skyColour, 2, Qt::DashLine));
    redraw(Span::Minute);
}

void DaylightPlot::record(const DaylightEstimate& estimate) {
    if (estimate.state == DaylightEstimate::State::Preview) {
        return;
    }
    latest_ = estimate.moment;
    const auto keep = [&](Readings& readings, double stepSeconds, double keptSeconds) {
        const std::int64_t step = std::llround(latest_.unixSeconds / stepSeconds);
        const std::int64_t kept = std::llround(keptSeconds / stepSeconds);
        readings[step] = {luminance(estimate.light.sun), luminance(estimate.light.sky)};
        readings.erase(readings.begin(), readings.lower_bound(step - kept));
        readings.erase(readings.upper_bound(step + kept), readings.end());
    };
    keep(recent_, recentStepSeconds, minuteSeconds);
    keep(daily_, dailyStepSeconds, daySeconds);
}

void DaylightPlot::forget() {
    recent_.clear();
    daily_.clear();
}

void DaylightPlot::redraw(Span wanted) {
    const bool daily = wanted == Span::Day;
    const double origin = daily ? midnightBefore(latest_).unixSeconds : latest_.unixSeconds;
    QList<QPointF> sun;
    QList<QPointF> sky;
    double most = 0.01;
    for (const auto& [step, light] : daily ? daily_ : recent_) {
        const double seconds = static_cast<double>(step) * (daily ? dailyStepSeconds : recentStepSeconds) - origin;
        if (daily ? seconds >= 0 && seconds <= daySeconds : seconds <= recentStepSeconds) {
            const double x = daily ? seconds / 3600 : std::min(seconds, 0.0);
            sun << QPointF(x, light.x());
            sky << QPointF(x, light.y());
            most = std::max<double>(most, light.maxCoeff());
        }
    }
    for (const auto& [series, points] : {std::pair(sun_, sun), std::pair(sky_, sky)}) {
        series->replace(points);
        // A still, or a few pictures, would otherwise draw nothing.
        series->setPointsVisible(points.size() < 20);
    }
    across().setRange(daily ? 0 : -minuteSeconds, daily ? 24 : 0);
    across().setTickCount(5);
    across().setTitleText(daily ? tr("hour of the day") : tr("seconds"));
    span(up(), most);
}

} // namespace penumbra
