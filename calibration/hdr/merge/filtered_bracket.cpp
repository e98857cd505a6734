#include "calibration/hdr/merge/filtered_bracket.h"

#include "calibration/hdr/hdr_text.h"
#include "core/quantile.h"

namespace penumbra::hdr {
namespace {

/// On coarse copies, which do not mind that the camera was nudged when the filter went on.
std::optional<Rgb> filterStrength(const RadianceMap& map, const RadianceMap& filtered) {
    const int factor = map.width() / 150 + 1;
    const RadianceMap clear = shrunk(map, factor);
    const RadianceMap dark = shrunk(filtered, factor);
    Rgb strength;
    for (int channel = 0; channel < 3; ++channel) {
        std::vector<float> ratios;
        for (std::size_t i = 0; i < clear.radiance.pixels.size(); ++i) {
            const float through = dark.radiance.pixels[i][channel];
            if (clear.measure.pixels[i] == Measure::Good && dark.measure.pixels[i] == Measure::Good && through > 0) {
                ratios.push_back(clear.radiance.pixels[i][channel] / through);
            }
        }
        if (ratios.size() < 20 || quantile(ratios, 0.75) > 1.4 * quantile(ratios, 0.25)) {
            return std::nullopt;
        }
        strength[channel] = quantile(ratios, 0.5);
    }
    return strength;
}

} // namespace

void restoreFromFiltered(RadianceMap& map, const RadianceMap& filtered, double filterStops, const Path& source,
                         Warnings& warnings) {
    if (filtered.width() != map.width() || filtered.height() != map.height()) {
        throw InputError(source, HdrText::tr("The filtered bracket's size differs from that of the plain one."),
                         HdrText::tr("Shoot both with the same camera and picture size."));
    }
    const std::optional<Rgb> strength =
        filterStops > 0 ? Rgb::Constant(std::exp2(filterStops)).eval() : filterStrength(map, filtered);
    if (!strength) {
        throw InputError(
            source,
            HdrText::tr("The filtered bracket has too little in common with the plain one to measure the filter by."),
            HdrText::tr("Give the filter's strength in stops, or add longer exposures from the same place."));
    }
    // Energy is summed in a window that holds the lamp in both pictures, so they need not be aligned.
    const int reachPx = map.width() / 200 + 1;
    std::vector<bool> counted(map.measure.pixels.size());
    int unmatched = 0;
    for (const ClippedLamp& lamp : clippedLampsOf(map)) {
        Eigen::AlignedBox2i window;
        for (const int index : lamp.pixels) {
            window.extend(Eigen::Vector2i(index % map.width(), index / map.width()));
        }
        Vec3d missing = Vec3d::Zero();
        Vec3d present = Vec3d::Zero();
        bool stillClipped = false;
        for (int y = std::max(window.min().y() - reachPx, 0);
             y <= std::min(window.max().y() + reachPx, map.height() - 1); ++y) {
            for (int x = std::max(window.min().x() - reachPx, 0);
                 x <= std::min(window.max().x() + reachPx, map.width() - 1); ++x) {
                if (!counted[y * map.width() + x] && filtered.measure.at(x, y) != Measure::Faint) {
                    missing +=
                        (filtered.radiance.at(x, y).cwiseProduct(*strength) - map.radiance.at(x, y)).cast<double>();
                    present += map.radiance.at(x, y).cast<double>();
                    stillClipped |= filtered.measure.at(x, y) == Measure::Clipped;
                }
                counted[y * map.width() + x] = true;
            }
        }
        if (missing.sum() <= -0.3 * present.sum()) {
            ++unmatched;
            continue;
        }
        for (const int index : lamp.pixels) {
            map.radiance.pixels[index] += (missing.cwiseMax(0) / static_cast<double>(lamp.pixels.size())).cast<float>();
            map.measure.pixels[index] = stillClipped ? Measure::Clipped : Measure::Good;
        }
    }
    if (unmatched > 0) {
        warnings.push_back(
            {source, HdrText::tr("Clipped lamps that the filtered bracket does not show: %1.").arg(unmatched),
             HdrText::tr("Shoot it from the same place without moving the camera, and check the filter's strength.")});
    }
}

} // namespace penumbra::hdr
