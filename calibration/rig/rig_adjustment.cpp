#include "calibration/rig/rig_adjustment.h"

#include "calibration/fit_geometry.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace penumbra {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Of the aim and of a click in px^2, of the survey in m^2, and of the encoders in deg^2.
using RigVariances = Eigen::Vector4d;

MatrixXd inverseOfPositive(const MatrixXd& matrix) {
    return matrix.llt().solve(MatrixXd::Identity(matrix.rows(), matrix.cols()));
}

/// The covariance of the misses that each source of error gives when its variance is 1.
std::array<MatrixXd, 4> errorShapes(const RigProblem& problem, const MatrixXd& jacobian) {
    std::array<MatrixXd, 4> shapes;
    shapes.fill(MatrixXd::Zero(jacobian.rows(), jacobian.rows()));
    const auto byPlace = [&](int i) { return jacobian.block<2, 3>(2 * i, RigUnknown::Position); };
    const auto byAim = [&](int i) {
        Eigen::Matrix2d slopes;
        slopes << jacobian.block<2, 1>(2 * i, RigUnknown::Yaw), jacobian.block<2, 1>(2 * i, RigUnknown::TiltZero);
        return slopes;
    };
    for (int i = 0; i < problem.size(); ++i) {
        const RigObservation& one = problem.observations[i];
        shapes[one.sighting() ? 0 : 1].block<2, 2>(2 * i, 2 * i).setIdentity();
        for (int j = 0; j < problem.size(); ++j) {
            const RigObservation& other = problem.observations[j];
            if (one.point.position == other.point.position) {
                shapes[2].block<2, 2>(2 * i, 2 * j) = byPlace(i) * byPlace(j).transpose();
            }
            if (!problem.fixedCamera && one.reading == other.reading) {
                shapes[3].block<2, 2>(2 * i, 2 * j) = byAim(i) * byAim(j).transpose();
            }
        }
    }
    return shapes;
}

/// The problem, linearised at one place.
class LinearRig {
public:
    LinearRig(const RigProblem& problem, const RigVector& x)
        : linear_(lineariseRig(problem, x)), shapes_(errorShapes(problem, linear_.jacobian)) {
        const RigPrior prior = problem.priorNear(x);
        free_ = (prior.sigma.array() > 0).cast<double>();
        stiffness_ = (prior.sigma.array() > 0).select(prior.sigma.array().square().inverse(), 1.0);
        fromPrior_ = (x - prior.mean).cwiseProduct(free_);
        linear_.jacobian *= free_.asDiagonal();
    }

    void solve(const RigVariances& variances) {
        noise_ = MatrixXd::Zero(shapes_[0].rows(), shapes_[0].cols());
        for (int k = 0; k < 4; ++k) {
            noise_ += variances[k] * shapes_[k];
        }
        const MatrixXd weight = inverseOfPositive(noise_);
        const MatrixXd weighted = weight * linear_.jacobian;
        MatrixXd normal = linear_.jacobian.transpose() * weighted;
        normal.diagonal() += stiffness_;
        covariance_ = free_.asDiagonal() * inverseOfPositive(normal);
        gain_ = covariance_ * weighted.transpose();
        step_ = -gain_ * linear_.missPx - covariance_ * stiffness_.cwiseProduct(fromPrior_);
        missPx_ = linear_.missPx + linear_.jacobian * step_;
        pull_ = weight * missPx_;
        redundancy_ = weight - weighted * gain_;
    }

    /// One round of Foerstner's estimate, drawn to what is usual where the observations say little.
    [[nodiscard]] RigVariances better(const RigVariances& now, const RigVariances& usual) const {
        const Eigen::Vector4d usualWeight(2, 2, 0.2, 0.2);
        RigVariances next;
        for (int k = 0; k < 4; ++k) {
            next[k] = (now[k] * now[k] * pull_.dot(shapes_[k] * pull_) + usualWeight[k] * usual[k]) /
                      (now[k] * redundancy_.cwiseProduct(shapes_[k]).sum() + usualWeight[k]);
        }
        return next;
    }

    /// Chi-square with two degrees of freedom, of an observation that took part against all the others.
    [[nodiscard]] double surprise(int i) const {
        const Eigen::Matrix2d spread = redundancy_.block<2, 2>(2 * i, 2 * i) + 1e-9 * Eigen::Matrix2d::Identity();
        return pull_.segment<2>(2 * i).dot(spread.inverse() * pull_.segment<2>(2 * i));
    }

    /// The same, where this problem is one observation that took no part in an estimate.
    [[nodiscard]] double surpriseAfter(const MatrixXd& covariance) const {
        const Eigen::Matrix2d spread = noise_ + linear_.jacobian * covariance * linear_.jacobian.transpose();
        return linear_.missPx.dot(spread.inverse() * linear_.missPx);
    }

    /// The misses in some rows by a solve without those rows.
    [[nodiscard]] VectorXd leftOut(const std::vector<int>& rows) const {
        MatrixXd spread = redundancy_(rows, rows);
        spread.diagonal().array() += 1e-9;
        const VectorXd shift = gain_(Eigen::all, rows) * (inverseOfPositive(spread) * VectorXd(pull_(rows)));
        return VectorXd(missPx_ + linear_.jacobian * shift)(rows);
    }

    [[nodiscard]] double missPx(int i) const { return linear_.missPx.segment<2>(2 * i).norm(); }
    [[nodiscard]] double freedom() const { return redundancy_.cwiseProduct(noise_).sum(); }
    [[nodiscard]] const VectorXd& step() const { return step_; }
    [[nodiscard]] const MatrixXd& covariance() const { return covariance_; }

private:
    RigLinearised linear_;
    std::array<MatrixXd, 4> shapes_;
    VectorXd free_;
    VectorXd stiffness_;
    VectorXd fromPrior_;

    MatrixXd noise_;
    MatrixXd covariance_;
    MatrixXd gain_;
    MatrixXd redundancy_;
    VectorXd step_;
    VectorXd missPx_;
    VectorXd pull_;
};

class RigAdjuster {
public:
    RigAdjuster(const RigProblem& problem, const RigFit& fit)
        : problem_(problem), result_{.x = fit.x}, ejected_(problem.size(), false),
          usual_(
              RigVariances(0.5 * problem.pixelScale(), 0.5 * problem.pixelScale(), 2e-4 * problem.distance(fit.x), 0.01)
                  .cwiseAbs2()),
          variances_(usual_) {
        // A strict start, for a blunder that is let in widens the limits and hides. The innocent are called back.
        const double limitPx = std::max(leastMisfitPx, 3 * problem.typicalMiss(fit.missesPx));
        for (int i = 0; i < problem.size(); ++i) {
            if (fit.missesPx[i] <= limitPx) {
                result_.used.push_back(i);
            }
        }
    }

    RigAdjustment run(const Progress& progress) {
        constexpr int mostRounds = 25;
        for (int round = 1;; ++round) {
            progress.throwIfCancelled();
            const RigProblem part = problem_.only(result_.used);
            estimateVariances(part);
            LinearRig linear(part, result_.x);
            linear.solve(variances_);
            if (linear.step().allFinite()) {
                result_.x += linear.step();
            }
            result_.covariance = linear.covariance();
            const bool settled = (linear.step().array().abs() <= 0.2 * result_.sigma().array()).all();
            if (round == mostRounds || (!readmit(linear.freedom()) && settled && !eject(linear))) {
                leaveEachOut(part, linear);
                // Student's widening: variances from few misses may well be too small.
                result_.covariance *= 1 + 2 / (1 + std::max(linear.freedom(), 0.0));
                return result_;
            }
        }
    }

private:
    static constexpr double leastMisfitPx = 1.5;

    void estimateVariances(const RigProblem& part) {
        // The cost is cubic, and this many tell the variances well enough.
        constexpr int enough = 120;
        std::vector<int> some(std::min(enough, part.size()));
        std::ranges::generate(some, [&, i = std::size_t{0}]() mutable { return i++ * part.size() / some.size(); });
        LinearRig linear(part.only(some), result_.x);
        for (int round = 0; round < 12; ++round) {
            linear.solve(variances_);
            const RigVariances next = linear.better(variances_, usual_);
            if (!next.allFinite() || next.minCoeff() <= 0 ||
                ((next.array() / variances_.array()) - 1).abs().maxCoeff() < 0.03) {
                break;
            }
            variances_ = next;
        }
    }

    bool readmit(double freedom) {
        // Fisher's limit for one false alarm in 10,000. The sources of error share the degrees of freedom.
        const double each = std::max(freedom, 0.0) / 2 + 3;
        const double limit = each * (std::pow(1e-4, -2 / each) - 1);
        const std::size_t before = result_.used.size();
        for (int i = 0; i < problem_.size(); ++i) {
            if (const auto place = std::ranges::lower_bound(result_.used, i);
                place == result_.used.end() || *place != i) {
                LinearRig one(problem_.only({i}), result_.x);
                one.solve(variances_);
                if (one.missPx(0) < leastMisfitPx || one.surpriseAfter(result_.covariance) < limit) {
                    result_.used.insert(place, i);
                }
            }
        }
        return result_.used.size() > before;
    }

    /// Finds a blunder that has bent the fit to itself. Each observation is accused only once.
    bool eject(const LinearRig& linear) {
        int worst = -1;
        double worstSurprise = 16;
        for (int k = 0; k < std::ssize(result_.used); ++k) {
            if (!ejected_[result_.used[k]] && linear.surprise(k) > worstSurprise) {
                worst = k;
                worstSurprise = linear.surprise(k);
            }
        }
        if (worst < 0 || result_.used.size() <= 4) {
            return false;
        }
        ejected_[result_.used[worst]] = true;
        result_.used.erase(result_.used.begin() + worst);
        return true;
    }

    void leaveEachOut(const RigProblem& part, const LinearRig& linear) {
        result_.leftOutPx.resize(part.size());
        for (const Vec3d& place : distinctPlaces(part.observations)) {
            std::vector<int> rows;
            for (int i = 0; i < part.size(); ++i) {
                if (part.observations[i].point.position == place) {
                    rows.insert(rows.end(), {2 * i, 2 * i + 1});
                }
            }
            const VectorXd misses = linear.leftOut(rows);
            for (int k = 0; k < std::ssize(rows); k += 2) {
                result_.leftOutPx[rows[k] / 2] = misses.segment<2>(k).norm();
            }
        }
    }

    const RigProblem& problem_;
    RigAdjustment result_;
    std::vector<bool> ejected_;
    RigVariances usual_;
    RigVariances variances_;
};

} // namespace

RigAdjustment adjustRig(const RigProblem& problem, const RigFit& fit, const Progress& progress) {
    return RigAdjuster(problem, fit).run(progress);
}

} // namespace penumbra
