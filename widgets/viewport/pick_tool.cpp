#include "widgets/viewport/pick_tool.h"

#include "projects/records/showcase.h"
#include "widgets/stage/stage_marks.h"
#include "widgets/viewport/viewport.h"
#include "widgets/window/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace penumbra {

PickTool::PickTool(Viewport& viewport, LiveThings& things) : PictureTool(viewport, things) {
    connect(&document(), &Document::partChosen, this, [this] { mark(true); });
    connect(&document(), &Document::replaced, this, [this] { mark(false); });
    connect(&things, &LiveThings::dragInterrupted, this, [this] { drag_.reset(); });
    connect(&things, &LiveThings::changed, this, [this, &viewport] {
        if (marked_) {
            viewport.update();
        }
    });
}

void PickTool::mark(bool marked) {
    marked_ = marked;
    viewport().update();
}

std::optional<StageThing> PickTool::thingUnder(const QMouseEvent& mouse) const {
    StageThings seen = things().things();
    std::erase_if(seen, [](const StageThing& thing) { return thing.look == StageThing::Look::Sheet; });
    const std::optional<StageHit> hit = modelOn(seen, vantage().sightLine(toPixel(mouse.position())));
    return hit && viewport().pictureRect().contains(mouse.pos()) ? std::optional(*hit->thing) : std::nullopt;
}

/// The site fills the picture and must not move by accident, so only a block that has been selected does.
bool PickTool::slides(const StageThing& thing) const {
    const bool block = thing.source.shape == Shape::Block || thing.source.shape == Shape::Cylinder;
    return thing.look == StageThing::Look::Virtual || (block && marked_ && thing.part == document().selection());
}

void PickTool::hovered(const QMouseEvent& mouse) {
    const std::optional<StageThing> thing = thingUnder(mouse);
    viewport().setCursor(things().loading()                 ? Qt::BusyCursor
                         : thing && slides(*thing)          ? Qt::SizeAllCursor
                         : isShowcase(document().project()) ? Qt::ArrowCursor
                                                            : Qt::OpenHandCursor);
}

bool PickTool::pressed(const QMouseEvent& mouse) {
    const std::optional<StageThing> thing = thingUnder(mouse);
    if (!thing || !slides(*thing)) {
        return false;
    }
    document().select(*thing->part);
    moving_ = false;
    drag_.emplace(things().things(), *thing->part, vantage(), toPixel(mouse.position()));
    return true;
}

void PickTool::dragged(const QMouseEvent& mouse) {
    if (drag_) {
        moving_ = true;
        const SnapSteps snap{.metres = mouse.modifiers().testFlag(Qt::ControlModifier) ? 0.1 : 0};
        const PlacementChange change =
            drag_->moveTo(toPixel(mouse.position()), snap, mouse.modifiers().testFlag(Qt::ShiftModifier));
        things().drag(Selection(drag_->part()), change);
    }
}

void PickTool::released() {
    drag_.reset();
    things().endDrag(true);
    viewport().update();
}

void PickTool::clicked(const QMouseEvent& mouse) {
    if (const std::optional<StageThing> thing = thingUnder(mouse)) {
        document().select(*thing->part);
    } else {
        mark(false);
    }
}

bool PickTool::claims(const QKeyEvent& key) const {
    return drag_ || (marked_ && key.key() == Qt::Key_Escape && !viewport().turnsCamera());
}

void PickTool::keyPressed(const QKeyEvent& key) {
    if (key.key() != Qt::Key_Escape) {
        return;
    }
    mark(drag_.has_value());
    drag_.reset();
    things().endDrag(false);
}

void PickTool::paint(QPainter& painter) {
    if (resting_ || !marked_ || document().selection().index < 0 || !things().lens()) {
        return;
    }
    const StageThings& all = things().things();
    const StageThing* selected = thingFor(all, document().selection());
    if (selected == nullptr) {
        return;
    }
    for (const StageThing& thing : all) {
        // A block is judged by how it meets the others.
        if (selected->look == StageThing::Look::Real && thing.look == selected->look &&
            thing.source.shape != Shape::File) {
            paintEdges(painter, vantage(), thing, theme::accent.lighter());
        }
    }
    paintSelectionMark(painter, vantage(), *selected);
    if (drag_ && moving_) {
        paintCaption(
            painter, viewport().pictureRect(), Qt::AlignBottom,
            tr("%1. Shift stands it on what is under the pointer, Ctrl snaps, Esc cancels.").arg(drag_->readOut()));
    }
}

} // namespace penumbra
