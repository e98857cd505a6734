#include "calibration/projector/geometry/pair_calibration.h"

#include "calibration/fit_geometry.h"
#include "calibration/lens/board.h"
#include "calibration/lens/lens_calibration.h"
#include "calibration/projector/geometry/device_unknowns.h"
#include "calibration/projector/geometry/resection_verdict.h"
#include "calibration/projector/projector_text.h"

namespace penumbra {
namespace {

struct PairBundle {
    struct View {
        std::size_t number = 0;
        const BoardPair* seen = nullptr;
        Pose cameraFromBoard = Pose::Identity();
    };

    /// Both lenses stop at k1 and k2: a few poses near the middle of the picture tell no more.
    static constexpr int lensUnknowns = 6;
    static constexpr int sharedUnknowns = 2 * lensUnknowns + 6 + 3;

    std::array<Lens, 2> lenses; ///< the camera's and the projector's
    Pose projectorFromCamera = Pose::Identity();
    Vec3d bow = Vec3d::Zero(); ///< the board's height over xx, xy and yy
    std::vector<View> views;

    [[nodiscard]] double distanceM() const { return views.front().cameraFromBoard.translation().norm(); }

    [[nodiscard]] PairBundle varied(const Eigen::VectorXd& change) const {
        PairBundle result = *this;
        result.lenses = {variedLens(lenses[0], change.head(lensUnknowns)),
                         variedLens(lenses[1], change.segment(lensUnknowns, lensUnknowns))};
        result.projectorFromCamera =
            variedPose(projectorFromCamera, change.segment(sharedUnknowns - 9, 6), distanceM());
        result.bow += change.segment<3>(sharedUnknowns - 3) / distanceM();
        for (Eigen::Index i = 0; i < std::ssize(views); ++i) {
            // In the board's own frame, so that a turn leaves it where it is.
            result.views[i].cameraFromBoard =
                views[i].cameraFromBoard *
                variedPose(Pose::Identity(), change.segment(sharedUnknowns + 6 * i, 6), distanceM());
        }
        return result;
    }

    void addResiduals(const View& view, bool ofProjector, const std::vector<Vec2d>& placesM,
                      std::vector<double>& residuals) const {
        const Pose deviceFromBoard = ofProjector ? projectorFromCamera * view.cameraFromBoard : view.cameraFromBoard;
        for (const BoardPoint& point : (ofProjector ? view.seen->projector : view.seen->camera).points) {
            const Vec2d& place = placesM[point.index];
            const double height = bow.dot(Vec3d(place.x() * place.x(), place.prod(), place.y() * place.y()));
            const Vec2d residual = point.pixel - projectedAhead(lenses[ofProjector ? 1 : 0],
                                                                deviceFromBoard * Vec3d(place.x(), place.y(), height));
            residuals.insert(residuals.end(), residual.begin(), residual.end());
        }
    }
};

double rmsOfCoordinates(const std::vector<double>& residuals) {
    return Eigen::VectorXd::Map(residuals.data(), std::ssize(residuals)).norm() / std::sqrt(residuals.size() / 2.0);
}

void requireBoardPoses(const std::vector<BoardPair>& poses, std::size_t pointCount) {
    if (std::ssize(poses) < fewestLensViews) {
        throw InputError(
            {},
            ProjectorText::tr("Too few poses of the board: %1 of at least %2.").arg(poses.size()).arg(fewestLensViews),
            ProjectorText::tr("Take five or more, with the board tilted in different ways."));
    }
    const auto foreign = [&](const BoardPoint& point) {
        return point.index < 0 || std::cmp_greater_equal(point.index, pointCount);
    };
    for (const BoardPair& pose : poses) {
        if (std::ranges::any_of(pose.camera.points, foreign) || std::ranges::any_of(pose.projector.points, foreign)) {
            throw InputError(pose.camera.name, ProjectorText::tr("This pose is of another board."),
                             ProjectorText::tr("Remove the poses, and take them again."));
        }
    }
}

/// The camera from its own views, and the projector from the corners where the camera then puts them.
PairBundle firstPairBundle(const std::vector<BoardPair>& poses, const LensCalibration& camera,
                           const std::vector<Vec2d>& placesM) {
    PairBundle bundle;
    std::vector<FiducialMark> marks;
    for (std::size_t i = 0; i < poses.size(); ++i) {
        if (camera.views[i].used()) {
            bundle.views.push_back({i, &poses[i], camera.views[i].cameraFromBoard});
            for (const BoardPoint& point : poses[i].projector.points) {
                const Vec3d onBoard(placesM[point.index].x(), placesM[point.index].y(), 0);
                marks.push_back({{.position = camera.views[i].cameraFromBoard * onBoard}, point.pixel});
            }
        }
    }
    const Camera projector = resect(marks, {poses.front().projector.width, poses.front().projector.height}).camera;
    bundle.lenses = {camera.lens, projector.lens};
    bundle.lenses[0].distortion = {};
    bundle.projectorFromCamera = cameraFromWorld(projector, 0.0);
    return bundle;
}

/// One standard deviation of the less certain focal length, as a share of it.
double focalDoubt(const hdr::Misfits& misfits, Eigen::Index count, double errorPx) {
    const auto at = [&](const Eigen::VectorXd& change) {
        std::vector<double> found;
        misfits(change, found);
        return Eigen::VectorXd(Eigen::VectorXd::Map(found.data(), std::ssize(found)));
    };
    const Eigen::VectorXd here = at(Eigen::VectorXd::Zero(count));
    Eigen::MatrixXd slopes(here.size(), count);
    for (Eigen::Index i = 0; i < count; ++i) {
        slopes.col(i) = (at(1e-4 * Eigen::VectorXd::Unit(count, i)) - here) / 1e-4;
    }
    const Eigen::VectorXd variances = (slopes.transpose() * slopes).inverse().diagonal();
    const double variance = std::max(variances[0], variances[PairBundle::lensUnknowns]);
    return variance >= 0 ? std::min(1.0, errorPx * std::sqrt(variance) / 100) : 1;
}

Verdict judgePair(const PairCalibration& result, const LensCalibration& camera, double doubt) {
    using Grade = Verdict::Grade;
    Verdict verdict{Grade::Good, {}, {}};
    for (std::size_t i = 0; i < camera.views.size(); ++i) {
        if (!camera.views[i].used()) {
            verdict.advice
                << ProjectorText::tr("Pose %1 was left out. %2").arg(i + 1).arg(camera.views[i].leftOutBecause);
        }
    }
    if (result.errorPx > 1) {
        advise(verdict, result.errorPx > 3 ? Grade::Bad : Grade::Doubtful,
               ProjectorText::tr("The poses do not agree. Keep the board flat and still, move neither device, and "
                                 "switch off any keystone correction."));
    }
    if (doubt > 0.02 || camera.usedCount() < 5) {
        advise(verdict, doubt > 0.1 ? Grade::Bad : Grade::Doubtful,
               ProjectorText::tr("The lenses are uncertain. Add poses, tilted by about 30 degrees in different ways."));
    }
    verdict.summary = gradeSentence(verdict.grade) + ' ' +
                      ProjectorText::tr("%1 poses fit to %2 px RMS, and the focal lengths are known to %3%.")
                          .arg(camera.usedCount())
                          .arg(result.errorPx, 0, 'f', 2)
                          .arg(100 * doubt, 0, 'f', 1);
    return verdict;
}

} // namespace

PairCalibration calibratePair(const std::vector<BoardPair>& poses, const Board& board, const Progress& progress) {
    checkBoard(board);
    const std::vector<Vec2d> placesM = boardPoints(board);
    requireBoardPoses(poses, placesM.size());
    LensSession session{.board = board};
    std::ranges::transform(poses, std::back_inserter(session.views), &BoardPair::camera);
    const LensCalibration camera = calibrateLens(session, progress);

    PairBundle bundle = firstPairBundle(poses, camera, placesM);
    const hdr::Misfits misfits = [&](const Eigen::VectorXd& change, std::vector<double>& found) {
        const PairBundle trial = bundle.varied(change);
        for (const PairBundle::View& view : trial.views) {
            trial.addResiduals(view, false, placesM, found);
            trial.addResiduals(view, true, placesM, found);
        }
    };
    const Eigen::Index count = PairBundle::sharedUnknowns + 6 * std::ssize(bundle.views);
    for (int round = 0; round < 3; ++round) {
        progress.report(ProjectorText::tr("Solving for the pair"), round / 3.0);
        bundle = bundle.varied(hdr::minimise(misfits, Eigen::VectorXd::Zero(count), 30));
    }

    const Pose cameraFromFloor =
        bundle.views.front().cameraFromBoard * Eigen::AngleAxisd(std::numbers::pi, Vec3d::UnitX());
    PairCalibration result{
        .camera = cameraAt(bundle.lenses[0], cameraFromFloor, bundle.distanceM()),
        .projector = cameraAt(bundle.lenses[1], bundle.projectorFromCamera * cameraFromFloor, bundle.distanceM()),
        .poseErrorsPx = std::vector<double>(poses.size())};
    std::array<std::vector<double>, 2> ofDevice;
    for (const PairBundle::View& view : bundle.views) {
        std::vector<double> ofPose;
        for (const bool ofProjector : {false, true}) {
            bundle.addResiduals(view, ofProjector, placesM, ofPose);
            bundle.addResiduals(view, ofProjector, placesM, ofDevice[ofProjector ? 1 : 0]);
        }
        result.poseErrorsPx[view.number] = rmsOfCoordinates(ofPose);
    }
    std::vector<double> all;
    misfits(Eigen::VectorXd::Zero(count), all);
    result.errorPx = rmsOfCoordinates(all);
    result.cameraErrorPx = rmsOfCoordinates(ofDevice[0]);
    result.projectorErrorPx = rmsOfCoordinates(ofDevice[1]);
    result.verdict = judgePair(result, camera, focalDoubt(misfits, count, result.errorPx));
    return result;
}

} // namespace penumbra
