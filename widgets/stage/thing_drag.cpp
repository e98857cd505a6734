#include "widgets/stage/thing_drag.h"

namespace penumbra {

ThingDrag::ThingDrag(StageThings things, const Selection& part, const Vantage& vantage, const Vec2d& pressPx,
                     const std::optional<GizmoHandle>& handle, CutAway cut)
    : things_(std::move(things)), part_(part), vantage_(vantage), cut_(std::move(cut)), slides_(!handle),
      foot_(footOf(thing())),
      gizmo_(vantage, handle.value_or(GizmoHandle()), slides_ ? foot_ : thing().origin(), pressPx) {}

const PlacementChange& ThingDrag::moveTo(const Vec2d& pixel, const SnapSteps& snap, bool ontoSurfaces) {
    change_ = gizmo_.moveTo(pixel, slides_ ? SnapSteps() : snap);
    if (!slides_) {
        return change_;
    }
    if (const auto hit = ontoSurfaces ? modelOn(things_, vantage_.sightLine(pixel), cut_, &thing()) : std::nullopt) {
        change_.shift = hit->point - foot_;
    }
    // It is the origin that the inspector shows, so that goes onto the grid.
    for (int axis = 0; axis < 2 && snap.metres > 0; ++axis) {
        const double from = thing().origin()[axis];
        change_.shift[axis] = snap.metres * std::round((from + change_.shift[axis]) / snap.metres) - from;
    }
    return change_;
}

QString ThingDrag::readOut() const {
    using Kind = GizmoHandle::Kind;
    const Kind kind = handle().kind;
    if (kind == Kind::Around) {
        return tr("Turned by %L1°").arg(change_.turnDeg, 0, 'f', 1);
    }
    if (kind == Kind::Stretch || kind == Kind::Grow) {
        return tr("Scaled by %L1").arg(change_.stretch[handle().axis], 0, 'f', 2);
    }
    const Vec3d place = thing().origin() + change_.shift;
    return tr("At X %L1, Y %L2, Z %L3 m").arg(place.x(), 0, 'f', 2).arg(place.y(), 0, 'f', 2).arg(place.z(), 0, 'f', 2);
}

QString ThingDrag::stepName(const PlacementChange& change, const QString& thingName) {
    return (change.turnDeg != 0               ? tr("Turn %1")
            : change.stretch != Vec3d::Ones() ? tr("Scale %1")
                                              : tr("Move %1"))
        .arg(thingName);
}

} // namespace penumbra
