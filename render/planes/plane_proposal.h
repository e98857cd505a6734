#pragma once

#include "render/planes/shadow_survey.h"

namespace penumbra {

/// A plane on each flat part of the site that takes a share of the shadow, the largest share first; and a finer one
/// beneath each object, if they stand far apart.
std::vector<ShadowPlane> proposePlanes(const PlaneSubject& subject, const std::vector<ShadowSpot>& spots);

/// A plane to add to some: on the surface that they miss most, or else beneath the objects.
ShadowPlane proposeAnotherPlane(const PlaneSubject& subject, const std::vector<ShadowSpot>& spots,
                                const std::vector<ShadowPlane>& planes);

} // namespace penumbra
