#include "projects/records/probe_session.h"

#include <algorithm>

namespace penumbra {

Eigen::Matrix3d ProbePlacement::worldFromProbe() const {
    return (Eigen::AngleAxisd(radians(90 - headingDeg), Vec3d::UnitZ()) *
            Eigen::AngleAxisd(radians(-pitchDeg), Vec3d::UnitY()) * Eigen::AngleAxisd(radians(rollDeg), Vec3d::UnitX()))
        .toRotationMatrix();
}

void ProbePlacement::setWorldFromProbe(const Eigen::Matrix3d& rotation) {
    const PanTilt axis = panTiltOf(rotation.col(0));
    headingDeg = axis.panDeg < 0 ? axis.panDeg + 360 : axis.panDeg;
    pitchDeg = axis.tiltDeg;
    rollDeg = 0;
    const Eigen::Matrix3d roll = worldFromProbe().transpose() * rotation;
    rollDeg = degrees(std::atan2(roll(2, 1), roll(1, 1)));
}

} // namespace penumbra
