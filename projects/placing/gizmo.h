#pragma once

#include "projects/placing/placement_change.h"
#include "projects/placing/vantage.h"

namespace penumbra {

enum class GizmoTool { Move, Turn, Scale };

/// A part of a gizmo that can be dragged.
struct GizmoHandle {
    enum class Kind {
        Along,   ///< an arrow
        Across,  ///< a square, which moves at right angles to its axis
        Around,  ///< a ring
        Stretch, ///< a rod
        Grow     ///< the middle, for all three axes together
    };

    Kind kind = Kind::Across;
    int axis = 2;
    Vec3d direction = Vec3d::UnitZ();
    std::vector<Vec2d> path; ///< in pixels

    [[nodiscard]] bool sameAs(const GizmoHandle& other) const { return kind == other.kind && axis == other.axis; }
};

/// The handles of a tool on a thing, at one size on the screen. Those seen end-on, which could not be worked, are left
/// out. Moves and turns go by the world's axes, and stretches by the thing's own.
std::vector<GizmoHandle> gizmoHandles(GizmoTool tool, const Vantage& vantage, const Affine& worldFromThing);

std::optional<GizmoHandle> handleAt(const std::vector<GizmoHandle>& handles, const Vec2d& pixel);

/// Steps of 0 do not snap.
struct SnapSteps {
    double metres = 0; ///< of the place, in the world's grid
    double angleDeg = 0;
    double share = 0;
};

/// Follows the pointer from a press on a handle.
class GizmoDrag {
public:
    GizmoDrag(Vantage vantage, GizmoHandle handle, Vec3d origin, Vec2d pressPx);

    /// Where the pointer means nothing, as beyond the horizon, the last change holds.
    const PlacementChange& moveTo(const Vec2d& pixel, const SnapSteps& snap = {});

    [[nodiscard]] const GizmoHandle& handle() const { return handle_; }

private:
    [[nodiscard]] std::optional<Vec3d> shiftTo(const Vec2d& pixel) const;
    void followTurn(const Vec2d& pixel);
    [[nodiscard]] double stretchTo(const Vec2d& pixel) const;

    Vantage vantage_;
    GizmoHandle handle_;
    Vec3d origin_;
    Vec2d pressPx_;
    Vec2d originPx_;
    double turnedDeg_ = 0; ///< before snapping
    PlacementChange change_;
};

} // namespace penumbra
