#pragma once

#include "calibration/rig/rig_calibration.h"

namespace penumbra {

/// What is read back from a rig.json.
struct RigFile {
    Camera camera;
    std::optional<double> videoDelayMs;
    RigSession session; ///< without pictures

    /// Where a point appears, which may be outside the picture. Nothing where the lens has no pixel for it.
    [[nodiscard]] std::optional<Vec2d> locate(const Vec3d& point, const HeadReading& reading) const;
};

/// Throws InputError.
RigFile readRigFile(const Path& file, Warnings& warnings);

/// Throws InputError.
void writeRigFile(const Path& file, const RigCalibration& rig, std::optional<double> videoDelayMs = {});

} // namespace penumbra
