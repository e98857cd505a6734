#pragma once

#include "calibration/hdr/merge/merge.h"

namespace penumbra::hdr {

inline constexpr int leastProbeWidth = 16;
inline constexpr int mostProbeWidth = 8192;

/// What one lens saw in one bracket.
struct MergedView {
    MergedBracket merged; ///< its map is made smaller, but its circle is in the photographs' pixels
    int shrink = 1;       ///< the width of the map's pixels in those
    int fullWidth = 0;
    int fullHeight = 0;
    int bracket = 0;
    int half = 0;
    QString name; ///< for messages

    [[nodiscard]] const RadianceMap& map() const { return merged.map; }
};

/// Merges each of a session's brackets, at no more than the size that a probe `width` wide can use. They share one
/// response: the session's, or else that of the fullest bracket. Throws InputError and Cancelled.
std::vector<MergedView> mergeViews(const ProbeSession& session, int width, Warnings& warnings,
                                   const Progress& progress = {});

/// In the photographs' pixels: the one that the user set, or the one that was found, or that of another view through
/// the same lens.
std::optional<ImageCircle> circleOf(const MergedView& view, const std::vector<MergedView>& views,
                                    const ProbeSession& session);

/// Whether this kind of picture is round.
bool hasCircle(ProbeSource source);

} // namespace penumbra::hdr
