#include "calibration/hdr/merge/alignment.h"

#include "calibration/hdr/least_squares.h"
#include "calibration/hdr/merge/tone_match.h"
#include "core/parallel.h"
#include "core/quantile.h"

#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

#include <random>

namespace penumbra::hdr {
namespace {

constexpr int trackWindowPx = 15;

/// Corners of the brighter of two exposures, and where they are in the darker.
struct CornerTracks {
    std::vector<cv::Point2f> inBrighter;
    std::vector<cv::Point2f> inDarker;
};

Vec2d placeOfCorner(const cv::Point2f& point) {
    return {point.x, point.y};
}

CornerTracks trackCorners(const RgbImage& darkLevels, const RgbImage& brightLevels,
                          const std::optional<ViewLens>& fisheye) {
    // One channel, since a mixture of channels that clip apart is not one function of the light.
    const auto green = [](const Rgb& pixel) { return pixel.y(); };
    FloatImage darker = eachPixel<float>(darkLevels, green);
    FloatImage brighter = eachPixel<float>(brightLevels, green);
    const float top = std::max(matchTones(darker, brighter), 0.25F);
    const auto bytesOf = [&](FloatImage& tones) {
        cv::Mat bytes;
        cv::Mat(tones.height, tones.width, CV_32F, tones.pixels.data()).convertTo(bytes, CV_8U, 255 / top);
        return bytes;
    };
    const cv::Mat from = bytesOf(brighter);
    const cv::Mat to = bytesOf(darker);
    cv::Mat mask;
    if (fisheye) {
        const ImageCircle& circle = fisheye->circle();
        mask = cv::Mat::zeros(from.size(), CV_8U);
        cv::circle(mask, cv::Point2d(circle.centre.x(), circle.centre.y()),
                   std::max(static_cast<int>(0.97 * circle.radius) - trackWindowPx, 1), 255, cv::FILLED);
    }
    std::vector<cv::Point2f> corners;
    cv::goodFeaturesToTrack(from, corners, 400, 0.005, std::max(from.cols / 120, 4), mask, 5);
    CornerTracks tracks;
    if (corners.empty()) {
        return tracks;
    }
    std::vector<cv::Point2f> there;
    std::vector<cv::Point2f> back;
    std::vector<std::uint8_t> found;
    std::vector<std::uint8_t> foundBack;
    const cv::Size window(trackWindowPx, trackWindowPx);
    cv::calcOpticalFlowPyrLK(from, to, corners, there, found, cv::noArray(), window, 4);
    cv::calcOpticalFlowPyrLK(to, from, there, back, foundBack, cv::noArray(), window, 4);
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (found[i] != 0 && foundBack[i] != 0 && cv::norm(back[i] - corners[i]) < 0.5) {
            tracks.inBrighter.push_back(corners[i]);
            tracks.inDarker.push_back(there[i]);
        }
    }
    return tracks;
}

std::vector<float> missesPx(const ExposureMotion& motion, const CornerTracks& tracks) {
    std::vector<float> misses;
    misses.reserve(tracks.inDarker.size());
    for (std::size_t i = 0; i < tracks.inDarker.size(); ++i) {
        misses.push_back((motion(placeOfCorner(tracks.inBrighter[i])) - placeOfCorner(tracks.inDarker[i])).norm());
    }
    return misses;
}

/// The least median over pairs of tracks, which people who walk by do not sway, and then reweighted least squares.
Eigen::Matrix3d fitTurn(const CornerTracks& tracks, const ViewLens& fisheye) {
    std::vector<Eigen::Matrix3d> products;
    products.reserve(tracks.inDarker.size());
    for (std::size_t i = 0; i < tracks.inDarker.size(); ++i) {
        products.emplace_back(fisheye.ray(placeOfCorner(tracks.inDarker[i])) *
                              fisheye.ray(placeOfCorner(tracks.inBrighter[i])).transpose());
    }
    ExposureMotion best{.fisheye = fisheye};
    float least = quantile(missesPx(best, tracks), 0.5);
    std::mt19937 random(1);
    for (int attempt = 0; attempt < 40; ++attempt) {
        const Eigen::Matrix3d& first = products[random() % products.size()];
        const ExposureMotion guess{nearestRotation(first + products[random() % products.size()]), fisheye};
        if (const float median = quantile(missesPx(guess, tracks), 0.5); median < least) {
            least = median;
            best = guess;
        }
    }
    for (int round = 0; round < 5; ++round) {
        const std::vector<float> misses = missesPx(best, tracks);
        const double scale = std::max(2.0 * quantile(misses, 0.5), 0.02);
        Eigen::Matrix3d sum = Eigen::Matrix3d::Zero();
        for (std::size_t i = 0; i < misses.size(); ++i) {
            sum += products[i] / std::pow(1 + std::pow(misses[i] / scale, 2), 2);
        }
        best.matrix = nearestRotation(sum);
    }
    return best.matrix;
}

/// A homography where corners are spread over the picture; corners in one part of it can tell only a shift.
Eigen::Matrix3d fitPlaneMotion(const CornerTracks& tracks, const RgbImage& picture) {
    Eigen::Matrix3d matrix = Eigen::Matrix3d::Identity();
    std::vector<cv::Point2f> hull;
    cv::convexHull(tracks.inBrighter, hull);
    const double spread = cv::contourArea(hull) / static_cast<double>(picture.pixels.size());
    cv::Mat fitted;
    if (spread > 0.4 && tracks.inDarker.size() >= 40) {
        fitted = cv::findHomography(tracks.inBrighter, tracks.inDarker, cv::LMEDS);
    } else if (spread > 0.1 && tracks.inDarker.size() >= 10) {
        fitted = cv::estimateAffinePartial2D(tracks.inBrighter, tracks.inDarker, cv::noArray(), cv::LMEDS);
    }
    for (int i = 0; i < static_cast<int>(fitted.total()); ++i) {
        matrix(i / 3, i % 3) = fitted.at<double>(i / 3, i % 3);
    }
    for (int axis = 0; fitted.empty() && axis < 2; ++axis) {
        std::vector<float> shifts;
        shifts.reserve(tracks.inDarker.size());
        for (std::size_t i = 0; i < tracks.inDarker.size(); ++i) {
            shifts.push_back(placeOfCorner(tracks.inDarker[i] - tracks.inBrighter[i])[axis]);
        }
        matrix(axis, 2) = quantile(shifts, 0.5);
    }
    return matrix;
}

Eigen::Matrix3d darkerFromBrighter(const RgbImage& darker, const RgbImage& brighter,
                                   const std::optional<ViewLens>& fisheye) {
    const CornerTracks tracks = trackCorners(darker, brighter, fisheye);
    const ExposureMotion none{.fisheye = fisheye};
    if (tracks.inDarker.size() < 3) {
        return none.matrix;
    }
    const ExposureMotion fitted{fisheye ? fitTurn(tracks, *fisheye) : fitPlaneMotion(tracks, darker), fisheye};
    // Resampling softens a picture, so a motion must explain clearly more than standing still does.
    const float before = quantile(missesPx(none, tracks), 0.5);
    const float after = quantile(missesPx(fitted, tracks), 0.5);
    const bool few = tracks.inDarker.size() < 12;
    return before > (few ? 0.5F : 0.12F) && after < (few ? 0.3F : 0.65F) * before && after < 1 ? fitted.matrix
                                                                                               : none.matrix;
}

/// Returns the largest shift.
double bringIntoLine(Exposure& exposure) {
    const RgbImage source = exposure.levels;
    const std::optional<ViewLens>& fisheye = exposure.motion.fisheye;
    exposure.trust = FloatImage(source.width, source.height, 1);
    const Eigen::AlignedBox2d frame(Vec2d(-0.5, -0.5), Vec2d(source.width - 0.5, source.height - 0.5));
    double largest = 0;
    for (int y = 0; y < source.height; ++y) {
        for (int x = 0; x < source.width; ++x) {
            const Vec2d pixel(x, y);
            if (fisheye && fisheye->radiusOf(pixel) > 1) {
                continue;
            }
            const Vec2d there = exposure.motion(pixel);
            const bool seen =
                frame.contains(there) && (!fisheye || fisheye->radiusOf(there) < 1 - 2 / fisheye->circle().radius);
            exposure.levels.at(x, y) = sampleAt(source, there);
            // The nearest pixel that it did see is still better than another exposure's noise.
            exposure.trust.at(x, y) = seen ? 1 : 1e-4F;
            largest = std::max(largest, (there - pixel).norm());
        }
    }
    exposure.trust = localLeast(exposure.trust, 1);
    return largest;
}

} // namespace

double alignExposures(ExposureStack& stack, const std::optional<ViewLens>& fisheye, const Progress& progress) {
    std::vector<Exposure>& exposures = stack.exposures;
    if (std::min(exposures.front().levels.width, exposures.front().levels.height) < 4 * trackWindowPx) {
        return 0;
    }
    std::vector<Eigen::Matrix3d> steps(stack.count() - 1);
    parallelFor(
        stack.count() - 1,
        [&](int i) { steps[i] = darkerFromBrighter(exposures[i].levels, exposures[i + 1].levels, fisheye); }, progress);
    for (int i = stack.middle() - 1; i >= 0; --i) {
        exposures[i].motion = {steps[i] * exposures[i + 1].motion.matrix, fisheye};
    }
    for (int i = stack.middle() + 1; i < stack.count(); ++i) {
        exposures[i].motion = {steps[i - 1].inverse() * exposures[i - 1].motion.matrix, fisheye};
    }
    std::vector<double> shifts(stack.count());
    parallelFor(
        stack.count(), [&](int i) { shifts[i] = exposures[i].motion.still() ? 0 : bringIntoLine(exposures[i]); },
        progress);
    return std::ranges::max(shifts) * stack.shrink;
}

} // namespace penumbra::hdr
