#pragma once

#include "projects/project.h"

#include <algorithm>

namespace penumbra {

/// The places of the points that observations or marks are of, each once.
template <class Seen>
std::vector<Vec3d> distinctPlaces(const std::vector<Seen>& observations) {
    std::vector<Vec3d> places;
    for (const Seen& seen : observations) {
        if (std::ranges::find(places, seen.point.position) == places.end()) {
            places.push_back(seen.point.position);
        }
    }
    return places;
}

/// The RMS extent of points along their three principal axes, the least first.
Vec3d principalExtents(const std::vector<Vec3d>& points);

/// A camera with this pose, which looks at a point so far ahead.
Camera cameraAt(const Lens& lens, const Pose& deviceFromWorld, double aheadM);

} // namespace penumbra
