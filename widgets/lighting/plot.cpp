#include "widgets/lighting/plot.h"

#include "widgets/window/theme.h"

#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>

namespace penumbra {

Plot::Plot(QWidget* parent)
    : QChartView(parent), across_(new QValueAxis), up_(new QValueAxis), target_(new QLineSeries) {
    setFrameShape(QFrame::NoFrame);
    setBackgroundBrush(theme::base);
    setMinimumSize(200, 150);
    QFont small = font();
    small.setPointSizeF(small.pointSizeF() * 0.9);

    QChart& plot = *chart();
    plot.setBackgroundVisible(false);
    plot.setMargins({4, 4, 4, 0});
    plot.layout()->setContentsMargins(0, 0, 0, 0);
    plot.legend()->hide();
    plot.addAxis(across_, Qt::AlignBottom);
    plot.addAxis(up_, Qt::AlignLeft);
    for (QValueAxis* axis : {across_, up_}) {
        axis->setLabelsColor(theme::faintText);
        axis->setLabelsFont(small);
        axis->setLabelFormat("%g");
        axis->setTitleBrush(theme::faintText);
        axis->setTitleFont(small);
        axis->setGridLineColor(theme::panel.lighter(120));
        axis->setLinePenColor(theme::line);
        axis->setTruncateLabels(false);
    }
    target_->setPen(QPen(Qt::white, 1.5, Qt::DashLine));
    plot.addSeries(target_);
    target_->attachAxis(across_);
    target_->attachAxis(up_);
}

void Plot::addSeries(QAbstractSeries* series) {
    // What is added last is drawn on top.
    chart()->removeSeries(target_);
    for (QAbstractSeries* added : QList<QAbstractSeries*>{series, target_}) {
        chart()->addSeries(added);
        added->attachAxis(across_);
        added->attachAxis(up_);
    }
}

void Plot::setTargetLine(const QPointF& from, const QPointF& to) {
    target_->replace({from, to});
}

void Plot::span(QValueAxis& axis, double most) {
    axis.setRange(0, 1.05 * most);
    axis.setTickCount(5);
    axis.applyNiceNumbers();
}

} // namespace penumbra
