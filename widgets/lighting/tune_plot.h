#pragma once

#include "render/tuning/tuner.h"
#include "widgets/lighting/plot.h"

class QScatterSeries;

namespace penumbra {

/// The tuner's candidates, as error against frame rate. A click on one chooses it; Left and Right choose the next
/// slower and faster.
class TunePlot : public Plot {
    Q_OBJECT

public:
    explicit TunePlot(QWidget* parent = nullptr);
    void setResult(const TuneResult& result);

    /// Marks the candidate that has these settings, if there is one.
    void markInUse(const Quality& quality);

Q_SIGNALS:
    void chosen(const penumbra::Quality& quality);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QScatterSeries* addPoints(const char* name, const QColor& colour, int sizePx);
    [[nodiscard]] const TuneCandidate& candidateAt(const QPointF& point) const;

    std::vector<TuneCandidate> candidates_; ///< fastest first
    int used_ = -1;
    QScatterSeries* all_;
    QScatterSeries* inUse_;
};

} // namespace penumbra
