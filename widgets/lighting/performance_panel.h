#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QWidget>

class QLabel;

namespace penumbra {

class FrameTimePlot;
class TunePlot;

/// The frame time by pass, the target frame rate, the governor and the tuner.
class PerformancePanel : public QWidget {
    Q_OBJECT

public:
    PerformancePanel(Document& document, LiveLoop& live, QWidget* parent = nullptr);

private:
    QLayout* controlRow();
    void runTuner();
    void showProject();

    Document& document_;
    LiveLoop& live_;
    FrameTimePlot* frameTimes_;
    TunePlot* tuning_;
    QLabel* verdict_;
};

} // namespace penumbra
