#include "widgets/wizards/common/picture_view.h"

#include "widgets/forms/key_pointer.h"
#include "widgets/window/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace penumbra {

PictureView::PictureView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Picture"));
    connect(new KeyPointer(*this), &KeyPointer::pushed, this, [this](const QPointF& way) {
        centre_ += Vec2d(way.x(), way.y()) / scale();
        zoomAbout({}, 1);
    });
}

void PictureView::setPicture(const QImage& picture) {
    if (picture.size() != picture_.size()) {
        zoom_ = 1;
        centre_ = Vec2d(picture.width() - 1, picture.height() - 1) / 2;
    }
    picture_ = picture;
    update();
}

void PictureView::setOverlay(Overlay overlay) {
    overlay_ = std::move(overlay);
    update();
}

void PictureView::setPlaceholder(const QString& text) {
    placeholder_ = text;
    update();
}

void PictureView::setLoupe(bool shown, const std::optional<Vec2d>& fixedPlace) {
    loupe_ = shown;
    loupePlace_ = fixedPlace;
    update();
}

double PictureView::scale() const {
    return picture_.isNull() ? 1
                             : zoom_ * std::min(1.0 * width() / picture_.width(), 1.0 * height() / picture_.height());
}

QPointF PictureView::toWidget(const Vec2d& place) const {
    return QRectF(rect()).center() + QPointF(place.x() - centre_.x(), place.y() - centre_.y()) * scale();
}

Vec2d PictureView::toPicture(const QPointF& point) const {
    const QPointF offset = (point - QRectF(rect()).center()) / scale();
    return centre_ + Vec2d(offset.x(), offset.y());
}

void PictureView::paintScene(QPainter& painter, const QRectF& area, const Vec2d& centre, double magnification) const {
    const auto toArea = [&](const Vec2d& place) {
        return area.center() + QPointF(place.x() - centre.x(), place.y() - centre.y()) * magnification;
    };
    const QRectF whole(toArea({-0.5, -0.5}), QSizeF(picture_.size()) * magnification);
    painter.save();
    painter.fillRect(area, theme::backdrop);
    painter.setClipRect(area & whole);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, magnification < 3);
    painter.drawImage(whole, picture_);
    if (overlay_) {
        painter.setRenderHint(QPainter::Antialiasing);
        overlay_(painter, toArea);
    }
    painter.restore();
}

void PictureView::paintLoupe(QPainter& painter, const Vec2d& place) const {
    const int side = std::clamp(std::min(width(), height()) / 3, 80, 220);
    QRectF area(width() - side - 8, 8, side, side);
    if (area.adjusted(-24, -24, 24, 24).contains(toWidget(place))) {
        area.moveLeft(8);
    }
    paintScene(painter, area, place, std::max(6.0, 3 * scale()));
    painter.setPen(theme::text);
    painter.drawRect(area);
    for (const QPointF& arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        for (const QPen& pen : {QPen(Qt::black, 3), QPen(Qt::white, 1)}) {
            painter.setPen(pen);
            painter.drawLine(area.center() + 5 * arm, area.center() + 18 * arm);
        }
    }
}

void PictureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (picture_.isNull()) {
        painter.fillRect(rect(), theme::backdrop);
        painter.setPen(theme::faintText);
        painter.drawText(rect().adjusted(24, 24, -24, -24), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
        return;
    }
    paintScene(painter, rect(), centre_, scale());
    if (loupe_ && loupePlace_) {
        paintLoupe(painter, *loupePlace_);
    } else if (loupe_ && pointer_) {
        paintLoupe(painter, toPicture(*pointer_));
    }
}

void PictureView::zoomAbout(const QPointF& point, double factor) {
    const Vec2d held = toPicture(point);
    zoom_ = std::clamp(zoom_ * factor, 1.0, 200.0);
    const Vec2d last(picture_.width() - 1, picture_.height() - 1);
    centre_ = zoom_ == 1 ? Vec2d(last / 2) : Vec2d((centre_ + held - toPicture(point)).cwiseMin(last).cwiseMax(0));
    update();
}

void PictureView::mousePressEvent(QMouseEvent* event) {
    pointer_ = pressPoint_ = event->position();
    dragging_ = false;
    if (event->button() == Qt::LeftButton && !picture_.isNull()) {
        Q_EMIT pressed(toPicture(pressPoint_));
    }
}

void PictureView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF point = event->position();
    const Vec2d from = toPicture(dragging_ ? pointer_.value_or(point) : pressPoint_);
    pointer_ = point;
    if (picture_.isNull()) {
        return;
    }
    dragging_ = event->buttons() != Qt::NoButton && (dragging_ || (point - pressPoint_).manhattanLength() > 3);
    if (dragging_ && event->buttons().testFlag(Qt::LeftButton)) {
        Q_EMIT dragged(from, toPicture(point));
    } else if (dragging_) {
        centre_ += from - toPicture(point);
        zoomAbout(point, 1);
    }
    Q_EMIT hovered(toPicture(point));
    if (loupe_) {
        update();
    }
}

void PictureView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton || picture_.isNull()) {
        return;
    }
    const Vec2d place = toPicture(event->position());
    if (!dragging_ && QRectF(-0.5, -0.5, picture_.width(), picture_.height()).contains(place.x(), place.y())) {
        Q_EMIT clicked(place);
    }
    dragging_ = false;
    Q_EMIT released();
}

void PictureView::wheelEvent(QWheelEvent* event) {
    zoomAbout(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
}

void PictureView::keyPressEvent(QKeyEvent* event) {
    const double step = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1;
    const QPointF middle = QRectF(rect()).center();
    switch (event->key()) {
    case Qt::Key_Left:
        Q_EMIT nudged({-step, 0.0});
        break;
    case Qt::Key_Right:
        Q_EMIT nudged({step, 0.0});
        break;
    case Qt::Key_Up:
        Q_EMIT nudged({0.0, -step});
        break;
    case Qt::Key_Down:
        Q_EMIT nudged({0.0, step});
        break;
    case Qt::Key_Plus:
        zoomAbout(pointer_.value_or(middle), 1.5);
        break;
    case Qt::Key_Minus:
        zoomAbout(pointer_.value_or(middle), 1 / 1.5);
        break;
    case Qt::Key_0:
        zoomAbout(middle, 0);
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void PictureView::leaveEvent(QEvent* /*event*/) {
    pointer_.reset();
    update();
}

} // namespace penumbra
