#include "calibration/rig/video_delay.h"

#include "calibration/rig/rig_text.h"
#include "core/error.h"
#include "core/parallel.h"

#include <Eigen/Eigenvalues>

#include <algorithm>

namespace penumbra {
namespace {

Vec3d turnVectorDeg(const Eigen::Matrix3d& turn) {
    const Eigen::AngleAxisd angleAxis(turn);
    return degrees(angleAxis.angle()) * angleAxis.axis();
}

double rootMeanSquare(const Eigen::VectorXd& values) {
    return values.norm() / std::sqrt(values.size());
}

double robustSigma(const Eigen::VectorXd& values) {
    Eigen::VectorXd sizes = values.cwiseAbs();
    std::nth_element(sizes.begin(), sizes.begin() + sizes.size() / 2, sizes.end());
    return 1.4826 * sizes[sizes.size() / 2];
}

/// Compares the angles turned since the first frame, and not speeds: a frame that is stamped late then spoils one
/// value a little, where it would spoil two speeds utterly.
class DelayMatcher {
public:
    struct Match {
        double gain = 0;           ///< of the picture's turn over the tracker's
        Eigen::VectorXd missesDeg; ///< of each frame
        double cost = 0;
    };

    DelayMatcher(const Panning& panning, const Camera& camera, const Progress& progress)
        : panning_(panning), camera_(camera), turns_(panning.frames.size()) {
        const auto follow = [&](int k) {
            if (const auto turn = pictureTurn(panning.frames[k].picture, panning.frames[k + 1].picture, camera.lens)) {
                turns_[k + 1] = turnVectorDeg(*turn);
            }
        };
        parallelFor(count() - 1, follow, progress);
        Eigen::Matrix3d scatter = Eigen::Matrix3d::Zero();
        for (const std::optional<Vec3d>& turn : turns_) {
            scatter += turn.value_or(Vec3d::Zero()) * turn.value_or(Vec3d::Zero()).transpose();
        }
        axis_ = Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d>().computeDirect(scatter).eigenvectors().col(2);
        pictureDeg_ = summed([&](int k) { return *turns_[k]; });
    }

    [[nodiscard]] int count() const { return static_cast<int>(turns_.size()); }
    [[nodiscard]] auto followed() const {
        return std::ranges::count_if(turns_, [](auto& turn) { return turn.has_value(); });
    }

    /// How far the picture departs from a steady turn.
    [[nodiscard]] double pictureSwingDeg() const {
        return rootMeanSquare(fitted(pictureDeg_, pictureDeg_ * 0, 0).missesDeg);
    }

    /// `toleranceDeg` is the miss beyond which a frame counts for less; with 0, none does.
    [[nodiscard]] Match match(double delay, double toleranceDeg) const {
        return fitted(pictureDeg_, trackerDeg(delay), toleranceDeg);
    }

    /// The part of each frame's speed, in degrees a second, that neither a gain nor a drift can mimic.
    [[nodiscard]] Eigen::VectorXd tellingSpeeds(double delay) const {
        return fitted((trackerDeg(delay - 0.01) - trackerDeg(delay + 0.01)) / 0.02, trackerDeg(delay), 0).missesDeg;
    }

private:
    /// A step that the picture lost is left out of both sums.
    [[nodiscard]] Eigen::VectorXd summed(const std::function<Vec3d(int)>& stepTo) const {
        Eigen::VectorXd sums = Eigen::VectorXd::Zero(count());
        for (int k = 1; k < count(); ++k) {
            sums[k] = sums[k - 1] + (turns_[k] ? axis_.dot(stepTo(k)) : 0);
        }
        return sums;
    }

    [[nodiscard]] Eigen::VectorXd trackerDeg(double delay) const {
        std::vector<Eigen::Matrix3d> poses;
        poses.reserve(turns_.size());
        for (const PanningFrame& frame : panning_.frames) {
            poses.emplace_back(cameraFromWorld(camera_, panning_.readingAt(frame.seconds - delay)).linear());
        }
        return summed([&](int k) { return turnVectorDeg(poses[k] * poses[k - 1].transpose()); });
    }

    /// Fits `values` as a multiple of `shape` and a drift.
    [[nodiscard]] Match fitted(const Eigen::VectorXd& values, const Eigen::VectorXd& shape, double toleranceDeg) const {
        Match found{.missesDeg = Eigen::VectorXd::Zero(count())};
        const auto termsOf = [&](int k) {
            return Vec3d(shape[k], 1, panning_.frames[k].seconds - panning_.frames[0].seconds);
        };
        const auto relative = [&](int k) {
            return toleranceDeg > 0 ? std::pow(found.missesDeg[k] / toleranceDeg, 2) : 0;
        };
        for (int round = 0; round < (toleranceDeg > 0 ? 5 : 1); ++round) {
            Eigen::Matrix3d normal = 1e-9 * Eigen::Matrix3d::Identity();
            Vec3d sum = Vec3d::Zero();
            for (int k = 0; k < count(); ++k) {
                normal += termsOf(k) * termsOf(k).transpose() / (1 + relative(k));
                sum += termsOf(k) * values[k] / (1 + relative(k));
            }
            const Vec3d factors = normal.ldlt().solve(sum);
            found.gain = factors[0];
            for (int k = 0; k < count(); ++k) {
                found.missesDeg[k] = values[k] - factors.dot(termsOf(k));
            }
        }
        for (int k = 0; k < count(); ++k) {
            found.cost += toleranceDeg > 0 ? std::log1p(relative(k)) : found.missesDeg[k] * found.missesDeg[k];
        }
        return found;
    }

    const Panning& panning_;
    const Camera& camera_;
    std::vector<std::optional<Vec3d>> turns_; ///< to each frame from the one before
    Vec3d axis_;
    Eigen::VectorXd pictureDeg_;
};

double bestDelayAmong(const DelayMatcher& matcher, double least, double most, double step, double toleranceDeg) {
    double best = least;
    double bestCost = std::numeric_limits<double>::infinity();
    for (int i = 0; least + i * step <= most; ++i) {
        // Half a swing away the motion is the same but reversed, so a match that is not reversed is preferred.
        const DelayMatcher::Match match = matcher.match(least + i * step, toleranceDeg);
        if (const double cost = match.cost * (match.gain > 0 ? 1 : 4); cost < bestCost) {
            best = least + i * step;
            bestCost = cost;
        }
    }
    return best;
}

Verdict judgeDelay(const VideoDelay& found) {
    Verdict verdict{Verdict::Grade::Good, RigText::tr("The video is %L1 ± %L2 ms behind the tracker.")
                                              .arg(found.delayMs, 0, 'f', 1)
                                              .arg(found.sigmaMs, 0, 'f', 1)};
    if (found.sigmaMs > 2) {
        verdict.grade = Verdict::Grade::Doubtful;
        verdict.advice << RigText::tr(
            "That is not very certain. Measure again, swinging faster and turning back more often.");
    }
    if (found.jitterMs > 5) {
        verdict.grade = Verdict::Grade::Doubtful;
        verdict.advice << RigText::tr(
                              "From frame to frame it varies by %L1 ms, so the overlay will shake in a fast pan. "
                              "Look for a busy network or computer.")
                              .arg(found.jitterMs, 0, 'f', 0);
    }
    return verdict;
}

} // namespace

VideoDelay measureVideoDelay(const Panning& panning, const Camera& camera, const Progress& progress) {
    constexpr int leastFrames = 15;
    if (panning.frames.size() < leastFrames) {
        throw InputError({}, RigText::tr("Only %1 frames came.").arg(panning.frames.size()),
                         RigText::tr("Check that the camera is running, and measure for longer."));
    }
    progress.report(RigText::tr("Following the picture"), 0.9);
    const DelayMatcher matcher(panning, camera, progress);
    if (matcher.followed() < std::max(leastFrames - 1, matcher.count() / 2)) {
        throw InputError({}, RigText::tr("The picture's motion could not be followed."),
                         RigText::tr("Face something with sharp detail, and pan more slowly or shorten the exposure."));
    }
    const auto tooSteady = [] {
        return InputError({}, RigText::tr("The speed of the pan changed too little to show the delay."),
                          RigText::tr("Swing the camera left and right, turning back about once a second."));
    };
    if (matcher.pictureSwingDeg() < degrees(2 / camera.lens.fx)) {
        throw tooSteady();
    }
    double delay = bestDelayAmong(matcher, leastVideoDelay, mostVideoDelay, 0.005, 0);
    const double toleranceDeg = 2 * robustSigma(matcher.match(delay, 0).missesDeg) + 1e-4;
    delay = bestDelayAmong(matcher, delay - 0.015, delay + 0.015, 0.0001, toleranceDeg);
    const DelayMatcher::Match match = matcher.match(delay, toleranceDeg);
    const double missDeg = robustSigma(match.missesDeg);
    if (match.gain < 0.6 || match.gain > 1.6 || missDeg > 0.15 * matcher.pictureSwingDeg() ||
        delay < leastVideoDelay + 0.005 || delay > mostVideoDelay - 0.005) {
        throw InputError({},
                         RigText::tr("The picture does not move as the tracker says, at any delay from %1 to %2 ms.")
                             .arg(1000 * leastVideoDelay)
                             .arg(1000 * mostVideoDelay),
                         RigText::tr("Check the tracker's connection, sign and counts per turn, and that little else "
                                     "moves in the picture."));
    }

    // Tracking errors add up from frame to frame, so neighbouring misses are not independent.
    const Eigen::VectorXd speeds = matcher.tellingSpeeds(delay);
    const Eigen::VectorXd misses = match.missesDeg.cwiseMax(-3 * missDeg).cwiseMin(3 * missDeg);
    const auto pairs = misses.size() - 1;
    const double likeness =
        std::clamp(misses.head(pairs).dot(misses.tail(pairs)) / (misses.squaredNorm() + 1e-18), 0.0, 0.9);
    VideoDelay found{.delayMs = std::round(1e4 * delay) / 10,
                     .sigmaMs =
                         std::max(0.1, 1000 * missDeg / speeds.norm() * std::sqrt((1 + likeness) / (1 - likeness))),
                     .jitterMs = 1000 * rootMeanSquare(misses.head(pairs) - misses.tail(pairs)) /
                                 (std::sqrt(2.0) * rootMeanSquare(speeds))};
    if (!(found.sigmaMs < 10)) {
        throw tooSteady();
    }
    found.verdict = judgeDelay(found);
    return found;
}

} // namespace penumbra
