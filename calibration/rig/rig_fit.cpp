#include "calibration/rig/rig_fit.h"

#include "calibration/rig/rig_start.h"

#include <ceres/autodiff_cost_function.h>
#include <ceres/loss_function.h>
#include <ceres/manifold.h>
#include <ceres/normal_prior.h>
#include <ceres/problem.h>
#include <ceres/solver.h>

#include <algorithm>

namespace penumbra {
namespace {

constexpr double hopelessMissPx = 1e7;

/// How far a fixpoint is from where it was seen, in pixels. Far from that place, a projection folds back or blows up,
/// so there the miss is the chord between the two directions, which is tame all round the camera.
class ObservationMiss {
public:
    ObservationMiss(const Lens& lens, const RigObservation& seen, const PanTilt& meanReading)
        : lens_(lens), seen_(seen), ray_(lens.ray(seen.pixel)),
          swing_{seen.reading.panDeg - meanReading.panDeg, seen.reading.tiltDeg - meanReading.tiltDeg} {}

    /// Takes the miss in the picture from now on, if it is near enough at `x`.
    void enterPicture(const RigVector& x) { inPicture_ = inCamera(x.data()).normalized().dot(ray_) > 0.96; }

    [[nodiscard]] double lengthAt(const RigVector& x) const {
        Vec3d miss;
        return (*this)(x.data(), miss.data()) ? miss.norm() : hopelessMissPx;
    }

    template <class T>
    bool operator()(const T* x, T* residuals) const {
        Eigen::Map<Eigen::Vector3<T>> miss(residuals);
        const Eigen::Vector3<T> point = inCamera(x);
        if (inPicture_) {
            std::array<T, 5> k;
            std::ranges::transform(lens_.distortion, k.begin(), [](double value) { return T(value); });
            k[0] += x[RigUnknown::Barrel];
            const Eigen::Vector2<T> bent = bendRay(lens_.model, k.data(), point) * (1.0 + x[RigUnknown::FocalGain]);
            miss << lens_.fx * bent.x() + (lens_.cx - seen_.pixel.x()),
                lens_.fy * bent.y() + (lens_.cy - seen_.pixel.y()), T(0);
        } else {
            miss = (point / point.norm() - ray_.cast<T>()) * T(lens_.fx);
        }
        return miss.squaredNorm() < T(hopelessMissPx * hopelessMissPx);
    }

private:
    template <class T>
    Eigen::Vector3<T> inCamera(const T* x) const {
        BasicHead<T> head = headOf(x);
        head.panZeroDeg += x[RigUnknown::PanGain] * swing_.panDeg;
        head.tiltZeroDeg += x[RigUnknown::TiltGain] * swing_.tiltDeg;
        return head.cameraFromWorld(seen_.reading) * seen_.point.position.cast<T>();
    }

    const Lens& lens_;
    const RigObservation& seen_;
    Vec3d ray_;
    PanTilt swing_;
    bool inPicture_ = false;
};

using ObservationCost = ceres::AutoDiffCostFunction<ObservationMiss, 3, RigUnknown::Count>;

std::vector<ObservationMiss> missesOf(const RigProblem& problem) {
    const PanTilt mean = problem.meanReading();
    std::vector<ObservationMiss> misses;
    misses.reserve(problem.observations.size());
    for (const RigObservation& seen : problem.observations) {
        misses.emplace_back(problem.lens, seen, mean);
    }
    return misses;
}

void descendRig(const RigProblem& problem, std::vector<ObservationMiss>& misses, double lossScalePx, RigFit& fit) {
    const RigPrior prior = problem.priorNear(fit.x);
    ceres::Problem sum;
    for (ObservationMiss& miss : misses) {
        if (miss.lengthAt(fit.x) < hopelessMissPx) {
            sum.AddResidualBlock(new ObservationCost(&miss, ceres::DO_NOT_TAKE_OWNERSHIP),
                                 new ceres::CauchyLoss(lossScalePx), fit.x.data());
        }
    }
    std::vector<int> held;
    ceres::Matrix stiffness = ceres::Matrix::Zero(RigUnknown::Count, RigUnknown::Count);
    for (int i = 0; i < RigUnknown::Count; ++i) {
        if (prior.sigma[i] > 0) {
            stiffness(i, i) = lossScalePx / 4 / prior.sigma[i];
        } else {
            held.push_back(i);
        }
    }
    sum.AddResidualBlock(new ceres::NormalPrior(stiffness, prior.mean), nullptr, fit.x.data());
    sum.SetManifold(fit.x.data(), new ceres::SubsetManifold(RigUnknown::Count, held));
    ceres::Solver::Options options;
    options.linear_solver_type = ceres::DENSE_QR;
    options.max_num_iterations = 20;
    options.function_tolerance = 1e-4;
    options.parameter_tolerance = 1e-14; // it is relative, and a national grid's coordinates are in the millions
    options.logging_type = ceres::SILENT;
    ceres::Solver::Summary summary;
    ceres::Solve(options, &sum, &summary);
    fit.missesPx.clear();
    for (const ObservationMiss& miss : misses) {
        fit.missesPx.push_back(miss.lengthAt(fit.x));
    }
}

/// The loss narrows by stages, so that it first follows the many and then lets go of the few.
RigFit fitRigFrom(const RigProblem& problem, const RigVector& start, double slackDeg) {
    std::vector<ObservationMiss> misses = missesOf(problem);
    RigFit fit{start, {}};
    double scalePx = radians(slackDeg) * problem.lens.fx;
    descendRig(problem, misses, scalePx, fit);
    for (int stage = 0; stage < 3; ++stage) {
        for (ObservationMiss& miss : misses) {
            miss.enterPicture(fit.x);
        }
        scalePx = std::max({1.5, stage < 2 ? scalePx / 4 : 0, 0.7 * problem.typicalMiss(fit.missesPx)});
        descendRig(problem, misses, scalePx, fit);
    }
    return fit;
}

/// A head that is tilted over the top mimics a reversed encoder exactly, and that is far more common.
bool facesForward(const RigProblem& problem, const RigVector& x) {
    return problem.fixedCamera || (std::cos(radians(x[RigUnknown::TiltZero] + problem.meanReading().tiltDeg)) > -0.1 &&
                                   std::cos(radians(x[RigUnknown::Yaw])) > 0);
}

double robustCostOf(const RigFit& fit) {
    double cost = 0;
    for (const double miss : fit.missesPx) {
        cost += std::log1p(miss * miss / 4);
    }
    return cost;
}

} // namespace

double RigFit::strainPx() const {
    std::vector<double> sorted = missesPx;
    std::ranges::sort(sorted);
    return sorted[sorted.size() * 4 / 5];
}

std::optional<RigFit> fitRig(const RigProblem& problem, RigSearch search, const Progress& progress) {
    std::optional<RigFit> best;
    const auto tryBestOf = [&](std::vector<RigStart> starts, std::size_t most,
                               double slackDeg = RigMounting().slackDeg) {
        std::ranges::sort(starts, {}, &RigStart::cost);
        for (std::size_t i = 0; i < std::min(most, starts.size()); ++i) {
            progress.throwIfCancelled();
            RigFit fit = fitRigFrom(problem, starts[i].x, slackDeg);
            if (facesForward(problem, fit.x) && (!best || robustCostOf(fit) < robustCostOf(*best))) {
                best = std::move(fit);
            }
        }
    };
    tryBestOf(rigStarts(problem, {}), search == RigSearch::Thorough ? 2 : 1);
    if (search == RigSearch::Usual) {
        return best;
    }
    if (problem.fixedCamera) {
        // Three points place it exactly, so it can be strict from the start, before a blunder among few has bent it.
        const double slackDeg = degrees(3 / problem.lens.fx);
        tryBestOf(rigStarts(problem, {.slackDeg = slackDeg}), 1, slackDeg);
    } else if (!best || best->strainPx() > 3 * problem.pixelScale()) {
        for (const double rollDeg : {0, 90, 180, -90}) {
            std::vector<RigStart> starts;
            for (const double tiltDeg : {-65, -40, -20, 0, 20, 40, 65}) {
                std::ranges::copy(rigStarts(problem, {tiltDeg, rollDeg}), std::back_inserter(starts));
            }
            tryBestOf(starts, 2);
        }
    }
    return best;
}

RigLinearised lineariseRig(const RigProblem& problem, const RigVector& x) {
    RigLinearised linear{Eigen::VectorXd::Constant(2 * problem.size(), hopelessMissPx),
                         Eigen::MatrixXd::Zero(2 * problem.size(), RigUnknown::Count)};
    int row = 0;
    for (ObservationMiss& miss : missesOf(problem)) {
        miss.enterPicture(x);
        Vec3d value;
        Eigen::Matrix<double, 3, RigUnknown::Count, Eigen::RowMajor> slopes;
        const double* parameters = x.data();
        double* jacobians = slopes.data();
        if (ObservationCost(&miss, ceres::DO_NOT_TAKE_OWNERSHIP).Evaluate(&parameters, value.data(), &jacobians) &&
            value.z() == 0) {
            linear.missPx.segment<2>(row) = value.head<2>();
            linear.jacobian.middleRows<2>(row) = slopes.topRows<2>();
        }
        row += 2;
    }
    return linear;
}

} // namespace penumbra
