#pragma once

#include "calibration/projector/geometry/pair_calibration.h"
#include "calibration/projector/geometry/resection.h"

/// Changes to a project that keep a reflectance session's observations and its results in agreement.
namespace penumbra {

/// The camera if empty, or else a projector's number.
using MarkedDevice = std::optional<std::size_t>;

const DeviceMarks& marksOf(const Project& project, const MarkedDevice& device);

/// Changes a device's observations and solves it again. A projector takes a result that is not bad.
void editMarks(Project& project, const MarkedDevice& device, const QSize& size,
               const std::function<void(DeviceMarks&)>& change);

/// Adds one under the first free name of F1, F2... unless one is there already. Returns its index.
int addFiducial(ReflectanceSession& session, const Vec3d& position);

/// Its marks follow it, or go with it if there is no new place. `cameraSize` is that of the camera's pictures.
void changeFiducial(Project& project, std::size_t index, const std::optional<Vec3d>& position, const QSize& cameraSize);

/// Holds the camera's and a projector's lenses at what a board gave.
void adoptPair(Project& project, std::size_t projector, const PairCalibration& pair);

/// Solves a projector's card again, if it has one. Throws InputError.
void refreshPhotometry(Project& project, std::size_t projector);

} // namespace penumbra
