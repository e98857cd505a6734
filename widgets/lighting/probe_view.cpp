#include "widgets/lighting/probe_view.h"

#include "widgets/forms/key_pointer.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/keyboard_use.h"
#include "widgets/window/theme.h"

#include <QMouseEvent>
#include <QPainter>

#include <cmath>

namespace penumbra {
namespace {

constexpr int legendHeight = 22;
constexpr QColor mappedColour = theme::warning;
constexpr QColor ambientColour{0x6c, 0xb6, 0xff};

void paintMarker(QPainter& painter, const QPointF& centre, double radius, const QColor& colour, bool lit) {
    painter.setPen(QPen(lit ? QColor(0, 0, 0, 200) : theme::failure, lit ? 1 : 1.3));
    painter.setBrush(lit ? QBrush(colour) : Qt::NoBrush);
    painter.drawEllipse(centre, radius, radius);
}

} // namespace

ProbeView::ProbeView(Document& document, LiveLoop& live, const QColor& background, QWidget* parent)
    : QWidget(parent), document_(document), live_(live), background_(background) {
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Lights"));
    setFocusPolicy(Qt::TabFocus);
    connect(&document, &Document::selectionChanged, this, qOverload<>(&QWidget::update));
    connect(&live, &LiveLoop::statusChanged, this, [this] {
        if (chart_ != live_.status().loaded.probe) {
            chart_ = live_.status().loaded.probe;
            update();
        }
    });
}

int ProbeView::heightForWidth(int width) const {
    return width / 2 + legendHeight;
}

QRect ProbeView::mapRect() const {
    return fitted({2, 1}, rect().adjusted(0, 0, 0, -legendHeight));
}

QPointF ProbeView::placeOfUv(const Vec2& uv) const {
    const QRect map = mapRect();
    return map.topLeft() + QPointF(uv.x() * map.width(), uv.y() * map.height());
}

QPointF ProbeView::placeOf(const Vec3& direction) const {
    return placeOfUv(latLongUv(direction));
}

void ProbeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), background_);
    if (!chart_) {
        painter.drawText(mapRect(), Qt::AlignCenter, tr("The probe has not been read."));
        return;
    }
    painter.drawImage(
        mapRect(), toImage(chart_->picture).scaled(mapRect().size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    painter.setPen(QColor(255, 255, 255, 90));
    for (const auto& [from, to] : chart_->borders) {
        painter.drawLine(placeOfUv(from), placeOfUv(to));
    }
    paintSelection(painter, *chart_);
    if (KeyboardUse::tabbedTo(*this)) {
        painter.setPen(theme::accent);
        painter.drawRect(mapRect().adjusted(0, 0, -1, -1));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paintLights(painter, *chart_);
    paintLegend(painter);
}

void ProbeView::paintLights(QPainter& painter, const ProbeChart& chart) const {
    const std::vector<Light>& lights = chart.lightSet->lights;
    const double size = std::sqrt(mapRect().width() / 300.0);
    // Backwards, so that the lights with shadow maps lie on top. A marker grows with its power.
    for (std::size_t i = lights.size(); i-- > 0;) {
        const Light& light = lights[i];
        paintMarker(painter, placeOf(light.direction), size * (1.3 + 9 * std::sqrt(chart.shares[i])),
                    light.shadow == Light::Shadow::Field ? ambientColour : mappedColour, light.gain > 0);
    }
}

void ProbeView::paintSelection(QPainter& painter, const ProbeChart& chart) const {
    if (!document_.selectedLight()) {
        return;
    }
    const int light = chart.lightSet->lightAt(*document_.selectedLight());
    const QPointF centre = placeOf(chart.lightSet->lights.at(light).direction);
    const QRect map = mapRect();
    painter.setPen(QPen(Qt::white, 1));
    painter.drawLines({QLineF(map.left(), centre.y(), map.right(), centre.y()),
                       QLineF(centre.x(), map.top(), centre.x(), map.bottom())});
}

void ProbeView::paintLegend(QPainter& painter) const {
    QRect words(mapRect().left(), mapRect().bottom() + 1, mapRect().width(), legendHeight);
    const auto entry = [&](const QString& name, const QColor& colour, bool lit) {
        paintMarker(painter, QPointF(words.left() + 6, words.center().y() + 1), 4, colour, lit);
        words.adjust(15, 0, 0, 0);
        painter.setPen(theme::faintText);
        painter.drawText(words, Qt::AlignVCenter, name);
        words.adjust(fontMetrics().horizontalAdvance(name) + 10, 0, 0, 0);
    };
    entry(tr("shadow map"), mappedColour, true);
    entry(tr("ambient"), ambientColour, true);
    entry(tr("dark"), {}, false);
}

void ProbeView::mousePressEvent(QMouseEvent* event) {
    const QRectF map = mapRect();
    if (chart_ && map.contains(event->position())) {
        const QPointF inMap = event->position() - map.topLeft();
        document_.selectLight(latLongDirection(Vec2(inMap.x() / map.width(), inMap.y() / map.height())));
    }
}

void ProbeView::keyPressEvent(QKeyEvent* event) {
    const std::optional<QPointF> way = arrowWay(*event);
    if (!way || !chart_ || chart_->anchors.empty()) {
        QWidget::keyPressEvent(event);
        return;
    }
    const std::optional<Vec3>& selected = document_.selectedLight();
    const int next = selected ? chart_->lightSet->lightAt(*selected) + qRound(way->x() + way->y()) : 0;
    document_.selectLight(chart_->anchors.at(std::clamp(next, 0, static_cast<int>(chart_->anchors.size()) - 1)));
}

} // namespace penumbra
