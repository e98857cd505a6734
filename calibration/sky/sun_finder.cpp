#include "calibration/sky/sun_finder.h"

#include <opencv2/imgproc.hpp>

namespace penumbra {

std::optional<Vec2d> findSunInSky(const RgbImage& picture) {
    // The weakest channel clips last, so it gives the smallest patch.
    cv::Mat1f white(picture.height, picture.width);
    std::ranges::transform(picture.pixels, white.begin(), [](const Rgb& pixel) { return pixel.minCoeff(); });
    const int side = std::min(picture.width, picture.height);
    // The blur dims a caption and specks on the dome.
    cv::blur(white, white, cv::Size(side / 200 * 2 + 1, side / 200 * 2 + 1));
    double brightest = 0;
    cv::minMaxLoc(white, nullptr, &brightest);
    if (!(brightest > 2 * cv::mean(white)[0])) {
        return std::nullopt;
    }
    cv::Mat1b glare = white > 0.93 * brightest;
    // Some sensors turn black in the sun itself.
    std::vector<std::vector<cv::Point>> outlines;
    cv::findContours(glare, outlines, cv::RETR_EXTERNAL, cv::CHAIN_APPROX_SIMPLE);
    cv::drawContours(glare, outlines, -1, 255, cv::FILLED);

    // The middle of the largest disc within the patch is not pulled aside by a flare or a bright cloud at its edge.
    cv::Mat1f depth;
    cv::distanceTransform(glare, depth, cv::DIST_L2, cv::DIST_MASK_PRECISE);
    double radius = 0;
    cv::Point deepest;
    cv::minMaxLoc(depth, nullptr, &radius, nullptr, &deepest);
    if (radius > side / 7.0 || cv::countNonZero(glare) > 3 * std::numbers::pi * radius * radius) {
        return std::nullopt;
    }
    const int reach = static_cast<int>(radius) + 1;
    const cv::Rect near = cv::Rect(deepest.x - reach, deepest.y - reach, 2 * reach + 1, 2 * reach + 1) &
                          cv::Rect(0, 0, picture.width, picture.height);
    const cv::Moments heart = cv::moments(cv::Mat1f(cv::max(depth(near) - 0.5 * radius, 0)));
    return Vec2d(near.x + heart.m10 / heart.m00, near.y + heart.m01 / heart.m00);
}

std::optional<Vec3d> findSunInProbe(const RgbImage& probe) {
    const auto upper = probe.pixels.begin() + std::ptrdiff_t{probe.width} * (probe.height / 2);
    if (upper == probe.pixels.begin()) {
        return std::nullopt;
    }
    std::vector<float> levels;
    std::ranges::transform(probe.pixels.begin(), upper, std::back_inserter(levels), luminance);
    const auto directionAt = [&](std::ptrdiff_t index) {
        const std::ptrdiff_t row = index / probe.width;
        return latLongDirection({(index % probe.width + 0.5F) / probe.width, (row + 0.5F) / probe.height});
    };
    const auto brightest = std::ranges::max_element(levels);
    const float peak = *brightest;
    const Vec3 towardsPeak = directionAt(brightest - levels.begin());
    Vec3d sum = Vec3d::Zero();
    for (std::ptrdiff_t index = 0; index < std::ssize(levels); ++index) {
        if (levels[index] > 0.1F * peak && directionAt(index).dot(towardsPeak) > std::cos(radians(10.0F))) {
            sum += directionAt(index).cast<double>() * levels[index];
        }
    }
    const auto brightSky = levels.begin() + std::ssize(levels) * 9 / 10;
    std::ranges::nth_element(levels, brightSky);
    return peak > 15 * *brightSky ? std::optional(sum.normalized()) : std::nullopt;
}

} // namespace penumbra
