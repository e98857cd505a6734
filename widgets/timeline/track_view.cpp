#include "widgets/timeline/track_view.h"

#include "projects/showcase/animated.h"
#include "projects/showcase/equipment.h"
#include "widgets/timeline/clip_catalogue.h"

#include <QAction>
#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace penumbra {
namespace {

constexpr double scrollUnitSeconds = 0.001;
constexpr double latestScrollSeconds = 1e6;

double endOfTracks(const TrackSheet& sheet) {
    double end = 0;
    for (const TrackSheet::Track& track : sheet.tracks) {
        end = std::max(end, track.animation.keyframes.empty() ? 0 : track.animation.keyframes.back().seconds);
        for (const MotionLane& lane : track.lanes) {
            end = std::max(end, lane.cycleSeconds);
        }
    }
    return end;
}

int scrollUnits(double seconds) {
    return qRound(std::clamp(seconds, 0.0, latestScrollSeconds) / scrollUnitSeconds);
}

} // namespace

TrackView::TrackView(KeyCommands& keys, QWidget* parent) : QAbstractScrollArea(parent), keys_(keys) {
    setObjectName("tracks");
    setAccessibleName(tr("Tracks"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
    verticalScrollBar()->setSingleStep(TrackSheet::laneHeight);
    connect(&keys, &KeyCommands::changed, this, &TrackView::follow);
}

TrackSheet TrackView::sheet() const {
    Document& document = keys_.document();
    TrackSheet laid{.size = viewport()->size(),
                    .firstSeconds = horizontalScrollBar()->value() * scrollUnitSeconds,
                    .pixelsPerSecond = pixelsPerSecond_,
                    .selected = keys_.track(),
                    .currentKey = keys_.currentIndex(),
                    .playhead = keys_.playhead(),
                    .focused = hasFocus()};
    int top = TrackSheet::rulerHeight - verticalScrollBar()->value();
    for (const VirtualObject& object : animatedObjects(document.project())) {
        const Selection part = selectionOfAnimated(document.project(), static_cast<int>(laid.tracks.size()));
        laid.tracks.push_back(
            {part.isModel() ? displayName(object.model) : lightName(showcaseOf(document.project()), part.index),
             object.model.visible, object.animation,
             MotionLane::of(object.animation, ClipCatalogue::of(document).playedBy(object)), top});
        top = laid.tracks.back().bottom();
    }
    return laid;
}

void TrackView::follow() {
    if (!isVisible()) {
        return;
    }
    const TrackSheet laid = sheet();
    const double span = laid.spanSeconds();
    const bool moved = std::exchange(followedSeconds_, laid.playhead) != laid.playhead;
    const bool outside = laid.playhead < laid.firstSeconds || laid.playhead > laid.firstSeconds + span;
    scrollTo(moved && outside && drag_ == Drag::None ? laid.playhead - 0.1 * span : laid.firstSeconds);

    QScrollBar& down = *verticalScrollBar();
    const int scrolled = down.value();
    down.setPageStep(laid.size.height());
    down.setMaximum(laid.tracks.empty() ? 0 : std::max(laid.tracks.back().bottom() + scrolled - laid.size.height(), 0));
    if (std::exchange(followedTrack_, laid.selected) != laid.selected && laid.selected >= 0) {
        const TrackSheet::Track& track = laid.tracks.at(laid.selected);
        down.setValue(scrolled +
                      std::min(std::max(track.bottom() - laid.size.height(), 0), track.top - TrackSheet::rulerHeight));
    }
    setAccessibleDescription(laid.selected < 0 ? QString() : laid.tracks.at(laid.selected).name);
    viewport()->update();
}

void TrackView::scrollTo(double firstSeconds) {
    const TrackSheet laid = sheet();
    QScrollBar& along = *horizontalScrollBar();
    along.setPageStep(scrollUnits(laid.spanSeconds()));
    along.setSingleStep(along.pageStep() / 20);
    along.setMaximum(
        scrollUnits(std::max(firstSeconds, std::max(endOfTracks(laid), laid.playhead) - laid.spanSeconds() / 2)));
    along.setValue(scrollUnits(firstSeconds));
    viewport()->update();
}

void TrackView::zoom(double factor, double aboutSeconds) {
    const TrackSheet before = sheet();
    pixelsPerSecond_ = std::clamp(pixelsPerSecond_ * factor, 0.05, 2000.0);
    scrollTo(aboutSeconds - (aboutSeconds - before.firstSeconds) * before.pixelsPerSecond / pixelsPerSecond_);
}

void TrackView::fit() {
    const TrackSheet laid = sheet();
    zoom(laid.spanSeconds() / (1.1 * std::max(endOfTracks(laid), 1.0)), 0);
    scrollTo(0);
}

bool TrackView::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<QKeyEvent*>(event);
        const Qt::KeyboardModifiers held = key->modifiers() & ~Qt::KeypadModifier;
        // Some keyboards need Shift for a plus sign.
        const QKeySequence pressed(
            QKeyCombination(key->key() == Qt::Key_Plus ? Qt::NoModifier : held, Qt::Key(key->key())));
        for (QAction* action : actions()) {
            // One that is disabled takes its key too: Delete must not remove the whole object.
            if (action->shortcuts().contains(pressed)) {
                if (event->type() == QEvent::KeyPress && action->isEnabled()) {
                    action->trigger();
                }
                event->accept();
                return true;
            }
        }
    }
    if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut || event->type() == QEvent::Show) {
        follow();
    }
    return QAbstractScrollArea::event(event);
}

bool TrackView::viewportEvent(QEvent* event) {
    if (event->type() == QEvent::ToolTip) {
        const auto* help = static_cast<QHelpEvent*>(event);
        QToolTip::showText(help->globalPos(), hintAt(help->pos()), this);
        return true;
    }
    return QAbstractScrollArea::viewportEvent(event);
}

QString TrackView::hintAt(const QPoint& point) const {
    const TrackSheet laid = sheet();
    const TrackSheet::Hit hit = laid.hitAt(point);
    if (hit.key) {
        const Keyframe& key = laid.tracks[hit.track].animation.keyframes[*hit.key];
        return tr("A key at %1 s. %2 to the next.")
            .arg(key.seconds)
            .arg(MotionLane::easingNames().at(static_cast<int>(key.easing)));
    }
    if (hit.lane) {
        return tr("Drag the end of the first cycle to change the speed. The inspector has the other settings.");
    }
    return hit.track >= 0 && point.x() > TrackSheet::namesWidth ? tr("Double-click to add a key.") : QString();
}

void TrackView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    sheet().paint(painter);
}

void TrackView::resizeEvent(QResizeEvent* event) {
    QAbstractScrollArea::resizeEvent(event);
    follow();
}

void TrackView::mousePressEvent(QMouseEvent* event) {
    const TrackSheet laid = sheet();
    const TrackSheet::Hit hit = laid.hitAt(event->pos());
    if (event->button() == Qt::MiddleButton) {
        return;
    }
    keys_.document().endGesture();
    if (hit.track >= 0) {
        keys_.document().select(selectionOfAnimated(keys_.document().project(), hit.track));
    }
    pressedX_ = event->pos().x();
    if (hit.key) {
        drag_ = Drag::Key;
        keys_.goTo(laid.tracks[hit.track].animation.keyframes[*hit.key].seconds);
    } else if (hit.lane && hit.onCycleEnd) {
        drag_ = Drag::Cycle;
        draggedLane_ = *hit.lane;
    } else if (event->pos().x() >= TrackSheet::namesWidth) {
        drag_ = Drag::Playhead;
        scrub(event->pos().x());
    }
    if (event->button() != Qt::LeftButton) {
        drag_ = Drag::None;
    }
}

/// The selected object's keys draw the playhead to themselves.
void TrackView::scrub(int x) {
    const TrackSheet laid = sheet();
    double seconds = laid.snappedAt(x);
    if (laid.selected >= 0) {
        for (const Keyframe& key : laid.tracks[laid.selected].animation.keyframes) {
            seconds = std::abs(laid.xOf(key.seconds) - x) <= 3 ? key.seconds : seconds;
        }
    }
    keys_.goTo(seconds);
}

void TrackView::stretch(double seconds) {
    const TrackSheet laid = sheet();
    if (laid.selected >= 0 && draggedLane_ < laid.tracks[laid.selected].lanes.size()) {
        const MotionLane& lane = laid.tracks[laid.selected].lanes[draggedLane_];
        keys_.document().continueGesture(tr("Change the Speed"), [&](Project& project) {
            changeAnimated(project, laid.selected,
                           [&](VirtualObject& object) { lane.stretch(object.animation, seconds); });
        });
    }
}

void TrackView::mouseMoveEvent(QMouseEvent* event) {
    const int x = event->pos().x();
    if (drag_ == Drag::None) {
        const TrackSheet::Hit hit = sheet().hitAt(event->pos());
        viewport()->setCursor(hit.key || hit.onCycleEnd ? Qt::SizeHorCursor : Qt::ArrowCursor);
        return;
    }
    if (pressedX_ && std::abs(x - *pressedX_) < 4) {
        return;
    }
    pressedX_.reset();
    if (const int beyond = x - std::clamp(x, TrackSheet::namesWidth, viewport()->width()); beyond != 0) {
        scrollTo(sheet().firstSeconds + std::clamp(beyond, -10, 10) / pixelsPerSecond_);
    }
    if (drag_ == Drag::Playhead) {
        scrub(x);
    } else if (drag_ == Drag::Key) {
        keys_.move(sheet().snappedAt(x));
    } else {
        stretch(sheet().snappedAt(x));
    }
}

void TrackView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    drag_ = Drag::None;
    keys_.document().endGesture();
}

void TrackView::mouseDoubleClickEvent(QMouseEvent* event) {
    mousePressEvent(event);
    const TrackSheet::Hit hit = sheet().hitAt(event->pos());
    if (drag_ == Drag::Playhead && hit.track >= 0 && !hit.lane) {
        keys_.add();
    }
}

void TrackView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        zoom(std::exp2(event->angleDelta().y() / 360.0), sheet().secondsAt(event->position().x()));
    } else if (event->modifiers().testFlag(Qt::ShiftModifier) || verticalScrollBar()->maximum() == 0) {
        scrollTo(sheet().firstSeconds - (event->angleDelta().x() + event->angleDelta().y()) / 2.0 / pixelsPerSecond_);
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

} // namespace penumbra
