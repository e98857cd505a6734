#include "calibration/lens/board_print.h"

#include "calibration/lens/board.h"

#include <opencv2/aruco/dictionary.hpp>

namespace penumbra {

BoardPrint::BoardPrint(const Board& board) : board_(board) {
    const Vec2d half = -boardPoints(board).front() + Vec2d::Constant(ofCircles() ? discRadiusM() : board.spacingM);
    bounds_ = {-half, half};
    if (ofCircles()) {
        return;
    }
    squares_ = {pointGrid(board).width() + 1, pointGrid(board).height() + 1};
    markers_.resize(squares_.prod());
    if (board.pattern != Board::Pattern::Charuco) {
        return;
    }
    const auto dictionary = cv::aruco::getPredefinedDictionary(
        static_cast<int>(markerDictionaries().indexOf(QString::fromStdString(board.dictionary))));
    markerCells_ = dictionary->markerSize + 2;
    int number = 0;
    for (const Eigen::Vector2i& square : markerSquares(board, false)) {
        cv::Mat cells;
        dictionary->drawMarker(number++, markerCells_, cells);
        for (const std::uint8_t level : cv::Mat_<std::uint8_t>(cells)) {
            markers_[square.y() * squares_.x() + square.x()].push_back(level == 0);
        }
    }
}

bool BoardPrint::ofCircles() const {
    return board_.pattern == Board::Pattern::Circles || board_.pattern == Board::Pattern::StaggeredCircles;
}

Eigen::AlignedBox2d BoardPrint::sheet() const {
    const Vec2d half = bounds_.max() + Vec2d::Constant(0.6 * board_.spacingM);
    return {-half, half};
}

bool BoardPrint::inked(const Vec2d& placeM) const {
    if (!bounds_.contains(placeM)) {
        return false;
    }
    if (ofCircles()) {
        const Vec2d steps = (placeM - bounds_.min() - Vec2d::Constant(discRadiusM())) / board_.spacingM;
        const Vec2d nearest = steps.array().round();
        const bool printed = board_.pattern == Board::Pattern::Circles || std::lround(nearest.sum()) % 2 == 0;
        return printed && (steps - nearest).norm() * board_.spacingM < discRadiusM();
    }
    const Vec2d steps = (placeM - bounds_.min()) / board_.spacingM;
    const Eigen::Vector2i square = steps.cast<int>().cwiseMin(squares_ - Eigen::Vector2i::Ones());
    const std::vector<bool>& marker = markers_[square.y() * squares_.x() + square.x()];
    if (marker.empty()) {
        return square.sum() % 2 == 0;
    }
    const Eigen::Array2d within =
        ((steps - square.cast<double>()).array() - 0.5) * board_.spacingM / board_.markerM + 0.5;
    const Eigen::Array2i cell = (within * markerCells_).cast<int>();
    return within.minCoeff() >= 0 && cell.maxCoeff() < markerCells_ && marker[cell.y() * markerCells_ + cell.x()];
}

std::vector<Eigen::AlignedBox2d> BoardPrint::boxes() const {
    std::vector<Eigen::AlignedBox2d> black;
    const auto add = [&black](const Vec2d& origin, int index, int across, double sideM) {
        const Eigen::Vector2i step(index % across, index / across);
        const Vec2d corner = origin + step.cast<double>() * sideM;
        black.emplace_back(corner, corner + Vec2d::Constant(sideM));
    };
    for (int i = 0; i < squares_.prod(); ++i) {
        const Eigen::Vector2i square(i % squares_.x(), i / squares_.x());
        if (square.sum() % 2 == 0) {
            add(bounds_.min(), i, squares_.x(), board_.spacingM);
        }
        const Vec2d marker = bounds_.min() + square.cast<double>() * board_.spacingM +
                             Vec2d::Constant((board_.spacingM - board_.markerM) / 2);
        for (int cell = 0; cell < std::ssize(markers_[i]); ++cell) {
            if (markers_[i][cell]) {
                add(marker, cell, markerCells_, board_.markerM / markerCells_);
            }
        }
    }
    return black;
}

std::vector<Vec2d> BoardPrint::discs() const {
    return ofCircles() ? boardPoints(board_) : std::vector<Vec2d>();
}

double BoardPrint::discRadiusM() const {
    return 0.27 * neighbourDistanceM(board_);
}

} // namespace penumbra
