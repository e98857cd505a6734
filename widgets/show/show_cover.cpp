#include "widgets/show/show_cover.h"

#include "widgets/viewport/frame_image.h"

#include <QEvent>
#include <QPainter>

namespace penumbra {

ShowCover::ShowCover(ShowControl& control, QWidget& viewport) : QWidget(&viewport), control_(control) {
    setObjectName("showCover");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAttribute(Qt::WA_TransparentForMouseEvents);
    hide();
    viewport.installEventFilter(this);
    connect(&control, &ShowControl::changed, this, &ShowCover::follow);
}

void ShowCover::follow() {
    setVisible(control_.holdsPicture());
    if (!isHidden()) {
        setGeometry(parentWidget()->rect());
        raise();
        update();
    }
}

bool ShowCover::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        setGeometry(parentWidget()->rect());
    }
    return false;
}

void ShowCover::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), Qt::black);
    if (const std::shared_ptr<const Frame> held = control_.heldPicture()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(fitted({held->width, held->height}, rect()), toImage(*held));
    }
}

} // namespace penumbra
