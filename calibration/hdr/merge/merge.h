#pragma once

#include "calibration/hdr/circle_finder.h"
#include "calibration/hdr/merge/exposure.h"
#include "calibration/hdr/merge/response_curve.h"
#include "calibration/hdr/radiance_map.h"
#include "core/progress.h"

namespace penumbra::hdr {

struct MergeOptions {
    std::optional<ResponseCurve> response; ///< recovered if absent; RAW files need none
    bool align = true;
    bool removeGhosts = true;
    bool refineExposures = true;
    Rim rim = Rim::Fisheye; ///< the circle to look for
    FisheyeProjection projection = FisheyeProjection::Equisolid;

    /// For a frame with two fish-eyes side by side, or one above the other: the half to merge.
    std::optional<int> half;
};

struct MergedShot {
    BracketShot shot;
    std::optional<double> correctionStops; ///< of its nominal exposure, if it has one
};

/// Radiance is the response's light over the exposure, as `nominalExposures` counts that.
struct MergedBracket {
    RadianceMap map;
    ResponseCurve response;
    bool responseRecovered = false;
    std::vector<MergedShot> shots; ///< from dark to bright
    std::optional<ImageCircle> circle;
    int quarterTurns = 0; ///< clockwise, that bring it upright
    double largestShiftPx = 0;
    double ghostShare = 0;
};

/// Merges the shots that are in use, or reads a finished picture, and then restores its clipped lamps from the filtered
/// shots. The result has the middle exposure's geometry. Throws InputError and Cancelled.
MergedBracket mergeBracket(const Bracket& bracket, const MergeOptions& options, Warnings& warnings,
                           const Progress& progress = {});

/// As `mergeBracket`, of photographs that are at hand with their nominal exposures. There must be some, of one size.
MergedBracket mergeExposures(std::vector<Exposure> exposures, const MergeOptions& options, Warnings& warnings,
                             const Progress& progress = {});

/// A sentence on how far the exposures were corrected, aligned and cleared of ghosts.
QString describeMerge(const MergedBracket& merged);

/// Says where lamps are clipped, and what to do. Nothing if none is.
std::optional<Problem> clippingProblem(const RadianceMap& map, const Path& file);

} // namespace penumbra::hdr
