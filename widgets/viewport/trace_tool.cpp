#include "widgets/viewport/trace_tool.h"

#include "render/session/project_edits.h"
#include "widgets/forms/key_pointer.h"
#include "widgets/site/site_marks.h"
#include "widgets/stage/stage_marks.h"
#include "widgets/viewport/viewport.h"
#include "widgets/window/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace penumbra {
namespace {

QString freePartName(const Project& project, const PlacedModel& part) {
    QString name = displayName(part);
    for (int number = 2; std::ranges::find(project.realModels, name, displayName) != project.realModels.end();
         ++number) {
        name = TraceTool::tr("%1 %2").arg(displayName(part)).arg(number);
    }
    return name;
}

} // namespace

TraceTool::TraceTool(Viewport& viewport, LiveThings& things) : PictureTool(viewport, things) {
    // At other times its keys are the timeline's.
    auto* keys = new KeyPointer(viewport);
    keys->setEnabled(false);
    connect(this, &TraceTool::tracingChanged, keys, &QWidget::setEnabled);
    connect(&document(), &Document::replaced, this, &TraceTool::stop);
    connect(&document(), &Document::partChosen, this, &TraceTool::stop);
    connect(&things, &LiveThings::changed, this, [this, &viewport] {
        if (tracer_) {
            viewport.update();
        }
    });
}

void TraceTool::start(Shape shape) {
    tracer_.emplace(shape);
    next_.reset();
    complaint_.clear();
    viewport().setCursor(Qt::CrossCursor);
    viewport().setFocus();
    viewport().update();
    Q_EMIT tracingChanged(true);
}

void TraceTool::stop() {
    tracer_.reset();
    viewport().unsetCursor();
    viewport().update();
    Q_EMIT tracingChanged(false);
}

void TraceTool::addUsualPart() {
    const std::vector<Vec3d>& points = tracer_->points();
    const PlacedModel usual =
        standardPart(tracer_->shape(), points.empty() ? groundInView(document().project().camera) : points[0]);
    PlacedModel part = tracer_->part().value_or(usual);
    part.placement.scale.z() = usual.placement.scale.z();
    finish(part);
}

void TraceTool::finish(PlacedModel part) {
    stop();
    const QString name = freePartName(document().project(), part);
    part.name = name.toStdString();
    const auto index = static_cast<int>(document().project().realModels.size());
    document().edit(tr("Add %1").arg(name), [&](Project& project) { project.realModels.push_back(part); });
    document().select({Part::Real, index});
}

QString TraceTool::instruction() const {
    if (!tracer_) {
        return {};
    }
    if (tracer_->wantsHeight()) {
        return tr("Click its top, above one of the points.");
    }
    const std::array<QStringList, 4> steps{
        QStringList{tr("Click a corner of the floor."), tr("Click the next corner, along an edge."),
                    tr("Click the far edge.")},
        QStringList{tr("Click one end of the wall, at its foot."), tr("Click the other end, at its foot.")},
        QStringList{tr("Click a corner of the box, at its foot."), tr("Click the next corner of its foot."),
                    tr("Click a third corner of its foot.")},
        QStringList{tr("Click the rim of the cylinder's foot, at the left."), tr("Click that rim at the front."),
                    tr("Click that rim at the right.")}};
    return steps.at(static_cast<std::size_t>(tracer_->shape()) - 1).value(std::ssize(tracer_->points()));
}

void TraceTool::hovered(const QMouseEvent& mouse) {
    const StageThings site = realThings(things().things());
    TracePointer pointer{.vantage = vantage(), .pixel = toPixel(mouse.position())};
    if (const std::optional<StageHit> hit = modelOn(site, pointer.vantage.sightLine(pointer.pixel))) {
        pointer.surface = hit->point;
    }
    if (!mouse.modifiers().testFlag(Qt::ShiftModifier)) {
        pointer.corner = cornerNear(site, pointer.vantage, pointer.pixel);
    }
    next_ = tracer_->pointAt(pointer);
    onCorner_ = next_ && pointer.corner && std::abs(next_->z() - pointer.corner->z()) < 0.02;
    viewport().setCursor(next_ ? Qt::CrossCursor : Qt::ForbiddenCursor);
    viewport().update();
}

void TraceTool::clicked(const QMouseEvent& mouse) {
    hovered(mouse);
    complaint_.clear();
    if (things().loading() && realThings(things().things()).size() < document().project().realModels.size()) {
        complaint_ = tr("The site is still being read.");
    } else if (!next_) {
        complaint_ = tr("That is above the horizon, or the camera's place is wrong.");
    } else if (!tracer_->add(*next_, vantage().eye)) {
        complaint_ = tr("That would leave it without a size.");
    } else if (tracer_->done()) {
        finish(*tracer_->part());
    }
}

bool TraceTool::claims(const QKeyEvent& key) const {
    const std::array own{Qt::Key_Escape, Qt::Key_Backspace, Qt::Key_Return, Qt::Key_Enter};
    return std::ranges::find(own, key.key()) != own.end() ||
           (key.matches(QKeySequence::Undo) && !tracer_->points().empty());
}

void TraceTool::keyPressed(const QKeyEvent& key) {
    complaint_.clear();
    next_.reset();
    if (key.key() == Qt::Key_Escape) {
        stop();
    } else if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter) {
        addUsualPart();
    } else {
        tracer_->takeBack();
        viewport().update();
    }
}

void TraceTool::paintDraft(QPainter& painter, const PartTracer& draft) {
    const Vantage from = vantage();
    const std::vector<Vec3d>& points = draft.points();
    QString measures;
    if (const std::optional<PlacedModel> part = draft.part()) {
        StageThings shown{{.look = StageThing::Look::Real,
                           .worldFromThing = worldFromObject(part->placement).matrix(),
                           .source = {.shape = part->shape}}};
        draftModels_.attach(shown);
        paintEdges(painter, from, shown.front(), theme::warning);
        const Vec3d& size = part->placement.scale;
        measures = draft.done() && part->shape != Shape::Floor ? tr("%L1 m high").arg(size.z(), 0, 'f', 2)
                   : part->shape == Shape::Wall || part->shape == Shape::Cylinder
                       ? tr("%L1 m wide").arg(size.x(), 0, 'f', 2)
                       : tr("%L1 × %L2 m").arg(size.x(), 0, 'f', 2).arg(size.y(), 0, 'f', 2);
    } else if (points.size() == 2) {
        std::vector<PixelLine> lines;
        from.addLine(lines, points[0], points[1]);
        paintPixelLines(painter, lines, theme::warning);
        measures = tr("%L1 m").arg((points[1] - points[0]).norm(), 0, 'f', 2);
    } else if (points.size() == 1) {
        measures = tr("Z %L1 m").arg(std::round(points[0].z() * 100) / 100 + 0.0, 0, 'f', 2);
    }
    painter.setPen(theme::text);
    for (const Vec3d& point : points) {
        if (const std::optional<Vec2d> pixel = from.pixelOf(point)) {
            const bool last = &point == &points.back();
            const bool snapped = last && onCorner_ && next_;
            paintFixpointMark(painter, toPoint(*pixel), last ? measures : QString(),
                              snapped ? theme::good : theme::warning, snapped);
        }
    }
}

void TraceTool::paint(QPainter& painter) {
    if (!tracer_) {
        return;
    }
    const Vantage from = vantage();
    for (const StageThing& part : realThings(things().things())) {
        paintEdges(painter, from, part, theme::accent.lighter());
    }
    PartTracer draft = *tracer_;
    if (next_) {
        draft.add(*next_, from.eye);
    }
    paintDraft(painter, draft);
    const QString keys = tracer_->points().empty()
                             ? tr("Enter adds one to be sized by typing. Esc cancels.") + '\n' + KeyPointer::hint()
                             : tr("Backspace takes a click back. Shift avoids corners. Esc cancels.");
    paintCaption(painter, viewport().pictureRect(), Qt::AlignTop,
                 QStringList{complaint_, instruction()}.join(' ').trimmed() + '\n' + keys);
}

} // namespace penumbra
