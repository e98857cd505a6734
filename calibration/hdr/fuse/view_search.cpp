#include "calibration/hdr/fuse/view_search.h"

#include "calibration/hdr/least_squares.h"
#include "core/parallel.h"

namespace penumbra::hdr {
namespace {

constexpr int stripColumns = 360;
constexpr int stripRows = 60;
constexpr int stripSectors = 36;
constexpr double stripRowDeg = 0.5;
constexpr double stripInsetDeg = 1;

/// The rim unrolled, with a column for each degree about the axis and rows that run inward: the slope along the rim,
/// which knows nothing of gain or vignetting.
Eigen::MatrixXf rimStripOf(const ComparedView& view, double fieldDeg) {
    const ViewLens lens = view.lens().withField(fieldDeg);
    Eigen::MatrixXf strip = Eigen::MatrixXf::Zero(stripRows, stripColumns);
    for (int row = 0; row < stripRows; ++row) {
        const double polar = radians(lens.fieldDeg() / 2 - stripInsetDeg - row * stripRowDeg);
        const auto pixelAt = [&](double azimuthDeg) {
            const double azimuth = radians(azimuthDeg);
            return lens.pixelOf(
                {std::sin(polar) * std::cos(azimuth), std::sin(polar) * std::sin(azimuth), std::cos(polar)});
        };
        for (int column = 0; column < stripColumns; ++column) {
            if (view.holds(0.98 * pixelAt(column) + 0.02 * lens.circle().centre, 1)) {
                strip(row, column) =
                    squashed(view.valueAt(pixelAt(column + 1), 2) - view.valueAt(pixelAt(column - 1), 2));
            }
        }
    }
    return strip;
}

/// For each roll, the evidence in each sector (rows) that the strips overlap by so many rows (columns). Detail that
/// agrees counts for it, detail that differs against it, and a blank wall neither way.
std::vector<Eigen::MatrixXf> stripEvidence(const Eigen::MatrixXf& first, const Eigen::MatrixXf& second) {
    std::vector<Eigen::MatrixXf> evidence(stripColumns, Eigen::MatrixXf::Zero(stripSectors, stripRows));
    parallelFor(stripRows, [&](int last) {
        const Eigen::MatrixXf a = first.topRows(last + 1);
        const Eigen::MatrixXf b = -second.topRows(last + 1).colwise().reverse();
        const Eigen::MatrixXf products = b.transpose() * a;
        const Eigen::VectorXf squaresA = a.colwise().squaredNorm();
        const Eigen::VectorXf squaresB = b.colwise().squaredNorm();
        for (int roll = 0; roll < stripColumns; ++roll) {
            for (int column = 0; column < stripColumns; ++column) {
                const int other = (roll - column + stripColumns) % stripColumns;
                evidence[roll](column * stripSectors / stripColumns, last) +=
                    products(other, column) - 0.25F * (squaresA[column] + squaresB[other]);
            }
        }
    });
    return evidence;
}

/// The overlap runs as a sine around the rim: its mean tells the field of view, and its swing the tilt.
std::pair<float, Vec3d> bestOverlap(const Eigen::MatrixXf& evidence) {
    constexpr int mostSwing = 36;
    std::pair<float, Vec3d> best(0, Vec3d::Zero());
    std::array<Vec2d, stripSectors> ways;
    for (int sector = 0; sector < stripSectors; ++sector) {
        const double azimuth = 2 * std::numbers::pi * (sector + 0.5) / stripSectors;
        ways.at(sector) = {std::cos(azimuth), std::sin(azimuth)};
    }
    for (int a = -mostSwing; a <= mostSwing; a += 2) {
        for (int b = -mostSwing; b <= mostSwing; b += 2) {
            Eigen::ArrayXf sums = Eigen::ArrayXf::Zero(stripRows);
            for (int sector = 0; sector < stripSectors; ++sector) {
                const int swing = static_cast<int>(std::lround(ways[sector].dot(Vec2d(a, b))));
                const int length = stripRows - std::abs(swing);
                sums.segment(std::max(-swing, 0), length) +=
                    evidence.row(sector).segment(std::max(swing, 0), length).transpose().array();
            }
            if (int mean = 0; sums.maxCoeff(&mean) > best.first) {
                best = {sums[mean], Vec3d(mean, a, b)};
            }
        }
    }
    return best;
}

/// The best guesses that are not within `apartDeg` of a better one.
std::vector<ViewGuess> distinctBest(std::vector<std::pair<double, ViewGuess>> scored, double apartDeg) {
    constexpr std::size_t most = 4;
    std::ranges::sort(scored, std::greater(), [](const auto& entry) { return entry.first; });
    std::vector<ViewGuess> guesses;
    for (const auto& entry : scored) {
        const auto near = [&](const ViewGuess& kept) {
            return degrees(Eigen::AngleAxisd(kept.secondFromFirst.transpose() * entry.second.secondFromFirst).angle()) <
                   apartDeg;
        };
        if (entry.first > 0 && guesses.size() < most && std::ranges::none_of(guesses, near)) {
            guesses.push_back(entry.second);
        }
    }
    return guesses;
}

} // namespace

std::vector<ViewGuess> guessOpposite(const ComparedView& first, const ComparedView& second, double fieldDeg) {
    const std::vector<Eigen::MatrixXf> evidence =
        stripEvidence(rimStripOf(first, fieldDeg), rimStripOf(second, fieldDeg));
    std::vector<std::pair<float, int>> rolls;
    rolls.reserve(stripColumns);
    for (int roll = 0; roll < stripColumns; ++roll) {
        rolls.emplace_back(evidence[roll].rowwise().maxCoeff().cwiseMax(0).sum(), roll);
    }
    std::ranges::sort(rolls, std::greater());
    std::vector<std::pair<double, ViewGuess>> scored(24);
    const double field = first.lens().withField(fieldDeg).fieldDeg();
    parallelFor(static_cast<int>(scored.size()), [&](int i) {
        const int roll = rolls[i].second;
        const auto [score, overlap] = bestOverlap(evidence[roll]);
        const Vec3d secondAxis(radians(stripRowDeg * overlap.y()), radians(stripRowDeg * overlap.z()), -1);
        const Eigen::AngleAxisd flip(std::numbers::pi,
                                     Vec3d(std::cos(radians(roll / 2.0)), std::sin(radians(roll / 2.0)), 0));
        scored[i] = {score,
                     {(flip * Eigen::Quaterniond::FromTwoVectors(secondAxis, -Vec3d::UnitZ())).toRotationMatrix(),
                      field * 180 / (field - 2 * stripInsetDeg - stripRowDeg * overlap.x())}};
    });
    return distinctBest(scored, 1.5);
}

std::vector<ViewGuess> guessAnyTurn(const ComparedView& first, const ComparedView& second, double fieldDeg) {
    const ViewLens firstLens = first.lens().withField(fieldDeg);
    const ViewLens secondLens = second.lens().withField(fieldDeg);
    constexpr int sampleCount = 500;
    const double lowestCosine = firstLens.mirrored() ? -1 : std::cos(radians(firstLens.fieldDeg() / 2));
    std::vector<std::pair<Vec3d, float>> samples;
    for (int i = 0; i < sampleCount; ++i) {
        const Vec3d direction = spiralDirection(i, sampleCount, lowestCosine).cast<double>();
        if (const Vec2d pixel = firstLens.pixelOf(direction); first.holds(pixel, 1)) {
            samples.emplace_back(direction, first.coarseDetailAt(pixel));
        }
    }
    constexpr int axisCount = 1200;
    constexpr int rollCount = 60;
    std::vector<std::pair<double, ViewGuess>> scored(axisCount);
    parallelFor(axisCount, [&](int axis) {
        const Eigen::Matrix3d aimedFromFirst = frameAround(spiralDirection(axis, axisCount)).cast<double>().transpose();
        for (int roll = 0; roll < rollCount; ++roll) {
            const Eigen::Matrix3d secondFromFirst = rotationBy({0, 0, 360.0 * roll / rollCount}) * aimedFromFirst;
            double products = 0;
            double squares = 1;
            int count = 0;
            for (const auto& [direction, a] : samples) {
                if (const Vec2d pixel = secondLens.pixelOf(secondFromFirst * direction); second.holds(pixel, 1)) {
                    const float b = second.coarseDetailAt(pixel);
                    products += 2 * a * b;
                    squares += a * a + b * b;
                    ++count;
                }
            }
            // How far the correlation stands above chance.
            if (const double score = std::atanh(products / squares) * std::sqrt(count); score > scored[axis].first) {
                scored[axis] = {score, {secondFromFirst, fieldDeg}};
            }
        }
    });
    return distinctBest(scored, 12);
}

} // namespace penumbra::hdr
