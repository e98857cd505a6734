#include "calibration/hdr/merge/response_recovery.h"

#include "core/quantile.h"

#include <Eigen/Cholesky>

namespace penumbra::hdr {
namespace {

// The logarithm of light is a broken line over the logarithm of the level, so that its slopes are local gammas and a
// pure power costs no smoothness. The knots are evenly spaced in the level's root.
constexpr int knotCount = 40;
constexpr double firstKnotRoot = 0.13;
constexpr double knotSpacing = (1 - firstKnotRoot) / (knotCount - 1);
constexpr float greyLevel = 0.46F;
constexpr std::size_t enoughPairs = 30;

double knotLogLevel(int knot) {
    return 2 * std::log(firstKnotRoot + knot * knotSpacing);
}

/// The knot below a level, and how far the level is towards the next.
std::pair<int, double> knotBelow(double level) {
    const int knot = std::clamp(static_cast<int>((std::sqrt(level) - firstKnotRoot) / knotSpacing), 0, knotCount - 2);
    return {knot, (std::log(level) - knotLogLevel(knot)) / (knotLogLevel(knot + 1) - knotLogLevel(knot))};
}

double logLightAt(const Eigen::VectorXd& knots, double level) {
    const auto [knot, share] = knotBelow(level);
    return knots[knot] * (1 - share) + knots[knot + 1] * share;
}

/// Takes the knots to their gammas, and then to the differences of those, `order` times over.
Eigen::MatrixXd gammaDifferences(int order) {
    Eigen::MatrixXd rows = Eigen::MatrixXd::Zero(knotCount - 1, knotCount);
    for (int knot = 0; knot + 1 < knotCount; ++knot) {
        rows(knot, knot + 1) = 1 / (knotLogLevel(knot + 1) - knotLogLevel(knot));
        rows(knot, knot) = -rows(knot, knot + 1);
    }
    for (int i = 0; i < order; ++i) {
        rows = (rows.bottomRows(rows.rows() - 1) - rows.topRows(rows.rows() - 1)).eval();
    }
    return rows;
}

double logRatioOf(const LevelPair& pair, const ResponseCurve& response) {
    return std::log((response.lightAt(pair.channel, pair.brighter) + 1e-9) /
                    (response.lightAt(pair.channel, pair.darker) + 1e-9));
}

/// Cauchy's, against ghosts.
double robustWeightOf(const LevelPair& pair, double misfit) {
    return pair.weight / (1 + misfit * misfit * pair.weight / 4);
}

/// The size that the pictures give a step, and its inverse variance.
std::pair<double, double> measuredSize(const ExposureStep& step, const ResponseCurve& response) {
    std::vector<float> ratios;
    ratios.reserve(step.pairs.size());
    for (const LevelPair& pair : step.pairs) {
        ratios.push_back(logRatioOf(pair, response));
    }
    double size = quantile(ratios, 0.5);
    double weights = 0;
    for (int round = 0; round < 3 && !ratios.empty(); ++round) {
        double sum = 0;
        weights = 0;
        for (std::size_t i = 0; i < ratios.size(); ++i) {
            const double weight = robustWeightOf(step.pairs[i], ratios[i] - size);
            sum += weight * ratios[i];
            weights += weight;
        }
        size = sum / weights;
    }
    // Neighbouring patches share most of their errors.
    return {size, weights / 30};
}

struct KnotEquations {
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(knotCount, knotCount);
    Eigen::VectorXd target = Eigen::VectorXd::Zero(knotCount);

    void add(const LevelPair& pair, double size, double weight) {
        const auto [low, lowShare] = knotBelow(pair.darker);
        const auto [high, highShare] = knotBelow(pair.brighter);
        const std::array<std::pair<int, double>, 4> terms{
            {{low, lowShare - 1}, {low + 1, -lowShare}, {high, 1 - highShare}, {high + 1, highShare}}};
        for (const auto& [row, a] : terms) {
            target[row] += weight * a * size;
            for (const auto& [column, b] : terms) {
                normal(row, column) += weight * a * b;
            }
        }
    }

    /// The differences of the gammas of that order should be about this small.
    void expect(int order, double spread) {
        const Eigen::MatrixXd rows = gammaDifferences(order) / spread;
        normal += rows.transpose() * rows;
    }

    [[nodiscard]] Eigen::VectorXd solved() const {
        Eigen::MatrixXd anchored = normal;
        anchored(knotCount / 2, knotCount / 2) += 1;
        return anchored.ldlt().solve(target);
    }
};

/// One curve for all channels, and then each channel's slight departure from it. With equal steps a ripple of their
/// period fits the pictures as well as none, so only smoothness rules it out.
ResponseCurve fitCurve(const std::vector<ExposureStep>& steps, const ResponseCurve& before) {
    std::array<KnotEquations, 3> channels;
    double weights = 0;
    for (const ExposureStep& step : steps) {
        for (std::size_t i = 0; step.size > 0.15 && i < step.pairs.size(); ++i) {
            const LevelPair& pair = step.pairs[i];
            const double weight = robustWeightOf(pair, logRatioOf(pair, before) - step.size);
            channels.at(pair.channel).add(pair, step.size, weight);
            weights += weight;
        }
    }
    KnotEquations all;
    for (KnotEquations& channel : channels) {
        // However many patches there are, their errors are not independent.
        const double share = std::min(1e6 / weights, 1.0);
        all.normal += channel.normal *= share;
        all.target += channel.target *= share;
    }
    all.expect(1, 0.3);
    all.expect(2, 0.03);
    const Eigen::VectorXd shared = all.solved();

    ResponseCurve curve{std::vector<Vec3d>(ResponseCurve::usualLevels, Vec3d::Zero())};
    const Eigen::MatrixXd gammasFromKnots = gammaDifferences(0);
    for (int channel = 0; channel < 3; ++channel) {
        KnotEquations& own = channels.at(channel);
        own.target -= own.normal * shared;
        own.expect(0, 0.03);
        own.expect(1, 0.005);
        const Eigen::VectorXd gammas = gammasFromKnots * (shared + own.solved());
        Eigen::VectorXd knots = Eigen::VectorXd::Zero(knotCount);
        for (int knot = 1; knot < knotCount; ++knot) {
            knots[knot] = knots[knot - 1] + std::clamp(gammas[knot - 1], 0.3, 15.0) / gammasFromKnots(knot - 1, knot);
        }
        const double offset = std::log(Response().decode(greyLevel)) - logLightAt(knots, greyLevel);
        for (int level = 1; level < ResponseCurve::usualLevels; ++level) {
            curve.light[level][channel] =
                std::exp(logLightAt(knots, level / (ResponseCurve::usualLevels - 1.0)) + offset);
        }
    }
    return curve;
}

/// The power to which a response must be raised for the steps to have their nominal sizes, leaving out any whose
/// settings are plainly wrong.
std::optional<double> powerToNominal(const std::vector<ExposureStep>& steps, const ResponseCurve& response) {
    std::vector<Vec2d> sizes;
    std::vector<float> powers;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const ExposureStep& step = steps[i];
        const double measured = measuredSize(step, response).first;
        if (step.nominal.value_or(0) > 0.15 && step.pairs.size() >= enoughPairs && measured > 0.05) {
            const double support = std::min(static_cast<double>(step.pairs.size()) / 1000, 1.0);
            // This fits a line through all the exposures, where a plain sum would rest on the first and the last.
            const auto leverage = static_cast<double>((i + 1) * (steps.size() - i));
            sizes.emplace_back(support * leverage * Vec2d(*step.nominal, measured));
            powers.push_back(*step.nominal / measured);
        }
    }
    const double usual = quantile(powers, 0.5);
    Vec2d sum = Vec2d::Zero();
    for (std::size_t i = 0; i < sizes.size(); ++i) {
        sum += std::abs(powers[i] / usual - 1) < 0.15 ? sizes[i] : Vec2d::Zero();
    }
    return sum.y() > 0 ? std::optional(sum.x() / sum.y()) : std::nullopt;
}

} // namespace

void measureSteps(std::vector<ExposureStep>& steps, const ResponseCurve& response) {
    constexpr double usualStep = 2 * std::numbers::ln2;
    for (ExposureStep& step : steps) {
        const auto [measured, weight] = measuredSize(step, response);
        const double nominal = step.nominal.value_or(usualStep);
        // A shutter is good to a few percent, unless the pictures leave no doubt that its note is wrong.
        const bool wrong = std::abs(measured - nominal) > 0.2 + 4 / std::sqrt(weight + 1e-9);
        const double nominalWeight = step.nominal && !wrong ? 1 / (0.03 * 0.03) : 1e-3;
        step.size = (measured * weight + nominal * nominalWeight) / (weight + nominalWeight);
    }
}

std::optional<ResponseCurve> recoverResponse(std::vector<ExposureStep>& steps) {
    ResponseCurve response = ResponseCurve::of(Response());
    constexpr int rounds = 8;
    for (int round = 0; round <= rounds; ++round) {
        const std::optional<double> power = powerToNominal(steps, response);
        if (!power) {
            return std::nullopt;
        }
        const double grey = Response().decode(greyLevel);
        for (Vec3d& light : response.light) {
            light = grey * (light / grey).array().pow(*power);
        }
        measureSteps(steps, response);
        if (round < rounds) {
            response = fitCurve(steps, response);
        }
    }
    return response.valid() ? std::optional(response) : std::nullopt;
}

} // namespace penumbra::hdr
