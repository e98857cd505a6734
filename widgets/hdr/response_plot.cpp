#include "widgets/hdr/response_plot.h"

#include "widgets/window/theme.h"

#include <QLineSeries>
#include <QValueAxis>

namespace penumbra {
namespace {

QList<QPointF> responsePoints(const hdr::ResponseCurve& response, int channel) {
    QList<QPointF> points;
    for (int level = 3; response.valid() && level <= 255; level += 3) {
        const double light = response.lightAt(channel, level / 255.0F) / response.lightAt(1, 0.46F);
        points << QPointF(std::log2(std::max(light, 1e-6)), level);
    }
    return points;
}

} // namespace

ResponsePlot::ResponsePlot(QWidget* parent) : Plot(parent) {
    setObjectName("responsePlot");
    setRenderHint(QPainter::Antialiasing);
    setToolTip(tr("The camera's red, green and blue; the dotted line is sRGB."));
    across().setTitleText(tr("stops from grey (dotted: sRGB)"));
    across().setRange(-6, 4);
    across().setTickCount(6);
    up().setTitleText(tr("level"));
    up().setRange(0, 256);
    auto* standard = new QLineSeries;
    addSeries(standard);
    standard->setPen(QPen(theme::faintText, 1.5, Qt::DotLine));
    standard->replace(responsePoints(hdr::ResponseCurve::of(Response()), 1));
    const std::array colours{theme::failure, theme::good, theme::accent.lighter(130)};
    for (int channel = 0; channel < 3; ++channel) {
        addSeries(channels_.at(channel) = new QLineSeries);
        // Each is thinner than the one under it, so that all show where they coincide.
        channels_.at(channel)->setPen(QPen(colours.at(channel), 4 - 1.4 * channel));
    }
}

void ResponsePlot::setResponse(const hdr::ResponseCurve& response) {
    for (int channel = 0; channel < 3; ++channel) {
        channels_.at(channel)->replace(responsePoints(response, channel));
    }
}

} // namespace penumbra
