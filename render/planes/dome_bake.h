#pragma once

#include "render/planes/dome_basis.h"
#include "render/planes/plane_subject.h"

namespace penumbra {

/// A plane's texels and weights, with nothing traced yet.
DomeBasis emptyDomeBasis(const PlaneSubject& subject, const PlaneFrame& plane);

/// Traces a plane's basis images on every core. It reports fractions, with no words. Throws Cancelled.
DomeBasis bakeDomeBasis(const PlaneSubject& subject, const PlaneFrame& plane, const Progress& progress = {});

} // namespace penumbra
