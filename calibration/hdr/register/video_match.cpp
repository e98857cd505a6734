#include "calibration/hdr/register/video_match.h"

#include "calibration/hdr/fuse/overlap.h"
#include "calibration/hdr/fuse/sphere_canvas.h"
#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/least_squares.h"
#include "core/parallel.h"
#include "core/quantile.h"

namespace penumbra::hdr {
namespace {

/// The video and the probe at one resolution.
struct MatchLevel {
    Image<VideoPatch> patches;
    FloatImage probe;
    std::vector<std::pair<int, int>> neighbours; ///< usable patches, some way apart
    std::vector<float> videoSlopes;              ///< between those

    /// The correlation of the slopes, given the probe's value for each patch.
    [[nodiscard]] double agreement(const std::vector<float>& values) const {
        float products = 0;
        float squares = 1;
        for (std::size_t i = 0; i < neighbours.size(); ++i) {
            const float slope = squashed(values[neighbours[i].first] - values[neighbours[i].second]);
            products += 2 * slope * videoSlopes[i];
            squares += slope * slope + videoSlopes[i] * videoSlopes[i];
        }
        return products / squares;
    }

    [[nodiscard]] std::vector<float> valuesAt(const ProbePlacement& placement) const {
        const Eigen::Matrix3d probeFromWorld = placement.worldFromProbe().transpose();
        return eachPixel<float>(
                   patches,
                   [&](const VideoPatch& patch) {
                       return sampleLatLong(
                           probe, latLongPixel(probeFromWorld * (patch.inWorld - placement.position), probe.width));
                   })
            .pixels;
    }
};

MatchLevel matchLevelOf(const RadianceMap& probe, Image<VideoPatch> patches, int probeWidth) {
    MatchLevel level{std::move(patches),
                     blurred(logLuminance(resampled(probe, probeWidth, Eigen::Matrix3d::Identity()).radiance), 0.7)};
    const Image<VideoPatch>& grid = level.patches;
    constexpr int apart = 2;
    for (int first = 0; first < std::ssize(grid.pixels); ++first) {
        for (const int second :
             {first % grid.width + apart < grid.width ? first + apart : -1, first - apart * grid.width}) {
            if (second >= 0 && grid.pixels[first].usable && grid.pixels[second].usable) {
                level.neighbours.emplace_back(first, second);
                level.videoSlopes.push_back(
                    squashed(grid.pixels[first].logLuminance - grid.pixels[second].logLuminance));
            }
        }
    }
    return level;
}

/// The best tilt at each of the few best headings. In a map that is turned as `start` says, a heading is a shift.
std::vector<ProbePlacement> searchHeadings(const MatchLevel& level, const RadianceMap& probe,
                                           const ProbePlacement& start, const Progress& progress) {
    const int width = level.probe.width;
    const FloatImage turned = blurred(logLuminance(resampled(probe, width, start.worldFromProbe()).radiance), 1);
    constexpr int tilts = 9;
    const auto tiltOf = [](int index) {
        const auto [row, column] = std::div(index, tilts);
        return rotationBy(3 * (Vec3d(column, row, 0) - Vec3d(4, 4, 0)));
    };
    Eigen::MatrixXd scores(width, tilts * tilts);
    const auto scoreTilt = [&](int tilt) {
        const Eigen::Matrix3d rotation = tiltOf(tilt);
        const auto pixels = eachPixel<Eigen::Vector2i>(level.patches, [&](const VideoPatch& patch) -> Eigen::Vector2i {
            const Vec2d pixel = latLongPixel(rotation * (patch.inWorld - start.position), width).array().round();
            return pixel.cast<int>().cwiseMax(0).cwiseMin(Eigen::Vector2i(width - 1, turned.height - 1));
        });
        std::vector<float> values(pixels.pixels.size());
        for (int shift = 0; shift < width; ++shift) {
            std::ranges::transform(pixels.pixels, values.begin(), [&](const Eigen::Vector2i& pixel) {
                return turned.at(pixel.x() + shift - (pixel.x() + shift < width ? 0 : width), pixel.y());
            });
            scores(shift, tilt) = level.agreement(values);
        }
    };
    parallelFor(tilts * tilts, scoreTilt, progress);
    std::vector<ProbePlacement> guesses(4, start);
    for (ProbePlacement& guess : guesses) {
        int shift = 0;
        int tilt = 0;
        scores.maxCoeff(&shift, &tilt);
        guess.setWorldFromProbe((rotationBy({0, 0, -360.0 * shift / width}) * tiltOf(tilt)).transpose() *
                                start.worldFromProbe());
        for (int near = -width / 24; near <= width / 24; ++near) {
            scores.row((shift + near + width) % width).setConstant(-1);
        }
    }
    return guesses;
}

/// The parameters are a turn in degrees, the exposure between the two, and a move in decimetres.
ProbePlacement refinePlacement(const MatchLevel& level, const ProbePlacement& guess, const Vec3d& givenPosition,
                               bool findPosition) {
    const auto placedBy = [&](const Eigen::VectorXd& changes) {
        ProbePlacement placement = guess;
        placement.setWorldFromProbe(rotationBy(changes.head<3>()) * guess.worldFromProbe());
        if (findPosition) {
            placement.position += 0.1 * changes.tail<3>();
        }
        return placement;
    };
    const auto differencesAt = [&](const ProbePlacement& placement) {
        const std::vector<float> values = level.valuesAt(placement);
        std::vector<float> differences;
        for (std::size_t i = 0; i < values.size(); ++i) {
            if (level.patches.pixels[i].usable) {
                differences.push_back(values[i] - level.patches.pixels[i].logLuminance);
            }
        }
        return differences;
    };
    const double offset = quantile(differencesAt(guess), 0.5);
    const auto misfits = [&](const Eigen::VectorXd& changes, std::vector<double>& found) {
        const ProbePlacement placement = placedBy(changes);
        for (const float difference : differencesAt(placement)) {
            found.push_back(softened(difference - offset - changes[3], 0.15));
        }
        for (const double metres : Vec3d(placement.position - givenPosition)) {
            found.push_back(metres / 0.3);
        }
    };
    return placedBy(minimise(misfits, Eigen::VectorXd::Zero(findPosition ? 7 : 4), 12));
}

} // namespace

PlacementFit matchToVideo(const RadianceMap& probe, const VideoStill& still, const SiteModel& site,
                          const ProbePlacement& start, bool findPosition, const Progress& progress) {
    const QString step = HdrText::tr("Matching the probe to the video");
    const QString remedy = HdrText::tr(
        "Check where the probe stood and that the camera is calibrated. Aim at more detail, or click fixpoints.");
    const RadianceMap small = resampled(probe, std::min(probe.width(), 1024), Eigen::Matrix3d::Identity(), progress);
    const auto levelOf = [&](int columns, int probeWidth, const Vec3d& position) {
        return matchLevelOf(small, patchesOf(still, site, position, columns), probeWidth);
    };
    progress.report(step, 0.1);
    const MatchLevel coarse = levelOf(40, 192, start.position);
    if (coarse.neighbours.size() < 100) {
        return {start,
                {Verdict::Grade::Bad, HdrText::tr("The video and the probe see too little in common."), {remedy}}};
    }
    const std::vector<ProbePlacement> guesses = searchHeadings(coarse, small, start, progress);
    progress.report(step, 0.5);
    const MatchLevel middle = levelOf(80, 512, start.position);
    const bool moves = findPosition && !site.empty();
    std::vector<std::pair<double, ProbePlacement>> tried(guesses.size());
    const auto tryGuess = [&](int i) {
        const ProbePlacement placement =
            refinePlacement(middle, refinePlacement(coarse, guesses[i], start.position, moves), start.position, moves);
        tried[i] = {middle.agreement(middle.valuesAt(placement)), placement};
    };
    parallelFor(static_cast<int>(guesses.size()), tryGuess, progress);
    std::ranges::sort(tried, std::greater(), [](const auto& entry) { return entry.first; });
    const double agreement = tried.front().first;
    const ProbePlacement& best = tried.front().second;
    if (agreement < 0.45) {
        return {start,
                {Verdict::Grade::Bad, HdrText::tr("No heading makes the probe agree with the video."), {remedy}}};
    }
    progress.report(step, 0.8);
    PlacementFit fit{refinePlacement(levelOf(160, 1024, best.position), best, start.position, moves),
                     {Verdict::Grade::Good,
                      HdrText::tr("The probe's detail agrees %1% with the video's.").arg(qRound(100 * agreement))}};
    const bool rival = std::ranges::any_of(tried, [&](const auto& entry) {
        return entry.first > 0.9 * agreement &&
               std::abs(std::remainder(entry.second.headingDeg - best.headingDeg, 360)) > 10;
    });
    if (rival) {
        fit.verdict.advice << HdrText::tr("Another heading fits nearly as well. Check the site's edges on the probe.");
    } else if (agreement < 0.6) {
        fit.verdict.advice << remedy;
    }
    if (site.empty()) {
        fit.verdict.advice << HdrText::tr(
            "With no real model, everything was taken to be far away. Add the site's model.");
    }
    fit.verdict.grade = fit.verdict.advice.isEmpty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful;
    return fit;
}

} // namespace penumbra::hdr
