#include "calibration/hdr/picture_filters.h"

#include <opencv2/imgproc.hpp>

namespace penumbra::hdr {
namespace {

template <class Pixel>
cv::Mat matOver(const Image<Pixel>& image) {
    const int type = sizeof(Pixel) == 1 ? CV_8U : CV_32FC(static_cast<int>(sizeof(Pixel) / 4));
    return {image.height, image.width, type, const_cast<Pixel*>(image.pixels.data())};
}

cv::Mat squareOf(int radiusPx) {
    return cv::Mat::ones(2 * radiusPx + 1, 2 * radiusPx + 1, CV_8U);
}

} // namespace

template <class Pixel>
Image<Pixel> blurred(const Image<Pixel>& image, double sigmaPx) {
    Image<Pixel> result = image;
    cv::GaussianBlur(matOver(image), matOver(result), {}, sigmaPx, sigmaPx, cv::BORDER_REPLICATE);
    return result;
}

template <class Pixel>
Image<Pixel> localLeast(const Image<Pixel>& image, int radiusPx) {
    Image<Pixel> result = image;
    cv::erode(matOver(image), matOver(result), squareOf(radiusPx));
    return result;
}

template <class Pixel>
Image<Pixel> localMost(const Image<Pixel>& image, int radiusPx) {
    Image<Pixel> result = image;
    cv::dilate(matOver(image), matOver(result), squareOf(radiusPx));
    return result;
}

template <class Pixel>
Image<Pixel> shrunk(const Image<Pixel>& image, int factor) {
    Image<Pixel> result(std::max(image.width / factor, 1), std::max(image.height / factor, 1), image.at(0, 0));
    const cv::Rect whole(0, 0, std::min(result.width * factor, image.width),
                         std::min(result.height * factor, image.height));
    cv::resize(matOver(image)(whole), matOver(result), {result.width, result.height}, 0, 0, cv::INTER_AREA);
    return result;
}

template FloatImage blurred(const FloatImage&, double);
template RgbImage blurred(const RgbImage&, double);
template FloatImage localLeast(const FloatImage&, int);
template RgbImage localLeast(const RgbImage&, int);
template FloatImage localMost(const FloatImage&, int);
template RgbImage localMost(const RgbImage&, int);
template FloatImage shrunk(const FloatImage&, int);
template RgbImage shrunk(const RgbImage&, int);

FloatImage blurredWithin(const FloatImage& image, const FloatImage& weights, double sigmaPx) {
    FloatImage result = image;
    std::ranges::transform(image.pixels, weights.pixels, result.pixels.begin(), std::multiplies());
    result = blurred(result, sigmaPx);
    std::ranges::transform(result.pixels, blurred(weights, sigmaPx).pixels, result.pixels.begin(),
                           [](float sum, float weight) { return weight > 1e-12F ? sum / weight : 0; });
    return result;
}

std::vector<std::vector<int>> regionsOf(const ByteImage& mask, int joinPx) {
    const cv::Rect bounds = cv::boundingRect(matOver(mask));
    if (bounds.empty()) {
        return {};
    }
    cv::Mat joined;
    cv::dilate(matOver(mask)(bounds), joined, squareOf(joinPx / 2));
    cv::Mat labels;
    std::vector<std::vector<int>> regions(cv::connectedComponents(joined, labels) - 1);
    for (int y = bounds.y; y < bounds.br().y; ++y) {
        for (int x = bounds.x; x < bounds.br().x; ++x) {
            if (mask.at(x, y) != 0) {
                regions[labels.at<int>(y - bounds.y, x - bounds.x) - 1].push_back(y * mask.width + x);
            }
        }
    }
    return regions;
}

} // namespace penumbra::hdr
