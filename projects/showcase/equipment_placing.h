#pragma once

#include "projects/placing/placement_change.h"
#include "projects/records/showcase.h"

namespace penumbra {

/// The corners that a pane is given by.
inline constexpr std::array paneCorners{&Pane::topLeft, &Pane::topRight, &Pane::bottomLeft};

/// All four corners, anticlockwise as seen from the front, from the bottom left.
std::vector<Vec3d> outlineOf(const Pane& pane);

/// Of four such corners: at their centre, with X along the first side and Z to the front.
Pose worldFromOutline(const std::vector<Vec3d>& corners);

/// It turns and stretches about its centre.
void applyChange(Pane& pane, const PlacementChange& change);

/// As for a virtual object. A stretch changes an area light's size at all times.
void applyChange(VirtualLight& light, const PlacementChange& change, std::optional<double> seconds);

/// Why the observer cannot see the screen in the mirror, or why its picture would be skewed.
std::optional<Problem> displayProblem(const QString& name, const Observer& observer);

} // namespace penumbra
