#pragma once

#include "projects/placing/gizmo.h"
#include "widgets/stage/stage_picking.h"

#include <QCoreApplication>
#include <QPointF>

namespace penumbra {

inline Vec2d toPixel(const QPointF& point) {
    return {point.x(), point.y()};
}

inline QPointF toPoint(const Vec2d& pixel) {
    return {pixel.x(), pixel.y()};
}

/// A drag of one thing, on the stage or in the live picture. It keeps the things as they stood at the press.
class ThingDrag {
    Q_DECLARE_TR_FUNCTIONS(ThingDrag)

public:
    /// Without a handle the thing slides along the floor.
    ThingDrag(StageThings things, const Selection& part, const Vantage& vantage, const Vec2d& pressPx,
              const std::optional<GizmoHandle>& handle = {}, CutAway cut = {});

    /// With `ontoSurfaces`, a sliding thing stands on whatever is under the pointer.
    const PlacementChange& moveTo(const Vec2d& pixel, const SnapSteps& snap, bool ontoSurfaces);

    [[nodiscard]] const Selection& part() const { return part_; }
    [[nodiscard]] const GizmoHandle& handle() const { return gizmo_.handle(); }

    /// The change so far, in words.
    [[nodiscard]] QString readOut() const;

    /// What the history calls a change of a thing.
    static QString stepName(const PlacementChange& change, const QString& thingName);

private:
    [[nodiscard]] const StageThing& thing() const { return *thingFor(things_, part_); }

    StageThings things_;
    Selection part_;
    Vantage vantage_;
    CutAway cut_;
    bool slides_;
    Vec3d foot_;
    GizmoDrag gizmo_;
    PlacementChange change_;
};

} // namespace penumbra
