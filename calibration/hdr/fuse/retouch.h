#pragma once

#include "calibration/hdr/radiance_map.h"
#include "core/progress.h"
#include "projects/records/probe_session.h"

namespace penumbra::hdr {

/// A fused map with the session's clipped lamps restored from its grey card, and its patches painted out.
RadianceMap retouchProbe(RadianceMap fused, const ProbeSession& session, Warnings& warnings);

/// A retouched map in the world's frame and the video's units. Throws Cancelled.
RadianceMap probeInWorld(const RadianceMap& retouched, const ProbeSession& session, const Progress& progress = {});

/// The session's gain. Until it has one, a finished map or a sweep stays as it is, and the middle tones of photographs
/// become middle grey.
Vec3d gainOf(const ProbeSession& session, const RgbImage& probe);

} // namespace penumbra::hdr
