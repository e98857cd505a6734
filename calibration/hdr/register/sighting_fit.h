#pragma once

#include "calibration/verdict.h"
#include "projects/records/probe_session.h"

namespace penumbra::hdr {

struct PlacementFit {
    ProbePlacement placement;
    Verdict verdict;
};

/// Turns a probe so that it shows known points where they are. One point gives the heading; two that are well apart
/// also level it; four can also tell where it stood.
PlacementFit fitToSightings(const std::vector<ProbeSighting>& sightings, const ProbePlacement& start,
                            bool findPosition);

/// The angle between where a point was clicked and where a placement puts it.
double missDeg(const ProbeSighting& sighting, const ProbePlacement& placement);

/// The unit direction of a point of the world in the probe's own frame.
Vec3d inProbeFrame(const Vec3d& point, const ProbePlacement& placement);

/// The pixels at both ends of short edges, in a lat-long map of the probe's own frame.
std::vector<std::array<Vec2d, 2>> edgesOnProbe(const std::vector<std::array<Vec3d, 2>>& edges,
                                               const ProbePlacement& placement, int mapWidth);

} // namespace penumbra::hdr
