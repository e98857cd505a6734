#include "calibration/hdr/fuse/whole_maps.h"

#include "calibration/hdr/fuse/sphere_canvas.h"
#include "calibration/hdr/hdr_text.h"

namespace penumbra::hdr {
namespace {

/// Where the faces lie, in the order right, left, up, down, front, back.
struct CubeLayout {
    int columns;
    int rows;
    std::array<int, 6> cells; ///< in reading order
    bool backUpsideDown = false;
};

constexpr std::array cubeLayouts{CubeLayout{4, 3, {6, 4, 1, 9, 5, 7}}, CubeLayout{3, 4, {5, 3, 1, 7, 4, 10}, true},
                                 CubeLayout{6, 1, {0, 1, 2, 3, 4, 5}}, CubeLayout{1, 6, {0, 1, 2, 3, 4, 5}}};

/// The face that a direction meets, and the place on it from -1 to 1, rightward and downward.
std::pair<int, Vec2d> cubeFaceOf(const Vec3d& direction) {
    const double right = -direction.y();
    const double up = direction.z();
    const double front = direction.x();
    int axis = 0;
    const double reach = Vec3d(right, up, front).cwiseAbs().maxCoeff(&axis);
    const int face = 2 * axis + (Vec3d(right, up, front)[axis] < 0 ? 1 : 0);
    const std::array places{Vec2d(-front, -up),   Vec2d(front, -up), Vec2d(right, front),
                            Vec2d(right, -front), Vec2d(right, -up), Vec2d(-right, -up)};
    return {face, places.at(face) / reach};
}

} // namespace

RadianceMap latLongOfWholeMap(const RadianceMap& map, int width, const Path& file, const Progress& progress) {
    const auto hasShape = [&](int columns, int rows) {
        return std::abs(1.0 * map.width() * rows / (map.height() * columns) - 1) < 0.015;
    };
    if (hasShape(2, 1)) {
        return resampled(map, width, Eigen::Matrix3d::Identity(), progress);
    }
    const auto* layout =
        std::ranges::find_if(cubeLayouts, [&](const CubeLayout& l) { return hasShape(l.columns, l.rows); });
    if (layout == cubeLayouts.end()) {
        throw InputError(file,
                         HdrText::tr("The picture is %1 x %2 pixels, which is no lat-long or cube map.")
                             .arg(map.width())
                             .arg(map.height()),
                         HdrText::tr("Use a map of 2:1, a cross of 4:3 or 3:4, or a strip of six faces."));
    }
    const Vec2d side(1.0 * map.width() / layout->columns, 1.0 * map.height() / layout->rows);
    SphereCanvas canvas(width);
    const auto source = [&](const Vec3d& direction) {
        const auto [face, place] = cubeFaceOf(direction);
        const Vec2d turned = face == 5 && layout->backUpsideDown ? Vec2d(-place) : place;
        const auto [row, column] = std::div(layout->cells.at(face), layout->columns);
        const Vec2d inFace = ((turned.array() + 1) / 2 * side.array() - 0.5).min(side.array() - 1).max(0);
        const Vec2d pixel = Vec2d(column, row).cwiseProduct(side) + inFace;
        return SphereSample{sampleAt(map.radiance, pixel), 1, nearestAt(map.measure, pixel)};
    };
    canvas.add(source, side.x(), progress);
    return canvas.map();
}

} // namespace penumbra::hdr
