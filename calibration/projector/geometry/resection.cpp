#include "calibration/projector/geometry/resection.h"

#include "calibration/fit_geometry.h"
#include "calibration/projector/geometry/device_unknowns.h"
#include "calibration/projector/geometry/resection_verdict.h"
#include "calibration/projector/projector_text.h"
#include "core/quantile.h"

#include <opencv2/calib3d.hpp>

namespace penumbra {
namespace {

/// From so many marks on, they are taken to be decoded and to hold strays.
constexpr std::size_t manyMarks = 40;

struct DeviceGuess {
    Lens lens;
    Pose deviceFromWorld = Pose::Identity();
    int lensUnknowns = 0;

    [[nodiscard]] Vec2d residualPx(const FiducialMark& mark) const {
        return mark.pixel - projectedAhead(lens, deviceFromWorld * mark.point.position);
    }

    [[nodiscard]] Eigen::VectorXd residualsPx(const std::vector<FiducialMark>& marks) const {
        Eigen::VectorXd residuals(2 * marks.size());
        for (Eigen::Index i = 0; i < std::ssize(marks); ++i) {
            residuals.segment<2>(2 * i) = residualPx(marks[i]);
        }
        return residuals;
    }

    [[nodiscard]] double errorPx(const std::vector<FiducialMark>& marks) const {
        return residualsPx(marks).norm() / std::sqrt(marks.size());
    }

    [[nodiscard]] double medianPx(const std::vector<FiducialMark>& marks) const {
        std::vector<double> errors(marks.size());
        std::ranges::transform(marks, errors.begin(),
                               [&](const FiducialMark& mark) { return residualPx(mark).norm(); });
        return quantile(errors, 0.5);
    }

    [[nodiscard]] double distanceM(const std::vector<FiducialMark>& marks) const {
        double sum = 0;
        for (const FiducialMark& mark : marks) {
            sum += (deviceFromWorld * mark.point.position).norm();
        }
        return sum / static_cast<double>(marks.size());
    }

    [[nodiscard]] DeviceGuess varied(const Eigen::VectorXd& change, double distance) const {
        return {variedLens(lens, change.tail(lensUnknowns)), variedPose(deviceFromWorld, change, distance),
                lensUnknowns};
    }
};

/// Errors beyond `robustPx` count less and less, unless it is 0.
DeviceGuess refinedGuess(const DeviceGuess& start, const std::vector<FiducialMark>& marks, double robustPx = 0) {
    const double distance = start.distanceM(marks);
    const auto misfits = [&](const Eigen::VectorXd& change, std::vector<double>& found) {
        for (const double residual : start.varied(change, distance).residualsPx(marks)) {
            found.push_back(robustPx > 0 ? hdr::softened(residual, robustPx) : residual);
        }
    };
    return start.varied(hdr::minimise(misfits, Eigen::VectorXd::Zero(6 + start.lensUnknowns), 100), distance);
}

std::optional<Pose> poseForLens(const Lens& lens, const std::vector<FiducialMark>& marks) {
    std::vector<cv::Point3d> points;
    std::vector<cv::Point2d> rays;
    points.reserve(marks.size());
    rays.reserve(marks.size());
    // OpenCV's thresholds suit points about a metre apart.
    const Vec3d origin = marks.front().point.position;
    double reach = 0;
    for (const FiducialMark& mark : marks) {
        reach = std::max(reach, (mark.point.position - origin).norm());
    }
    for (const FiducialMark& mark : marks) {
        const Vec3d point = (mark.point.position - origin) / reach;
        const Vec3d ray = lens.unproject(mark.pixel);
        points.emplace_back(point.x(), point.y(), point.z());
        rays.emplace_back(ray.x(), ray.y());
    }
    cv::Vec3d turn;
    cv::Vec3d shift;
    try {
        if (!cv::solvePnP(points, rays, cv::Matx33d::eye(), cv::noArray(), turn, shift, false, cv::SOLVEPNP_SQPNP)) {
            return std::nullopt;
        }
    } catch (const cv::Exception&) {
        return std::nullopt; // It asserts that the marks are spread out.
    }
    Pose pose = Pose::Identity();
    pose.linear() = hdr::rotationBy(Vec3d(degrees(turn[0]), degrees(turn[1]), degrees(turn[2])));
    pose.translation() = reach * Vec3d(shift[0], shift[1], shift[2]) - pose.linear() * origin;
    return pose;
}

/// The best from lenses of several lengths.
std::optional<DeviceGuess> firstGuess(const std::vector<FiducialMark>& marks, const QSize& size,
                                      const std::optional<Lens>& knownLens) {
    std::optional<DeviceGuess> best;
    for (const double widths : {1.4, 0.6, 3.5}) {
        const double focalPx = widths * size.width();
        const Lens lens = knownLens.value_or(
            Lens{size.width(), size.height(), focalPx, focalPx, (size.width() - 1) / 2.0, (size.height() - 1) / 2.0});
        if (const std::optional<Pose> pose = poseForLens(lens, marks)) {
            const DeviceGuess guess = refinedGuess({lens, *pose, knownLens ? 0 : 3}, marks);
            best = best && best->errorPx(marks) <= guess.errorPx(marks) ? best : guess;
        }
        if (knownLens) {
            break;
        }
    }
    return best;
}

void dropStrayMarks(DeviceGuess& guess, std::vector<FiducialMark>& marks) {
    for (int round = 0; round < 3; ++round) {
        guess = refinedGuess(guess, marks, 2 * guess.medianPx(marks) + 0.1);
    }
    const double limitPx = 5 * guess.medianPx(marks) + 1;
    std::erase_if(marks, [&](const FiducialMark& mark) { return guess.residualPx(mark).norm() > limitPx; });
    guess = refinedGuess(guess, marks);
}

/// Drops the one mark without which the others fit far better, if there is such a one and enough are left to tell.
bool dropWrongMark(DeviceGuess& guess, std::vector<FiducialMark>& marks, const QSize& size,
                   const std::optional<Lens>& knownLens) {
    if (2 * std::ssize(marks) < guess.lensUnknowns + 12 || guess.errorPx(marks) < 1) {
        return false;
    }
    double leastPx = guess.errorPx(marks) / 4;
    std::vector<FiducialMark> best;
    for (std::ptrdiff_t left = 0; left < std::ssize(marks); ++left) {
        std::vector<FiducialMark> others = marks;
        others.erase(others.begin() + left);
        const std::optional<DeviceGuess> without = firstGuess(others, size, knownLens);
        if (without && without->errorPx(others) < leastPx && !whatMarksLack(others, knownLens.has_value())) {
            leastPx = without->errorPx(others);
            guess = *without;
            best = others;
        }
    }
    marks = best.empty() ? marks : best;
    return !best.empty();
}

void addUncertainty(const DeviceGuess& guess, const std::vector<FiducialMark>& marks, DeviceFit& fit) {
    const int count = 6 + guess.lensUnknowns;
    const Eigen::VectorXd residuals = guess.residualsPx(marks);
    Eigen::MatrixXd slopes(residuals.size(), count);
    for (int i = 0; i < count; ++i) {
        const Eigen::VectorXd step = 1e-4 * Eigen::VectorXd::Unit(count, i);
        slopes.col(i) = (guess.varied(step, guess.distanceM(marks)).residualsPx(marks) - residuals) / 1e-4;
    }
    // A few marks can fit well by chance, and no hand is better than a third of a pixel.
    const double sigmaPx = std::max(0.3, residuals.norm() / std::sqrt(residuals.size() - count));
    const Eigen::VectorXd variances = (slopes.transpose() * slopes).inverse().diagonal() * sigmaPx * sigmaPx;
    const auto share = [](double variance) { return variance >= 0 ? std::min(std::sqrt(variance) / 100, 1.0) : 1.0; };
    fit.positionShare = share(variances.segment<3>(3).sum());
    fit.focalShare = guess.lensUnknowns > 0 ? share(variances[6]) : 0;
}

bool isPossibleDevice(const DeviceGuess& guess, const std::vector<FiducialMark>& marks) {
    const Lens& lens = guess.lens;
    const auto inFront = [&](const FiducialMark& mark) {
        return lens.pixelOf(guess.deviceFromWorld * mark.point.position).has_value();
    };
    return std::isfinite(guess.errorPx(marks)) && lens.fx > lens.width / 20.0 && lens.fx < 50.0 * lens.width &&
           std::abs(lens.cx / lens.width - 0.5) < 1.5 && std::abs(lens.cy / lens.height - 0.5) < 1.5 &&
           std::ranges::all_of(marks, inFront);
}

} // namespace

DeviceFit resect(const std::vector<FiducialMark>& marks, const QSize& size, const std::optional<Lens>& knownLens,
                 const Path& source) {
    const auto requireEnough = [&](const std::vector<FiducialMark>& some) {
        if (const std::optional<Problem> lack = whatMarksLack(some, knownLens.has_value())) {
            throw InputError(source, lack->cause, lack->remedy);
        }
    };
    requireEnough(marks);
    std::vector<FiducialMark> kept = marks;
    std::optional<DeviceGuess> guess = firstGuess(kept, size, knownLens);
    if (guess && kept.size() >= manyMarks) {
        dropStrayMarks(*guess, kept);
        requireEnough(kept);
    } else if (guess && dropWrongMark(*guess, kept, size, knownLens)) {
        dropWrongMark(*guess, kept, size, knownLens);
    }
    // Oblong pixels, and then distortion, are believed only where they explain much.
    for (const int unknowns : {4, 5}) {
        if (guess && !knownLens && kept.size() >= 12) {
            const DeviceGuess freer = refinedGuess({guess->lens, guess->deviceFromWorld, unknowns}, kept);
            guess = freer.errorPx(kept) < 0.7 * guess->errorPx(kept) - 0.02 ? freer : guess;
        }
    }
    if (!guess || !isPossibleDevice(*guess, kept)) {
        throw InputError(source, ProjectorText::tr("These fiducials do not lead to any real lens."),
                         ProjectorText::tr("Check that each mark is on the right fiducial and that the picture is not "
                                           "mirrored, and add fiducials at other depths."));
    }
    DeviceFit fit{.camera = cameraAt(guess->lens, guess->deviceFromWorld, guess->distanceM(kept)),
                  .errorPx = guess->errorPx(kept)};
    for (const FiducialMark& mark : marks) {
        fit.residualsPx.push_back(guess->residualPx(mark));
        fit.used.push_back(std::ranges::find(kept, mark) != kept.end());
    }
    addUncertainty(*guess, kept, fit);
    fit.verdict = judgeResection(marks, fit, knownLens.has_value());
    return fit;
}

QString describeDevice(const Camera& camera) {
    const auto pixels = [](double value) { return QString::number(value, 'f', 1); };
    const auto metres = [&](int axis) { return QString::number(camera.position[axis], 'f', 3); };
    return ProjectorText::tr("Focal length %1 px, principal point (%2, %3)\nPosition (%4, %5, %6) m")
        .arg(pixels(camera.lens.fx), pixels(camera.lens.cx), pixels(camera.lens.cy), metres(0), metres(1), metres(2));
}

} // namespace penumbra
