#pragma once

#include "calibration/daylight/daylight.h"
#include "widgets/lighting/plot.h"

#include <map>

namespace penumbra {

/// The irradiance of sun and sky against the time at which the frames were taken.
class DaylightPlot : public Plot {
    Q_OBJECT

public:
    enum class Span { Minute, Day };

    explicit DaylightPlot(QWidget* parent = nullptr);

    /// Cheap: nothing is drawn until `redraw`.
    void record(const DaylightEstimate& estimate);
    void forget();
    void redraw(Span wanted);

private:
    /// Sun and sky, by the number of a step of time.
    using Readings = std::map<std::int64_t, Vec2>;

    Readings recent_;
    Readings daily_;
    Moment latest_;
    QLineSeries* sun_;
    QLineSeries* sky_;
};

} // namespace penumbra
