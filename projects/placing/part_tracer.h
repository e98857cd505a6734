#pragma once

#include "projects/placing/vantage.h"
#include "projects/project.h"

namespace penumbra {

/// Where the pointer is, and what of the known site lies under it.
struct TracePointer {
    Vantage vantage;
    Vec2d pixel = Vec2d::Zero();
    std::optional<Vec3d> surface;
    std::optional<Vec3d> corner;
};

/// Makes a real part from clicks in a picture. The first is on a known surface or on the ground, the rest of the foot
/// is level with it, and the last gives the height.
///
/// A floor or a box takes three corners, a wall its two ends, and a cylinder three points of its rim, whose middle it
/// hides itself.
class PartTracer {
public:
    explicit PartTracer(Shape shape) : shape_(shape) {}

    /// The point that a click would add. Nothing where the pointer misses the level of the foot.
    [[nodiscard]] std::optional<Vec3d> pointAt(const TracePointer& pointer) const;

    /// Refuses a point that would leave the part without width, depth or height.
    bool add(const Vec3d& point, const Vec3d& eye);
    void takeBack();

    [[nodiscard]] Shape shape() const { return shape_; }
    [[nodiscard]] const std::vector<Vec3d>& points() const { return points_; }
    [[nodiscard]] bool wantsHeight() const { return shape_ != Shape::Floor && points_.size() == footPoints(); }
    [[nodiscard]] bool done() const { return points_.size() == footPoints() + (shape_ == Shape::Floor ? 0 : 1); }

    /// Once the foot is known; until it is done, its height is 0. Its scale is its size in metres.
    [[nodiscard]] std::optional<PlacedModel> part() const;

private:
    [[nodiscard]] std::size_t footPoints() const { return shape_ == Shape::Wall ? 2 : 3; }
    [[nodiscard]] Placement foot() const;

    Shape shape_;
    std::vector<Vec3d> points_;
    Vec3d eye_ = Vec3d::Zero(); ///< which a wall faces
};

/// A part of a usual size, for those who would rather type its measures.
PlacedModel standardPart(Shape shape, const Vec3d& position);

} // namespace penumbra
