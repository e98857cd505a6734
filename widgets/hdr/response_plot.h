#pragma once

#include "calibration/hdr/merge/response_curve.h"
#include "widgets/lighting/plot.h"

namespace penumbra {

/// A camera's response in each channel, beside that of sRGB.
class ResponsePlot : public Plot {
    Q_OBJECT

public:
    explicit ResponsePlot(QWidget* parent = nullptr);

    /// One that is not valid leaves only sRGB.
    void setResponse(const hdr::ResponseCurve& response);

private:
    std::array<QLineSeries*, 3> channels_{};
};

} // namespace penumbra
