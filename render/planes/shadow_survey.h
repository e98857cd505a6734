#pragma once

#include "projects/records/plane_setup.h"
#include "render/planes/plane_subject.h"

namespace penumbra {

/// A point of a real surface from which the objects take light. Each stands for as much of it as any other.
struct ShadowSpot {
    Vec3 point;
    Vec3 normal;
};

/// Where the objects' shadows fall, under light that comes evenly from the whole sky: so, where they may fall at any
/// time of day. The same subject gives the same spots.
std::vector<ShadowSpot> surveyShadows(const PlaneSubject& subject);

/// How much of the shadow some planes catch.
struct PlaneCover {
    /// Missing more than this is worth a warning.
    static constexpr double tolerableShare = 0.05;

    std::vector<double> caughtShares; ///< by each plane, whatever the others catch
    std::vector<ShadowSpot> missed;
    double missedShare = 0;
};

PlaneCover coverOf(const std::vector<ShadowPlane>& planes, const std::vector<ShadowSpot>& spots, float thickness);

} // namespace penumbra
