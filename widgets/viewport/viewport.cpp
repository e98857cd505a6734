#include "widgets/viewport/viewport.h"

#include "projects/showcase/equipment.h"
#include "render/session/project_edits.h"
#include "widgets/devices/device_watch.h"
#include "widgets/forms/key_pointer.h"
#include "widgets/stage/stage_marks.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/keyboard_use.h"
#include "widgets/window/theme.h"

#include <QLabel>
#include <QMouseEvent>
#include <QPainter>
#include <QVBoxLayout>

namespace penumbra {
namespace {

QLabel* overlayLabel(const char* name, const QString& style) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setStyleSheet(style);
    label->hide();
    return label;
}

} // namespace

Viewport::Viewport(Document& document, LiveLoop& live, QWidget* parent)
    : QWidget(parent), document_(document), live_(live),
      problem_(overlayLabel("problem", "background: #6e2620; color: white; padding: 10px; border-radius: 4px;")),
      loss_(overlayLabel("deviceLoss", "background: #5c4512; color: white; padding: 10px; border-radius: 4px;")),
      message_(overlayLabel("message", "color: white; font-size: 11pt;")) {
    setObjectName("viewport");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAccessibleName(tr("The live picture"));
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(240, 160);
    problem_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    message_->setAlignment(Qt::AlignCenter);
    message_->setAttribute(Qt::WA_TransparentForMouseEvents);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(problem_);
    layout->addWidget(loss_);
    layout->addStretch();
    layout->addWidget(message_);
    layout->addStretch();
    connect(&live, &LiveLoop::pictureChanged, this, &Viewport::takePicture);
    connect(&live, &LiveLoop::statusChanged, this, &Viewport::showStatus);
}

void Viewport::setComparison(const QString& otherName, bool asDifference) {
    otherName_ = otherName;
    asDifference_ = asDifference;
    takePicture();
}

void Viewport::setShowing(bool showing) {
    showing_ = showing;
    setCursor(showing ? Qt::BlankCursor : Qt::OpenHandCursor);
    update();
    Q_EMIT showingChanged(showing);
}

void Viewport::showLoss(const QString& text, bool pictureHeld) {
    loss_->setText(text);
    loss_->setVisible(!text.isEmpty() && !(showing_ && pictureHeld));
}

void Viewport::takePicture() {
    const LivePicture* live = live_.picture().get();
    const Comparison* comparison = live != nullptr && live->comparison ? &*live->comparison : nullptr;
    const bool hadPicture = !image_.isNull();
    image_ = live == nullptr ? QImage()
                             : toImage(comparison != nullptr && asDifference_ ? comparison->difference : live->picture);
    otherImage_ = comparison != nullptr && !asDifference_ ? toImage(comparison->picture) : QImage();
    if (hadPicture == image_.isNull()) {
        showStatus();
    }
    update();
}

void Viewport::showStatus() {
    const LiveStatus& status = live_.status();
    const Project& project = document_.project();
    if (status.problem) {
        const Problem& problem = *status.problem;
        problem_->setText(QStringList{toQString(problem.file), problem.cause, problem.remedy}.join('\n').trimmed());
    }
    problem_->setVisible(status.problem.has_value());

    QString message;
    if (status.loading && image_.isNull()) {
        message = status.step + "…";
    } else if (isShowcase(project)) {
        if (const std::optional<Problem> lack = firstLack(project); lack && !status.problem) {
            message = tr("%1\nWork through the steps on the left, or choose File > Open Demo.").arg(lack->cause);
        }
    } else if (!status.problem && project.video.empty() && project.virtualObjects.empty()) {
        message = tr("There is no video yet.\nWork through the steps on the left, or choose File > Open Demo.");
    }
    message_->setText(message);
    message_->setVisible(!message.isEmpty());
}

QRect Viewport::pictureRect() const {
    return image_.isNull() ? QRect() : fitted(image_.size(), rect());
}

int Viewport::dividerX() const {
    const QRect place = pictureRect();
    return place.left() + qRound(dividerShare_ * place.width());
}

bool Viewport::onDivider(const QPointF& point) const {
    constexpr int reachPx = 10;
    return !otherImage_.isNull() && std::abs(point.x() - dividerX()) <= reachPx;
}

void Viewport::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    for (const QRect& margin : QRegion(rect()) - pictureRect()) {
        painter.fillRect(margin, showing_ ? QColor(Qt::black) : theme::backdrop);
    }
    if (image_.isNull() || !live_.picture()) {
        return;
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(pictureRect(), image_);
    if (live_.picture()->comparison) {
        paintComparison(painter, *live_.picture()->comparison);
    }
    if (takesEdits() && KeyboardUse::tabbedTo(*this)) {
        painter.setPen(theme::accent);
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
    if (overlay_ && takesEdits()) {
        painter.setClipRect(pictureRect());
        painter.setRenderHint(QPainter::Antialiasing);
        overlay_(painter);
    }
}

void Viewport::paintComparison(QPainter& painter, const Comparison& comparison) const {
    const QRect place = pictureRect();
    painter.setPen(Qt::white);
    if (asDifference_) {
        paintCaption(painter, place, Qt::AlignTop | Qt::AlignLeft,
                     tr("Difference from %1, × %2").arg(otherName_, QString::number(Comparison::differenceGain)));
    } else {
        const int x = dividerX();
        painter.setClipRect(QRect(QPoint(x, place.top()), place.bottomRight()));
        painter.drawImage(place, otherImage_);
        painter.setClipping(false);
        painter.drawLine(x, place.top(), x, place.bottom());
        painter.fillRect(QRect(x - 3, place.center().y() - 16, 7, 32), Qt::white);
        // A single frame's time is mostly that of filling the caches.
        const bool timed = live_.controls().playing && live_.status().loaded.changesWithTime;
        const auto side = [timed](const QString& name, double ms) {
            return !timed ? name : tr("%1: %2 ms").arg(name, QString::number(qRound(ms)));
        };
        paintCaption(painter, place, Qt::AlignTop | Qt::AlignLeft, side(tr("Current"), comparison.ownDrawMs));
        paintCaption(painter, place, Qt::AlignTop | Qt::AlignRight, side(otherName_, comparison.drawMs));
    }
    paintCaption(painter, place, Qt::AlignBottom | Qt::AlignLeft,
                 tr("RMS difference: %1 levels").arg(comparison.rmsLevels, 0, 'f', 2));
}

void Viewport::beginTurn() {
    headAim_.reset();
    if (const std::shared_ptr<LiveRig> rig = rigOf(live_); rig && rig->canAim()) {
        if (const RigStatus status = rig->status(); status.reading) {
            headAim_ = PanTilt{status.reading->panDeg, status.reading->tiltDeg};
        }
    }
    document_.endGesture();
}

void Viewport::moveDivider(double share) {
    dividerShare_ = std::clamp(share, 0.0, 1.0);
    update();
}

void Viewport::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && !image_.isNull() && !isShowcase(document_.project())) {
        drag_ = onDivider(event->position()) ? Drag::Divider : Drag::Camera;
        lastPoint_ = event->position();
        beginTurn();
        undoTurn_ = [this, rig = rigOf(live_), aim = headAim_, turn = live_.controls().turn,
                     lookAt = document_.project().camera.lookAt] {
            if (aim) {
                rig->aim(*aim, 0);
            }
            live_.changeControls([&](LiveControls& controls) { controls.turn = turn; });
            document_.continueGesture(tr("Aim the Camera"), [&](Project& project) { project.camera.lookAt = lookAt; });
        };
    }
}

void Viewport::keyPressEvent(QKeyEvent* event) {
    const std::optional<QPointF> way = drag_ == Drag::None && !image_.isNull() ? arrowWay(*event) : std::nullopt;
    if (way && event->modifiers().testFlag(Qt::AltModifier) && !isShowcase(document_.project())) {
        // A key that is held is one gesture.
        if (!event->isAutoRepeat()) {
            beginTurn();
        }
        const QPointF middle = QRectF(pictureRect()).center();
        turnCamera(middle, middle - *way * (event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : 16));
    } else if (way && !otherImage_.isNull()) {
        moveDivider(dividerShare_ + 0.05 * way->x());
    } else if (event->key() == Qt::Key_Escape && turnsCamera()) {
        drag_ = Drag::None;
        std::exchange(undoTurn_, {})();
    } else {
        QWidget::keyPressEvent(event);
    }
}

void Viewport::mouseMoveEvent(QMouseEvent* event) {
    const QRect place = pictureRect();
    const QPointF point = event->position();
    if (place.isEmpty()) {
        return;
    }
    if (drag_ == Drag::Divider) {
        moveDivider((point.x() - place.left()) / place.width());
    } else if (drag_ == Drag::Camera) {
        turnCamera(std::exchange(lastPoint_, point), point);
    } else if (!showing_) {
        setCursor(isShowcase(document_.project()) ? Qt::ArrowCursor
                  : onDivider(point)              ? Qt::SplitHCursor
                                                  : Qt::OpenHandCursor);
    }
}

void Viewport::mouseReleaseEvent(QMouseEvent* /*event*/) {
    drag_ = Drag::None;
    undoTurn_ = {};
    document_.endGesture();
}

void Viewport::turnCamera(const QPointF& from, const QPointF& to) {
    const Camera camera = document_.project().camera;
    const QRect place = pictureRect();
    const auto videoPx = [&](const QPointF& point) -> Vec2d {
        return Vec2d(point.x() - place.left(), point.y() - place.top()) * camera.lens.width / place.width();
    };
    const PanTilt turn = turnForDrag(camera.lens, videoPx(from), videoPx(to));
    const std::shared_ptr<ConnectedRig>& rig = live_.status().loaded.rig;
    if (rig && (headAim_ || camera.head)) {
        // A calibrated head that cannot be aimed is turned by hand alone.
        if (headAim_) {
            headAim_ = {headAim_->panDeg + turn.panDeg, std::clamp(headAim_->tiltDeg + turn.tiltDeg, -90.0, 90.0)};
            rig->aim(*headAim_, 0);
            live_.changeControls([](LiveControls& controls) { controls.playing = true; });
        }
    } else if (!document_.project().video.simulatedSite.empty()) {
        live_.changeControls([&](LiveControls& controls) { controls.turn = addTurns(camera, controls.turn, turn); });
    } else if (!showing_ && from != to) {
        // In a show a stray drag must not throw the objects out of register with recorded video.
        document_.continueGesture(tr("Aim the Camera"), [&](Project& project) { reaim(project.camera, turn); });
    }
}

} // namespace penumbra
