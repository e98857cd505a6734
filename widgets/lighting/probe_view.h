#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QWidget>

namespace penumbra {

/// The probe with its regions and lights. A click on a region selects its light, and the arrows step through them.
class ProbeView : public QWidget {
    Q_OBJECT

public:
    ProbeView(Document& document, LiveLoop& live, const QColor& background, QWidget* parent = nullptr);

    /// Where a direction is in the widget.
    [[nodiscard]] QPointF placeOf(const Vec3& direction) const;

    [[nodiscard]] int heightForWidth(int width) const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] QRect mapRect() const;
    [[nodiscard]] QPointF placeOfUv(const Vec2& uv) const;
    void paintLights(QPainter& painter, const ProbeChart& chart) const;
    void paintLegend(QPainter& painter) const;
    void paintSelection(QPainter& painter, const ProbeChart& chart) const;

    Document& document_;
    LiveLoop& live_;
    QColor background_;
    std::shared_ptr<const ProbeChart> chart_;
};

} // namespace penumbra
