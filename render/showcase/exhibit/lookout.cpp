#include "render/showcase/exhibit/lookout.h"

namespace penumbra::showcase {
namespace {

/// Each face of a cube reaches a little beyond its edges, so that filtering never leaves it. As in showcase/frame.glsl.
constexpr float faceMargin = 0.98F;

Lookout allRoundFrom(const Vec3& origin) {
    return {.origin = origin, .fromOffset = Mat3::Identity(), .spread = 2 / faceMargin, .allRound = true};
}

} // namespace

Lookout Lookout::through(const Vec3& origin, const Vec3& topLeft, const Vec3& across, const Vec3& down) {
    const Vec3 toCentre = topLeft + (across + down) / 2 - origin;
    const float distance = std::abs(toCentre.dot(across.cross(down).normalized()));
    if (!(distance > nearestMetres / 10)) {
        return {};
    }
    Mat3 toOffset;
    toOffset << across / 2, down / 2, toCentre;
    return {.origin = origin,
            .fromOffset = (toOffset / distance).inverse(),
            .spread = std::max(across.norm(), down.norm()) / distance};
}

Lookout Lookout::onto(const Vec3& origin, const Box& box) {
    if (box.isEmpty()) {
        return {};
    }
    if (box.contains(origin)) {
        return allRoundFrom(origin);
    }
    const Mat3 frame = frameAround((box.center() - origin).normalized());
    Eigen::AlignedBox2f picture;
    for (int corner = 0; corner < 8; ++corner) {
        const Vec3 seen = frame.transpose() * (box.corner(static_cast<Box::CornerType>(corner)) - origin);
        constexpr float widestCosine = 0.55F;
        if (seen.z() <= widestCosine * seen.norm()) {
            return allRoundFrom(origin);
        }
        picture.extend(seen.hnormalized());
    }
    const Vec2 size = (1.02F * picture.sizes()).cwiseMax(1e-4F);
    const Vec2 topLeft = picture.center() - size / 2;
    return through(origin, origin + frame * Vec3(topLeft.x(), topLeft.y(), 1), size.x() * frame.col(0),
                   size.y() * frame.col(1));
}

Mat4 Lookout::clipFromWorld(int face) const {
    Mat3 rows = fromOffset;
    if (allRound) {
        const int axis = face / 2;
        rows.row(0) = faceMargin * fromOffset.row((axis + 1) % 3);
        rows.row(1) = faceMargin * fromOffset.row((axis + 2) % 3);
        rows.row(2) = (face % 2 == 0 ? 1.0F : -1.0F) * fromOffset.row(axis);
    }
    const Vec3 shift = -rows * origin;
    Mat4 clip;
    clip << rows.row(0), shift.x(), rows.row(1), shift.y(), 0, 0, 0, nearestMetres, rows.row(2), shift.z();
    return clip;
}

bool Lookout::sees(const Vec3& point) const {
    const Vec3 seen = fromOffset * (point - origin);
    return allRound || std::max(std::abs(seen.x()), std::abs(seen.y())) < seen.z();
}

} // namespace penumbra::showcase
