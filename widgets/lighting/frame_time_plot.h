#pragma once

#include "render/session/live_loop.h"
#include "widgets/lighting/plot.h"

#include <QTimer>

#include <deque>

namespace penumbra {

/// The latest frames' times, stacked by pass.
class FrameTimePlot : public Plot {
    Q_OBJECT

public:
    explicit FrameTimePlot(LiveLoop& live, QWidget* parent = nullptr);
    void setTargetFps(double framesPerSecond);

Q_SIGNALS:
    /// The passes with their colours and mean times, as rich text.
    void legendChanged(const QString& legend);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Band {
        std::string pass;
        QColor colour;
        QLineSeries* top;
    };

    void record();
    void addBand(const std::string& pass);
    void redraw();

    LiveLoop& live_;
    std::deque<std::vector<PassTime>> frames_;
    std::vector<Band> bands_;
    double targetMs_ = 0;
    QTimer redrawDue_;
};

} // namespace penumbra
