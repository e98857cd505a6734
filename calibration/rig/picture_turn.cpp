#include "calibration/rig/picture_turn.h"

#include "calibration/hdr/least_squares.h"
#include "core/frame_colour.h"

#include <opencv2/imgproc.hpp>
#include <opencv2/video/tracking.hpp>

#include <algorithm>

namespace penumbra {
namespace {

constexpr std::size_t leastTracks = 8;

using RayPair = std::array<Vec3d, 2>;

cv::Mat matOfGrey(const SmallGrey& grey) {
    return cv::Mat(grey.pixels).reshape(1, grey.height);
}

std::vector<RayPair> followedRays(const SmallGrey& before, const SmallGrey& after, const Lens& lens) {
    const cv::Mat first = matOfGrey(before);
    const cv::Mat second = matOfGrey(after);
    std::vector<cv::Point2f> starts;
    cv::goodFeaturesToTrack(first, starts, 60, 0.02, before.width / 30.0);
    if (starts.size() < leastTracks) {
        return {};
    }
    std::vector<cv::Point2f> ends;
    std::vector<cv::Point2f> returns;
    std::vector<std::uint8_t> there;
    std::vector<std::uint8_t> back;
    cv::calcOpticalFlowPyrLK(first, second, starts, ends, there, cv::noArray(), {15, 15}, 4);
    cv::calcOpticalFlowPyrLK(second, first, ends, returns, back, cv::noArray(), {15, 15}, 4);
    const auto rayOf = [&](const cv::Point2f& place) {
        return lens.ray(
            {(place.x + 0.5) * lens.width / before.width - 0.5, (place.y + 0.5) * lens.height / before.height - 0.5});
    };
    std::vector<RayPair> rays;
    for (std::size_t i = 0; i < starts.size(); ++i) {
        if (there[i] != 0 && back[i] != 0 && cv::norm(returns[i] - starts[i]) < 0.5) {
            rays.push_back({rayOf(starts[i]), rayOf(ends[i])});
        }
    }
    return rays;
}

/// Kabsch's, over the pairs that `turn` carries to within `reach`.
Eigen::Matrix3d turnOfPairsNear(const std::vector<RayPair>& rays, const Eigen::Matrix3d& turn, double reach) {
    Eigen::Matrix3d sum = Eigen::Matrix3d::Zero();
    for (const auto& [from, to] : rays) {
        if ((turn * from - to).norm() <= reach) {
            sum += to * from.transpose();
        }
    }
    return hdr::nearestRotation(sum);
}

double medianMissOfTurn(const std::vector<RayPair>& rays, const Eigen::Matrix3d& turn) {
    std::vector<double> misses;
    misses.reserve(rays.size());
    for (const auto& [from, to] : rays) {
        misses.push_back((turn * from - to).norm());
    }
    std::ranges::sort(misses);
    return misses[misses.size() / 2];
}

} // namespace

SmallGrey smallGreyOf(const Frame& frame, Bayer bayer) {
    const double scale = std::min(1.0, 480.0 / std::max(frame.width, frame.height));
    Frame colour = colourFrame(frame, bayer);
    cv::Mat grey;
    cv::cvtColor(cv::Mat(colour.height, colour.width, CV_8UC4, colour.bytes.data()), grey, cv::COLOR_RGBA2GRAY);
    SmallGrey small(std::max(1, cvRound(scale * frame.width)), std::max(1, cvRound(scale * frame.height)), 0);
    cv::resize(grey, matOfGrey(small), {small.width, small.height}, 0, 0, cv::INTER_AREA);
    return small;
}

std::optional<Eigen::Matrix3d> pictureTurn(const SmallGrey& before, const SmallGrey& after, const Lens& lens) {
    if (before.width != after.width || before.height != after.height || std::min(before.width, before.height) < 32) {
        return std::nullopt;
    }
    const std::vector<RayPair> rays = followedRays(before, after, lens);
    if (rays.size() < leastTracks) {
        return std::nullopt;
    }
    // The best of the turns that two tracks give is one that most tracks share.
    Eigen::Matrix3d turn = Eigen::Matrix3d::Identity();
    double miss = medianMissOfTurn(rays, turn);
    for (std::size_t i = 0; i < rays.size() / 2; ++i) {
        const Eigen::Matrix3d tried = turnOfPairsNear({rays[i], rays[i + rays.size() / 2]}, turn, 2);
        if (const double triedMiss = medianMissOfTurn(rays, tried); triedMiss < miss) {
            turn = tried;
            miss = triedMiss;
        }
    }
    const double pixelRad = lens.width / (lens.fx * before.width);
    if (miss > pixelRad + 0.05 * Eigen::AngleAxisd(turn).angle()) {
        return std::nullopt;
    }
    return turnOfPairsNear(rays, turn, 2.5 * miss + 0.05 * pixelRad);
}

} // namespace penumbra
