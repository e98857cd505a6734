#pragma once

#include <QChartView>

class QLineSeries;
class QValueAxis;

namespace penumbra {

/// A chart in the workstation's colours, with a dashed line for the target.
class Plot : public QChartView {
    Q_OBJECT

protected:
    explicit Plot(QWidget* parent);

    [[nodiscard]] QValueAxis& across() const { return *across_; }
    [[nodiscard]] QValueAxis& up() const { return *up_; }

    /// Takes over a series and ties it to the axes.
    void addSeries(QAbstractSeries* series);

    void setTargetLine(const QPointF& from, const QPointF& to);

    /// Makes an axis run from zero to a round number above `most`.
    static void span(QValueAxis& axis, double most);

private:
    QValueAxis* across_;
    QValueAxis* up_;
    QLineSeries* target_;
};

} // namespace penumbra
