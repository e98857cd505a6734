#pragma once

#include "calibration/hdr/radiance_map.h"
#include "calibration/hdr/view_lens.h"

namespace penumbra::hdr {

/// What is known of the lens and of where it pointed.
struct ViewLayout {
    struct Aim {
        Eigen::Matrix3d cameraFromProbe = Eigen::Matrix3d::Identity();
        double logGain = 0; ///< by which the view is too bright
    };

    std::vector<std::optional<Aim>> aims; ///< nothing for a view that has no place yet
    double fieldDeg = 180;
    Vec2d vignetting = Vec2d::Zero(); ///< a and b of 1 + a r^2 + b r^4
};

double vignettingAt(const Vec2d& vignetting, double radius);

/// A view prepared for comparing with others: the logarithm of its luminance, blurred ever more.
class ComparedView {
public:
    static constexpr int levelCount = 4;

    ComparedView(const RadianceMap& map, int shrink, const ViewLens& lensAfterShrink);

    [[nodiscard]] const ViewLens& lens() const { return lens_; }

    /// Whether a pixel is measured, and so far from the rim that a level's blur does not bias it.
    [[nodiscard]] bool holds(const Vec2d& pixel, int level) const;

    [[nodiscard]] float valueAt(const Vec2d& pixel, int level) const { return sampleAt(levels_[level], pixel); }

    /// What is left of the coarsest level after a much wider blur is taken away.
    [[nodiscard]] float coarseDetailAt(const Vec2d& pixel) const {
        return nearestAt(coarseDetail_, (pixel.array() + 0.5) / detailShrink - 0.5);
    }

private:
    static constexpr int detailShrink = 4;

    ViewLens lens_;
    FloatImage measured_;
    std::array<FloatImage, levelCount> levels_;
    FloatImage coarseDetail_;
};

struct LayoutUnknowns {
    bool field = true;
    bool vignetting = true;
};

/// Moves every aim but the first, and the lens's unknowns, until the views agree where they overlap. Works from the
/// level `coarsest` down to the finest with about `samples` directions in each overlap.
ViewLayout refineLayout(const std::vector<ComparedView>& views, ViewLayout layout, LayoutUnknowns unknowns,
                        int coarsest, int samples);

struct OverlapFit {
    double agreement = 0;   ///< of the views' detail, from -1 to 1
    double medianStops = 0; ///< of their differences
    double sphereShare = 0;
};

/// Over all the overlaps of a layout.
OverlapFit fitOf(const std::vector<ComparedView>& views, const ViewLayout& layout);

/// Evens out a difference of logarithms, so that one lamp's edge does not outweigh a wall's texture.
inline float squashed(float difference) {
    return difference / (std::abs(difference) + 0.1F);
}

} // namespace penumbra::hdr
