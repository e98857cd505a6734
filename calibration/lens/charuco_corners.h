#pragma once

#include "projects/records/lens_session.h"

namespace cv {
class Mat;
}

namespace penumbra {

/// The rough places of those corners of a ChArUco board whose two markers are seen, in either of OpenCV's layouts.
std::vector<BoardPoint> charucoCorners(const cv::Mat& grey, const Board& board);

} // namespace penumbra
