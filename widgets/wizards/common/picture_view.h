#pragma once

#include "core/geometry.h"

#include <QImage>
#include <QWidget>

#include <functional>

namespace penumbra {

/// A picture to look at closely and to click in. The wheel, + and - zoom, 0 fits, and a drag with the middle or right
/// button moves it. A KeyPointer stands in for the mouse.
/// Places are in the picture's pixels, with (0, 0) at the centre of the top-left one.
class PictureView : public QWidget {
    Q_OBJECT

public:
    /// Paints over the picture and again in the loupe. The painter is in widget pixels; `toWidget` leads there.
    using Overlay = std::function<void(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget)>;

    explicit PictureView(QWidget* parent = nullptr);

    /// Keeps the zoom while the size stays the same.
    void setPicture(const QImage& picture);
    void setOverlay(Overlay overlay);

    /// What is shown while there is no picture.
    void setPlaceholder(const QString& text);

    /// A magnified inset, of a fixed place or else of what is under the pointer.
    void setLoupe(bool shown, const std::optional<Vec2d>& fixedPlace = {});

    [[nodiscard]] const QImage& picture() const { return picture_; }
    [[nodiscard]] QPointF toWidget(const Vec2d& place) const;
    [[nodiscard]] Vec2d toPicture(const QPointF& point) const;

    [[nodiscard]] QSize sizeHint() const override { return {640, 480}; }

Q_SIGNALS:
    /// Of the left button. A click is a press and release that did not become a drag.
    void pressed(const penumbra::Vec2d& place);
    void dragged(const penumbra::Vec2d& from, const penumbra::Vec2d& to);
    void released();
    void clicked(const penumbra::Vec2d& place);
    void hovered(const penumbra::Vec2d& place);

    /// An arrow key, as a step of one pixel, or of a tenth with Shift.
    void nudged(const penumbra::Vec2d& step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] double scale() const;
    void zoomAbout(const QPointF& point, double factor);
    void paintScene(QPainter& painter, const QRectF& area, const Vec2d& centre, double magnification) const;
    void paintLoupe(QPainter& painter, const Vec2d& place) const;

    QImage picture_;
    Overlay overlay_;
    QString placeholder_;
    double zoom_ = 1; ///< over the size that fits
    Vec2d centre_ = Vec2d::Zero();
    bool loupe_ = false;
    std::optional<Vec2d> loupePlace_;
    std::optional<QPointF> pointer_;
    QPointF pressPoint_;
    bool dragging_ = false;
};

} // namespace penumbra
