#include "widgets/viewport/picture_tool.h"

#include "widgets/viewport/viewport.h"

#include <QApplication>
#include <QMouseEvent>

namespace penumbra {

PictureTool::PictureTool(Viewport& viewport, LiveThings& things)
    : QObject(&viewport), viewport_(viewport), things_(things) {
    viewport.installEventFilter(this);
}

Vantage PictureTool::vantage() const {
    const Lens lens = things_.lens().value_or(Lens());
    const QRectF place = viewport_.pictureRect();
    return Vantage::ofPicture(lens, things_.cameraFromWorld(), toPixel(place.topLeft()),
                              {place.width() / lens.width, place.height() / lens.height});
}

bool PictureTool::eventFilter(QObject* /*watched*/, QEvent* event) {
    const QEvent::Type type = event->type();
    const bool ofKey = type == QEvent::KeyPress || type == QEvent::ShortcutOverride;
    const bool ofMouse = type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick ||
                         type == QEvent::MouseMove || type == QEvent::MouseButtonRelease;
    if ((!ofKey && !ofMouse) || !active() || !viewport_.takesEdits() || !things_.lens()) {
        return false;
    }
    if (ofMouse) {
        return filterMouse(*static_cast<QMouseEvent*>(event));
    }
    const auto& key = *static_cast<QKeyEvent*>(event);
    if (!claims(key)) {
        return false;
    }
    event->accept();
    if (type == QEvent::KeyPress) {
        keyPressed(key);
    }
    return true;
}

bool PictureTool::filterMouse(const QMouseEvent& mouse) {
    if (mouse.type() == QEvent::MouseMove) {
        if (!press_) {
            const bool free = mouse.buttons() == Qt::NoButton && !viewport_.onDivider(mouse.position());
            if (free) {
                hovered(mouse);
            }
            return free;
        }
        // The tremor of a click must not turn a calibrated camera.
        travelled_ =
            travelled_ || (mouse.position() - *press_).manhattanLength() >= QApplication::startDragDistance() / 2.0;
        if (taken_ && travelled_) {
            dragged(mouse);
        }
        return taken_ || !travelled_;
    }
    if (mouse.button() != Qt::LeftButton) {
        return false;
    }
    if (mouse.type() != QEvent::MouseButtonRelease) {
        press_ = viewport_.onDivider(mouse.position()) ? std::nullopt : std::optional(mouse.position());
        travelled_ = false;
        taken_ = press_ && pressed(mouse);
        return taken_;
    }
    if (std::exchange(press_, std::nullopt)) {
        if (taken_) {
            released();
        } else if (!travelled_) {
            clicked(mouse);
        }
    }
    return false;
}

} // namespace penumbra
