#include "calibration/rig/rig_problem.h"

#include <algorithm>

namespace penumbra {

double RigProblem::pixelScale() const {
    return std::max(1.0, std::max(lens.width, lens.height) / 1920.0);
}

PanTilt RigProblem::meanReading() const {
    PanTilt mean;
    for (const RigObservation& seen : observations) {
        mean.panDeg += seen.reading.panDeg / size();
        mean.tiltDeg += seen.reading.tiltDeg / size();
    }
    return mean;
}

Eigen::AlignedBox2d RigProblem::readingRange() const {
    Eigen::AlignedBox2d range;
    for (const RigObservation& seen : observations) {
        range.extend(Vec2d(seen.reading.panDeg, seen.reading.tiltDeg));
    }
    return range;
}

double RigProblem::distance(const RigVector& x) const {
    const Head head = headOf(x.data());
    std::vector<double> distances;
    distances.reserve(observations.size());
    for (const RigObservation& seen : observations) {
        distances.push_back((head.cameraFromWorld(seen.reading) * seen.point.position).norm());
    }
    std::ranges::nth_element(distances, distances.begin() + size() / 2);
    return distances[size() / 2];
}

RigPrior RigProblem::priorNear(const RigVector& x) const {
    using U = RigUnknown;
    const double reach = distance(x);
    RigPrior prior;
    // About the present value, a prior pulls nowhere, and only steadies the steps where two angles share an axis.
    const auto leaveFree = [&](int unknown, double sigma) {
        prior.mean[unknown] = x[unknown];
        prior.sigma[unknown] = sigma;
    };
    const auto expectSquare = [&](int unknown) {
        prior.mean[unknown] = 90 * std::round(x[unknown] / 90);
        prior.sigma[unknown] = 5;
    };
    for (int axis = 0; axis < 3; ++axis) {
        leaveFree(U::Position + axis, std::max(reach, 1e-6));
    }
    for (const int angle : {U::PanZero, U::TiltZero, U::Roll}) {
        leaveFree(angle, 30);
    }
    if (!fixedCamera) {
        for (const int lean : {U::LeanX, U::LeanY}) {
            std::abs(uprightness(headOf(x.data()))) > 0.8 ? expectSquare(lean) : leaveFree(lean, 30);
        }
        expectSquare(U::Roll);
        prior.sigma[U::Yaw] = 3;
        // Growing with the site, it lets a survey in millimetres fit, and so be recognised.
        prior.sigma.segment<3>(U::Offset).setConstant(std::max(0.15, 0.02 * reach));
    }
    if (freeEncoders && !fixedCamera) {
        prior.sigma[U::PanGain] = prior.sigma[U::TiltGain] = 0.3;
    }
    if (freeLens) {
        leaveFree(U::FocalGain, 0.5);
        prior.sigma[U::Barrel] = 0.15;
    }
    return prior;
}

Lens RigProblem::lensAt(const RigVector& x) const {
    Lens found = lens;
    found.fx *= 1 + x[RigUnknown::FocalGain];
    found.fy *= 1 + x[RigUnknown::FocalGain];
    found.distortion[0] += x[RigUnknown::Barrel];
    return found;
}

double RigProblem::typicalMiss(std::vector<double> misses) const {
    const int metByAnyFit = (fixedCamera ? 3 : 6) + (freeLens ? 1 : 0) + (freeEncoders ? 1 : 0);
    const auto nth = misses.begin() + std::min(size() - 1, (size() + metByAnyFit - 1) / 2);
    std::ranges::nth_element(misses, nth);
    return *nth;
}

RigProblem RigProblem::only(const std::vector<int>& indices) const {
    RigProblem part{lens, {}, fixedCamera, freeLens, freeEncoders};
    for (const int index : indices) {
        part.observations.push_back(observations[index]);
    }
    return part;
}

double uprightness(const Head& head) {
    return std::cos(radians(head.leanXDeg)) * std::cos(radians(head.leanYDeg));
}

} // namespace penumbra
