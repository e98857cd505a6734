#pragma once

#include "calibration/verdict.h"
#include "projects/records/reflectance_session.h"

#include <QSize>

namespace penumbra {

/// A camera's or a projector's lens and pose, and how well they fit.
struct DeviceFit {
    Camera camera;
    std::vector<Vec2d> residualsPx; ///< for each mark, from where the result puts it to where it was marked
    std::vector<bool> used;
    double errorPx = 0;       ///< RMS over those that were used
    double focalShare = 0;    ///< one standard deviation, as a share of the focal length
    double positionShare = 0; ///< one standard deviation, as a share of the distance to the marks
    Verdict verdict;
};

/// Solves six marks that are not in one plane, or four if the lens is known. The principal point may lie anywhere.
/// Marks that contradict the others are left out. Throws InputError, naming `source`.
DeviceFit resect(const std::vector<FiducialMark>& marks, const QSize& size, const std::optional<Lens>& knownLens = {},
                 const Path& source = {});

/// The lens and the place, in a line each.
QString describeDevice(const Camera& camera);

} // namespace penumbra
