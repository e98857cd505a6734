#include "widgets/lighting/tune_plot.h"

#include "widgets/window/theme.h"

#include <QKeyEvent>
#include <QScatterSeries>
#include <QToolTip>
#include <QValueAxis>

namespace penumbra {
namespace {

QPointF plotted(const TuneCandidate& candidate) {
    return {candidate.framesPerSecond, candidate.errorLevels};
}

} // namespace

TunePlot::TunePlot(QWidget* parent)
    : Plot(parent), all_(addPoints("candidates", theme::accent.lighter(130), 10)),
      inUse_(addPoints("inUse", theme::warning, 14)) {
    setObjectName("tunePlot");
    setAccessibleName(tr("Error against frame rate"));
    setRenderHint(QPainter::Antialiasing);
    across().setTitleText(tr("fps (click a point to use it)"));
    up().setTitleText(tr("error"));
}

QScatterSeries* TunePlot::addPoints(const char* name, const QColor& colour, int sizePx) {
    auto* points = new QScatterSeries;
    points->setObjectName(name);
    addSeries(points);
    points->setColor(colour);
    points->setBorderColor(theme::base);
    points->setMarkerSize(sizePx);
    // Queued, since the answer may delete the very marker that is being clicked.
    connect(
        points, &QScatterSeries::clicked, this,
        [this](const QPointF& point) { Q_EMIT chosen(candidateAt(point).quality); }, Qt::QueuedConnection);
    connect(points, &QScatterSeries::hovered, this, [this](const QPointF& point, bool over) {
        QToolTip::showText(QCursor::pos(), over ? describe(candidateAt(point).quality) : QString(), this);
    });
    return points;
}

const TuneCandidate& TunePlot::candidateAt(const QPointF& point) const {
    return *std::ranges::min_element(candidates_, {}, [&](const TuneCandidate& candidate) {
        return (plotted(candidate) - point).manhattanLength();
    });
}

void TunePlot::setResult(const TuneResult& result) {
    candidates_ = result.candidates;
    QList<QPointF> points;
    QPointF most(result.targetFps, 0.1);
    for (const TuneCandidate& candidate : candidates_) {
        points << plotted(candidate);
        most = {std::max(most.x(), candidate.framesPerSecond), std::max(most.y(), candidate.errorLevels)};
    }
    all_->replace(points);
    span(across(), most.x());
    span(up(), most.y());
    setTargetLine({result.targetFps, 0}, {result.targetFps, up().max()});
}

void TunePlot::markInUse(const Quality& quality) {
    const auto used = std::ranges::find(candidates_, quality, &TuneCandidate::quality);
    used_ = used == candidates_.end() ? -1 : static_cast<int>(used - candidates_.begin());
    inUse_->replace(used_ < 0 ? QList<QPointF>() : QList<QPointF>{plotted(*used)});
}

void TunePlot::keyPressEvent(QKeyEvent* event) {
    if (candidates_.empty() || (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right)) {
        Plot::keyPressEvent(event);
        return;
    }
    const int next = used_ + (event->key() == Qt::Key_Left ? 1 : -1);
    Q_EMIT chosen(candidates_.at(std::clamp(next, 0, static_cast<int>(candidates_.size()) - 1)).quality);
}

} // namespace penumbra
