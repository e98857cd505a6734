#pragma once

#include "calibration/hdr/fuse/merged_views.h"
#include "calibration/hdr/fuse/overlap.h"
#include "calibration/verdict.h"

namespace penumbra::hdr {

struct FusedProbe {
    RadianceMap map;                  ///< lat-long, in the probe's own frame
    std::optional<ViewLayout> layout; ///< of round views
    std::optional<double> seamStops;  ///< the median difference of the views where they overlap
    Warnings doubts;                  ///< what had to be assumed or left out
};

/// Joins a session's merged views into one map. Throws InputError and Cancelled.
FusedProbe fuseViews(const std::vector<MergedView>& views, const ProbeSession& session, const Progress& progress = {});

/// A line each for the lens, the views' directions and the seams, as far as they were estimated.
QStringList describeFusion(const FusedProbe& fused);

/// Judges `retouched`, which is the fused map after any lamps were restored and patches painted out.
Verdict judgeProbe(const FusedProbe& fused, const RadianceMap& retouched);

} // namespace penumbra::hdr
