#include "render/passes/sheet_lattice.h"

namespace penumbra {

SheetLattice::SheetLattice(const FieldOfView& view, float scale)
    : focalPx_(scale * std::max(view.lens().fx, view.lens().fy)) {
    const Lens& lens = view.lens();
    const int longerSide = std::max(lens.width, lens.height);
    rows_ = static_cast<int>(std::ceil(180 / std::min(degrees(0.6 * longerSide * scale / focalPx_), 45.0)));
    stepDeg_ = 180.0 / rows_;
    const double spacingPx = 2 * overlapRad() * std::min(lens.fx, lens.fy);
    const Eigen::Array2i steps = (Eigen::Array2d(lens.width, lens.height) / spacingPx).ceil().min(200).cast<int>();
    for (int y = 0; y <= steps.y(); ++y) {
        for (int x = 0; x <= steps.x(); ++x) {
            rays_.emplace_back(
                view.rayThrough({1.0 * x * lens.width / steps.x() - 0.5, 1.0 * y * lens.height / steps.y() - 0.5}));
        }
    }
}

int SheetLattice::columnsIn(int row) const {
    const double widestTiltDeg = std::clamp(0.0, row * stepDeg_ - 90, (row + 1) * stepDeg_ - 90);
    return std::max(static_cast<int>(std::ceil(360 * std::cos(radians(widestTiltDeg)) / stepDeg_ - 1e-6)), 4);
}

std::set<SheetLattice::Key> SheetLattice::sheetsSeen(const Pose& cameraFromWorld) const {
    std::set<Key> keys;
    for (const Vec3& ray : rays_) {
        const PanTilt aim = panTiltOf(cameraFromWorld.linear().transpose() * ray.cast<double>());
        const int row = std::clamp(static_cast<int>((aim.tiltDeg + 90) / stepDeg_), 0, rows_ - 1);
        const int columns = columnsIn(row);
        keys.emplace(row, static_cast<int>((aim.panDeg + 180) / 360 * columns) % columns);
    }
    return keys;
}

Canvas SheetLattice::canvasOf(const Key& key, const Vec3& eye) const {
    const auto aimAt = [&](double across, double up) {
        return PanTilt{(key.second + across) * 360 / columnsIn(key.first) - 180, (key.first + up) * stepDeg_ - 90};
    };
    const Pose sheetFromWorld = aimedCameraFromWorld(eye.cast<double>(), aimAt(0.5, 0.5));
    Eigen::AlignedBox2d share;
    for (const double across : {0.0, 0.5, 1.0}) {
        for (const double up : {0.0, 0.5, 1.0}) {
            share.extend((sheetFromWorld.linear() * directionOf(aimAt(across, up))).hnormalized());
        }
    }
    // Room for a cell of the picture whose middle lies on the border.
    const Vec2d margin = Vec2d::Constant(overlapRad() * focalPx_ + 24);
    const Vec2d centre = (margin - focalPx_ * share.min()).array().ceil();
    const Eigen::Vector2i size = (centre + margin + focalPx_ * share.max()).array().ceil().cast<int>();
    const FieldOfView sheet(Lens{size.x(), size.y(), focalPx_, focalPx_, centre.x() - 0.5, centre.y() - 0.5});
    return {sheet, sheetFromWorld, std::span(&sheetFromWorld, 1), 1};
}

} // namespace penumbra
