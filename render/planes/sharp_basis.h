#pragma once

#include "render/lighting/shadow_frame.h"
#include "render/planes/plane_subject.h"

namespace penumbra {

/// One plane's basis image for one sharp light, traced for the light's own place and width.
struct SharpImage {
    PlaneFrame part;             ///< where on the plane the shadow can lie, turned to run along it
    Image<std::uint8_t> blocked; ///< the share of the light; empty if no shadow falls on the plane
};

/// `side` is the number of texels across the largest object. The dome has no part in it, so a sun that moves or sinks
/// never jumps. Throws Cancelled.
SharpImage traceSharpImage(const PlaneSubject& subject, const PlaneFrame& plane, const ShadowSource& source, int side,
                           const Progress& progress = {});

} // namespace penumbra
