#include "render/objects/occlusion_field.h"

#include "core/parallel.h"

namespace penumbra {
namespace {

/// Evenly spread directions over just that part of the sphere in which a box lies, as seen from a point.
class Fan {
public:
    explicit Fan(int count) {
        for (int i = 0; i < count; ++i) {
            around_.emplace_back(spiralDirection(i, count).head<2>().normalized());
        }
    }

    struct Rays {
        std::vector<Vec3> directions;
        float solidAngle; ///< of each
    };

    [[nodiscard]] Rays aimed(const Vec3& from, const Box& box, const Ball& ball) const {
        const Vec3 offset = ball.centre - from;
        const float sine = ball.radius / offset.norm();
        const Mat3 frame = frameAround(offset.isZero() ? Vec3::UnitZ() : offset.normalized());
        float lowest = 1;
        for (int corner = 0; corner < 8; ++corner) {
            lowest = std::min(lowest,
                              (box.corner(static_cast<Box::CornerType>(corner)) - from).normalized().dot(frame.col(2)));
        }
        // A cap wider than a hemisphere is not convex, so the corners no longer bound it.
        lowest = std::max(lowest > 0 ? lowest : -1, sine < 1 ? std::sqrt(1 - sine * sine) : -1);
        const float step = (1 - lowest) / around_.size();
        Rays rays{std::vector<Vec3>(around_.size()), 2 * pi * step};
        for (std::size_t i = 0; i < around_.size(); ++i) {
            const float z = 1 - (i + 0.5F) * step;
            const Vec2 across = around_[i] * std::sqrt(1 - z * z);
            rays.directions[i] = frame * Vec3(across.x(), across.y(), z);
        }
        return rays;
    }

private:
    std::vector<Vec2> around_;
};

/// Nodes inside the solid take the value of the nearest outside, or they would darken the space next to it.
template <class Value, class Measure>
std::vector<Value> measureOutside(const WarpedGrid& grid, const Solid& solid, const Measure& measure,
                                  const Progress& progress) {
    std::vector<Value> values(grid.count());
    std::vector<char> outside(grid.count());
    const auto measureOne = [&](int node) {
        const Vec3 position = grid.position(node);
        if (!solid.holds(position)) {
            outside[node] = 1;
            measure(position, values[node]);
        }
    };
    parallelFor(grid.count(), measureOne, progress);
    const std::vector<int> source = grid.nearestValid(outside);
    for (int node = 0; node < grid.count(); ++node) {
        values[node] = values[source[node]];
    }
    return values;
}

} // namespace

OcclusionField bakeOcclusionField(const Solid& solid, const Patches& patches, const Ball& ball, int gridSide,
                                  const Progress& progress, const Box& extent) {
    const Box& box = solid.bounds();
    const Vec3 sizes = (extent.isEmpty() ? box : extent).sizes();
    OcclusionField field{{ball.centre, 1.3F * (sizes / 2).cwiseMax(0.35F * ball.radius), gridSide}};
    const Fan nearFan(320);
    const Fan farFan(128);
    const auto fanAt = [&](const Vec3& at) -> const Fan& {
        return (at - ball.centre).norm() < 1.1F * ball.radius ? nearFan : farFan;
    };
    const auto measureHidden = [&](const Vec3& at, Moments& hidden) {
        const float boost = 1 + (at - ball.centre).squaredNorm() / (ball.radius * ball.radius);
        const auto [directions, solidAngle] = fanAt(at).aimed(at, box, ball);
        const std::vector<char> blocked = solid.rays().blockedFan(at, directions);
        for (std::size_t i = 0; i < directions.size(); ++i) {
            if (blocked[i] != 0) {
                hidden.add(directions[i], boost * solidAngle);
            }
        }
    };
    field.hidden = measureOutside<Moments>(field.grid, solid, measureHidden, progress);

    using Shares = std::array<float, Patches::count>;
    const auto measureShares = [&](const Vec3& at, Shares& shares) {
        const auto [directions, solidAngle] = nearFan.aimed(at, box, ball);
        const std::vector<std::optional<RayHit>> hits = solid.rays().castFan(at, directions);
        for (std::size_t i = 0; i < directions.size(); ++i) {
            if (const std::optional<RayHit>& hit = hits[i]) {
                shares.at(patches.at(at, directions[i], *hit)) += solidAngle;
            }
        }
        Eigen::Map<Eigen::Array<float, Patches::count, 1>> all(shares.data());
        all /= std::max(all.sum(), 1e-12F);
    };
    const WarpedGrid coarse{field.grid.centre, field.grid.scale, OcclusionField::patchGridSide};
    field.patchShares = measureOutside<Shares>(coarse, solid, measureShares, progress);
    return field;
}

} // namespace penumbra
