#pragma once

#include "projects/records/rig_session.h"

namespace penumbra {

/// Where each unknown stands in a `RigVector`. A gain is a factor less 1; `Barrel` is added to the lens's k1.
struct RigUnknown {
    enum : int {
        Position = 0,
        LeanX = 3,
        LeanY,
        PanZero,
        TiltZero,
        Offset,
        Yaw = Offset + 3,
        Roll,
        PanGain,
        TiltGain,
        FocalGain,
        Barrel,
        Count
    };
};

using RigVector = Eigen::Vector<double, RigUnknown::Count>;
using RigMatrix = Eigen::Matrix<double, RigUnknown::Count, RigUnknown::Count>;

template <class T>
BasicHead<T> headOf(const T* x) {
    using U = RigUnknown;
    return {.position = Eigen::Vector3<T>(x + U::Position),
            .leanXDeg = x[U::LeanX],
            .leanYDeg = x[U::LeanY],
            .panZeroDeg = x[U::PanZero],
            .tiltZeroDeg = x[U::TiltZero],
            .cameraOffset = Eigen::Vector3<T>(x + U::Offset),
            .cameraYawDeg = x[U::Yaw],
            .cameraRollDeg = x[U::Roll]};
}

/// What is believed before the observations are heard. An unknown whose `sigma` is 0 is held.
struct RigPrior {
    RigVector mean = RigVector::Zero();
    RigVector sigma = RigVector::Zero();
};

/// Observations, and which unknowns they are to decide. A fixed camera is a head that always reads 0.
struct RigProblem {
    Lens lens;
    std::vector<RigObservation> observations;
    bool fixedCamera = false;
    bool freeLens = false;
    bool freeEncoders = false;

    [[nodiscard]] int size() const { return static_cast<int>(observations.size()); }

    /// The limits in pixels are meant for pictures up to full HD, and grow by this factor for larger ones.
    [[nodiscard]] double pixelScale() const;

    /// Where the encoders' gains have no effect.
    [[nodiscard]] PanTilt meanReading() const;

    /// Of pan and tilt, from the least reading to the greatest.
    [[nodiscard]] Eigen::AlignedBox2d readingRange() const;
    [[nodiscard]] PanTilt readingSpan() const { return {readingRange().sizes().x(), readingRange().sizes().y()}; }

    /// The median, from the camera to the fixpoints.
    [[nodiscard]] double distance(const RigVector& x) const;

    /// Weak, so that it decides only what the observations cannot tell apart.
    [[nodiscard]] RigPrior priorNear(const RigVector& x) const;

    [[nodiscard]] Lens lensAt(const RigVector& x) const;

    /// The miss that little more than half of the observations stay within, beyond those that any fit can meet.
    [[nodiscard]] double typicalMiss(std::vector<double> misses) const;

    [[nodiscard]] RigProblem only(const std::vector<int>& indices) const;
};

/// The cosine between the axis about which a head pans and the world's +Z.
double uprightness(const Head& head);

} // namespace penumbra
