#include "widgets/stage/stage_view.h"

#include "widgets/stage/qt3d/stage_renderer.h"
#include "widgets/stage/stage_marks.h"
#include "widgets/window/theme.h"

#include <QPainter>
#include <QResizeEvent>

namespace penumbra {
namespace {

/// The rig and the objects, with as much of the site as is within `reach` times their extent.
Box boundsOfAll(const StageThings& things, float reach) {
    Box all;
    Box action;
    for (const StageThing& thing : things) {
        if (!thing.light) {
            all.extend(boundsOf(thing));
            action.extend(thing.look == StageThing::Look::Real ? Box() : boundsOf(thing));
        }
    }
    if (action.isEmpty()) {
        return all;
    }
    // A ground that runs to the horizon would leave everything else a dot.
    const Vec3 margin = Vec3::Constant(reach * std::max(action.diagonal().norm(), 2.0F));
    all.extend(Vec3(action.center().x(), action.center().y(), 0));
    return all.intersection({action.min() - margin, action.max() + margin});
}

} // namespace

StageView::StageView(QWidget* parent) : QWidget(parent) {
    setObjectName("stageView");
    setAccessibleName(tr("Stage"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setMinimumSize(200, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

StageView::~StageView() = default;

void StageView::setThings(StageThings things) {
    if (things == wanted_.things) {
        return;
    }
    const bool others = !std::ranges::equal(things, wanted_.things, {}, &StageThing::model, &StageThing::model);
    wanted_.things = std::move(things);
    if (others && framedReach_) {
        frameWithin(*framedReach_);
    }
    refresh();
}

void StageView::select(const std::optional<Selection>& part) {
    wanted_.selected = part;
    refresh();
}

void StageView::setTool(GizmoTool tool) {
    tool_ = tool;
    hovered_.reset();
    update();
}

void StageView::setSeesThrough(bool seesThrough) {
    wanted_.seesThrough = seesThrough;
    refresh();
}

void StageView::setSnap(bool on, const SnapSteps& steps) {
    snaps_ = on;
    steps_ = steps;
}

void StageView::changeView(const std::function<void(OrbitView&)>& change) {
    framedReach_.reset();
    change(wanted_.view);
    refresh();
}

void StageView::lookAlong(const PanTilt& aim, bool parallel) {
    wanted_.view.aim = aim;
    wanted_.view.parallel = parallel;
    framedReach_ ? frameWithin(*framedReach_) : refresh();
}

void StageView::frameWithin(float reach) {
    framedReach_ = reach;
    wanted_.view.frame(boundsOfAll(wanted_.things, reach));
    refresh();
}

void StageView::frameSelection() {
    const StageThing* thing = selectedIn(wanted_);
    if (thing == nullptr) {
        frameAll();
        return;
    }
    const Box box = boundsOf(*thing);
    const Vec3 margin = Vec3::Constant(0.15F * box.diagonal().norm());
    changeView([&](OrbitView& view) { view.frame({box.min() - margin, box.max() + margin}); });
}

void StageView::dropSelection() {
    if (const StageThing* thing = selectedIn(wanted_); thing != nullptr && thing->moves && thing->model) {
        nudge(Vec3d(0, 0, riseToRest(wanted_.things, *thing)));
    }
}

void StageView::pickNext(int step) {
    StageThings choices = wanted_.things;
    std::erase_if(choices, [](const StageThing& thing) { return !thing.part; });
    if (const auto count = std::ssize(choices); count > 0) {
        const auto now = std::ranges::find(choices, wanted_.selected, &StageThing::part) - choices.begin();
        Q_EMIT picked(choices.at(now == count && step > 0 ? 0 : (now + step + count) % count));
    }
}

void StageView::nudge(const Vec3d& way) {
    if (const StageThing* thing = selectedIn(wanted_); thing != nullptr && thing->moves && !drag_) {
        Q_EMIT dragged(*wanted_.selected, {.shift = way});
        Q_EMIT dragEnded(true);
    }
}

const StageThing* StageView::selectedIn(const StageFrame& frame) {
    return frame.selected ? thingFor(frame.things, *frame.selected) : nullptr;
}

std::vector<GizmoHandle> StageView::handlesIn(const StageFrame& frame) const {
    const StageThing* thing = selectedIn(frame);
    if (thing == nullptr || !(tool_ == GizmoTool::Move   ? thing->moves
                              : tool_ == GizmoTool::Turn ? thing->turns
                                                         : thing->scales)) {
        return {};
    }
    std::vector<GizmoHandle> all = gizmoHandles(tool_, frame.view.vantage(), thing->pose());
    const int flatAxis = thing->source.shape == Shape::Floor || !thing->outline.empty() ? 2
                         : thing->source.shape == Shape::Wall                           ? 1
                                                                                        : -1;
    std::erase_if(all, [&](const GizmoHandle& handle) {
        return handle.kind == GizmoHandle::Kind::Stretch && handle.axis == flatAxis;
    });
    return all;
}

CutAway StageView::cutAway() const {
    CutAway cut = cutAwayFor(wanted_.things, wanted_.view.vantage().eye);
    cut.all = wanted_.seesThrough;
    return cut;
}

void StageView::refresh() {
    // Changes come in bursts, as when the stage is first laid out, and only the last is worth a picture.
    if (isVisible() && !std::exchange(refreshPosted_, true)) {
        QMetaObject::invokeMethod(this, &StageView::requestPicture, Qt::QueuedConnection);
    }
}

void StageView::requestPicture() {
    refreshPosted_ = false;
    if (!isVisible() || drawing_ || (shown_ == wanted_ && (withoutOpenGl_ || !picture_.isNull()))) {
        return;
    }
    const StageFrame models = wanted_.modelsOnly();
    if (withoutOpenGl_ || (!picture_.isNull() && models == shown_.modelsOnly())) {
        shown_ = wanted_;
        update();
        return;
    }
    if (!renderer_) {
        renderer_ = std::make_unique<StageRenderer>(this, [this](const QImage& picture) { takePicture(picture); });
    }
    drawing_ = wanted_;
    renderer_->draw(models, cutAway());
}

void StageView::takePicture(const QImage& picture) {
    picture_ = picture;
    withoutOpenGl_ = picture.isNull();
    picturesDrawn_ += withoutOpenGl_ ? 0 : 1;
    shown_ = *std::exchange(drawing_, std::nullopt);
    update();
    refresh();
}

void StageView::resizeEvent(QResizeEvent* event) {
    wanted_.view.sizePx = {std::max(event->size().width(), 1), std::max(event->size().height(), 1)};
    wanted_.pixelRatio = devicePixelRatioF();
    framedReach_ ? frameWithin(*framedReach_) : refresh();
}

QString StageView::hint() const {
    if (drag_ && travelled_) {
        return tr("%1. Ctrl snaps, Esc cancels.").arg(drag_->readOut());
    }
    const StageThing* thing = selectedIn(wanted_);
    if (thing != nullptr && !thing->note.isEmpty()) {
        return thing->note;
    }
    if (thing != nullptr && tool_ != GizmoTool::Move && !(tool_ == GizmoTool::Turn ? thing->turns : thing->scales)) {
        return tr("%1 has no handles for this tool.").arg(thing->name);
    }
    return tr("Drag to orbit, right-drag to pan, wheel to zoom. Click to select.");
}

void StageView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::base);
    const StageFrame& frame = picture_.isNull() ? wanted_ : shown_;
    const Vantage vantage = frame.view.vantage();
    painter.drawImage(QRectF(QPointF(), toPoint(frame.view.sizePx)), picture_);
    painter.setRenderHint(QPainter::Antialiasing);
    const StageThing* selected = selectedIn(frame);
    for (const StageThing& thing : frame.things) {
        if (!thing.hasModel()) {
            paintEquipment(painter, vantage, thing, &thing == selected);
        } else if (picture_.isNull() || thing.look == StageThing::Look::Sheet) {
            paintEdges(painter, vantage, thing, thing.colour.isValid() ? thing.colour : theme::faintText);
        }
    }
    if (selected != nullptr && selected->model) {
        paintSelectionMark(painter, vantage, *selected);
    }
    paintGizmo(painter, handlesIn(frame), drag_ ? std::optional(drag_->handle()) : hovered_);
    paintCompass(painter, vantage, QPointF(width() - 42, 42));
    paintCaption(painter, rect(), Qt::AlignBottom, hint());
    paintCaption(painter, rect().adjusted(0, 0, -80, 0), Qt::AlignTop,
                 withoutOpenGl_ && hoveredName_.isEmpty() ? tr("Without OpenGL the stage shows outlines only.")
                                                          : hoveredName_);
}

} // namespace penumbra
