#pragma once

#include "calibration/hdr/picture_filters.h"
#include "calibration/hdr/view_lens.h"
#include "core/io/photograph_file.h"

namespace penumbra::hdr {

/// The level, from 0 to 1, above which a channel may have clipped.
inline constexpr float clippedLevel = 0.965F;

/// Where the pixels of a bracket's middle exposure lie in another.
struct ExposureMotion {
    /// Acts on rays through the fish-eye, or without one on homogeneous pixels.
    Eigen::Matrix3d matrix = Eigen::Matrix3d::Identity();
    std::optional<ViewLens> fisheye;

    [[nodiscard]] bool still() const { return matrix == Eigen::Matrix3d::Identity(); }
    [[nodiscard]] Vec2d operator()(const Vec2d& pixel) const {
        return fisheye ? fisheye->pixelOf(matrix * fisheye->ray(pixel)) : (matrix * pixel.homogeneous()).hnormalized();
    }
};

/// One photograph while it is merged.
struct Exposure {
    BracketShot shot;
    Photograph photograph;
    double nominal = 0; ///< as `nominalExposures` gives it
    double amount = 0;  ///< the same, as the pictures show it

    float noiseLevel = 0.02F; ///< below which a level says nothing

    // In the pixels of a small copy, on which all is estimated.
    RgbImage levels; ///< from 0 to 1; as the middle exposure sees them, once aligned
    ExposureMotion motion;
    FloatImage trust; ///< from 1 down to 0 for a ghost, or for what the motion took out of view; empty for all 1
};

/// Exposures of one size, from dark to bright.
struct ExposureStack {
    std::vector<Exposure> exposures;
    int width = 0;
    int height = 0;
    int shrink = 1;  ///< the width of the small copies' pixels
    float white = 1; ///< the share of the files' range at which the camera clips

    [[nodiscard]] int count() const { return static_cast<int>(exposures.size()); }
    [[nodiscard]] int middle() const { return count() / 2; }
};

/// Makes the small copies and puts the exposures in order. There must be some, all of one size.
ExposureStack stackExposures(std::vector<Exposure> exposures);

/// The width and the height.
std::pair<int, int> sizeOf(const Photograph& photograph);

} // namespace penumbra::hdr
