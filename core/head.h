#pragma once

#include "core/geometry.h"

#include <optional>

namespace penumbra {

/// What a tracker says at one moment, in its own zeros. Pan grows clockwise from above and tilt upward.
struct HeadReading {
    double panDeg = 0;
    double tiltDeg = 0;
    double rollDeg = 0;            ///< clockwise, as seen from behind the camera
    std::optional<Vec3d> position; ///< in metres in the frame of the head's base, from a tracker that moves
    bool operator==(const HeadReading&) const = default;
};

/// A pan-tilt head and the camera on it: what turns a reading into a pose. For any scalar, so that a solver can
/// differentiate it. The camera's own pitch on the head cannot be told from the tilt's zero, and is part of that.
template <class T>
struct BasicHead {
    Eigen::Vector3<T> position = Eigen::Vector3<T>::Zero(); ///< where the axes cross, or a moving tracker's origin
    T leanXDeg{0};                                          ///< the base is turned about the world's X, and then its Y
    T leanYDeg{0};
    T panZeroDeg{0}; ///< where the head points when it reads 0
    T tiltZeroDeg{0};
    Eigen::Vector3<T> cameraOffset = Eigen::Vector3<T>::Zero(); ///< of the lens from the axes: right, down, forward
    T cameraYawDeg{0};                                          ///< the camera is turned to the right on its plate
    T cameraRollDeg{0};

    [[nodiscard]] Eigen::Transform<T, 3, Eigen::Isometry> cameraFromWorld(const HeadReading& reading) const {
        const Eigen::Matrix3<T> worldFromBase = turn(1, leanYDeg) * turn(0, leanXDeg) * turn(2, -panZeroDeg);
        // A level camera that looks along +Y is turned by -90 degrees about X.
        const Eigen::Matrix3<T> worldFromPlate = worldFromBase * turn(2, T(-reading.panDeg)) *
                                                 turn(0, tiltZeroDeg + (reading.tiltDeg - 90)) *
                                                 turn(2, T(reading.rollDeg));
        const Eigen::Vector3<T> travel = reading.position.value_or(Vec3d::Zero()).template cast<T>();
        Eigen::Transform<T, 3, Eigen::Isometry> worldFromCamera;
        worldFromCamera.linear() = worldFromPlate * turn(1, cameraYawDeg) * turn(2, cameraRollDeg);
        worldFromCamera.translation() = position + worldFromBase * travel + worldFromPlate * cameraOffset;
        return worldFromCamera.inverse();
    }

    bool operator==(const BasicHead&) const = default;

private:
    static Eigen::Matrix3<T> turn(int axis, const T& angleDeg) {
        return Eigen::AngleAxis<T>(angleDeg * radians(1.0), Eigen::Vector3<T>::Unit(axis)).toRotationMatrix();
    }
};

using Head = BasicHead<double>;

} // namespace penumbra
