#pragma once

#include "calibration/hdr/fuse/overlap.h"

namespace penumbra::hdr {

/// A first guess of how one view is turned from another.
struct ViewGuess {
    Eigen::Matrix3d secondFromFirst;
    double fieldDeg = 0;
};

/// The best few for views that are roughly opposite, and share only a strip along their rims.
std::vector<ViewGuess> guessOpposite(const ComparedView& first, const ComparedView& second, double fieldDeg);

/// The best few of every rotation, for views that share a good part of the sphere.
std::vector<ViewGuess> guessAnyTurn(const ComparedView& first, const ComparedView& second, double fieldDeg);

} // namespace penumbra::hdr
