#include "calibration/lens/lens_calibration.h"

#include "calibration/lens/board.h"
#include "calibration/lens/board_pose.h"
#include "calibration/lens/lens_text.h"
#include "calibration/lens/lens_uncertainty.h"
#include "calibration/lens/lens_verdict.h"
#include "calibration/lens/view_screening.h"
#include "core/moment.h"
#include "core/quantile.h"

namespace penumbra {
namespace {

double rootMeanSquarePx(const std::vector<double>& errors) {
    return Eigen::VectorXd::Map(errors.data(), std::ssize(errors)).norm() / std::sqrt(errors.size());
}

double medianErrorPx(const LensBundle& bundle) {
    return quantile(bundle.errorsPx(), 0.5);
}

/// Far enough out to leave noise its full weight.
BundleOptions robustlyFor(const LensBundle& bundle) {
    return {.robustPx = std::max(4 * medianErrorPx(bundle), 0.05)};
}

/// A lens for a flat board, from nothing.
LensBundle firstBundle(const LensSession& session, const std::vector<ViewFit>& fits, LensModel model,
                       const Progress& progress) {
    LensBundle bundle{.printedM = boardPoints(session.board)};
    for (const Vec2d& place : bundle.printedM) {
        bundle.pointsM.emplace_back(place.x(), place.y(), 0);
    }
    std::vector<BoardView> usable;
    for (std::size_t i = 0; i < fits.size(); ++i) {
        if (fits[i].used()) {
            usable.push_back(session.views[i]);
            bundle.views.push_back({i, session.views[i].points});
        }
    }
    bundle.lens = startingLens(usable, session.board, model);
    bundle.lens.width = commonSize(session.views).width();
    bundle.lens.height = commonSize(session.views).height();
    for (BundleView& view : bundle.views) {
        view.cameraFromBoard = cameraFromBoard(view.points, bundle.printedM, bundle.lens);
    }
    adjustBundle(bundle, {.rough = true, .robustPx = robustlyFor(bundle).robustPx}, progress);
    // A small board looks much the same tilted either way, and the first lens may have chosen the wrong one.
    for (int round = 0; round < 2; ++round) {
        bool changed = round == 0;
        for (BundleView& view : bundle.views) {
            const BundleView afresh{view.number, view.points,
                                    cameraFromBoard(view.points, bundle.printedM, bundle.lens)};
            if (rootMeanSquarePx(bundle.errorsPx(afresh)) < 0.9 * rootMeanSquarePx(bundle.errorsPx(view))) {
                view = afresh;
                changed = true;
            }
        }
        if (changed) {
            adjustBundle(bundle, robustlyFor(bundle), progress);
        }
    }
    return bundle;
}

/// The Bayesian information criterion, with stray points counted as if they were at `capPx`.
double shapeCriterion(const LensBundle& bundle, double capPx) {
    std::vector<double> errors = bundle.errorsPx();
    for (double& error : errors) {
        error = std::min(error, capPx);
    }
    const double count = 2.0 * errors.size();
    return 2 * count * std::log(rootMeanSquarePx(errors) + 1e-4) + bundle.unknownCount() * std::log(count);
}

/// Gives the board more freedom as long as the gain is more than fitting noise would bring.
LensBundle withBestShape(const LensBundle& flat, const Progress& progress) {
    LensBundle best = flat;
    LensBundle trial = flat;
    // With few views a lens and a shape can stand in for one another.
    for (const auto& [shape, fewestViews] :
         {std::pair{BoardShape::Bowed, 5U}, {BoardShape::Warped, 7U}, {BoardShape::Free, 10U}}) {
        trial.shape = shape;
        const bool affordable = shape != BoardShape::Free || trial.pointsM.size() <= 200;
        if (trial.views.size() < fewestViews || !affordable ||
            std::ssize(trial.errorsPx()) < 2L * trial.unknownCount()) {
            break;
        }
        adjustBundle(trial, robustlyFor(trial), progress);
        const double capPx = robustlyFor(best).robustPx;
        if (shapeCriterion(trial, capPx) < shapeCriterion(best, capPx)) {
            best = trial;
        }
    }
    return best;
}

/// Leaves out the views that fit far worse than the others, and says so in `fits`. Returns whether there were any.
bool leaveOutMisfits(const LensBundle& bundle, std::vector<ViewFit>& fits) {
    // A few stray points do not condemn a view.
    const auto misfitPx = [&](const BundleView& view) { return quantile(bundle.errorsPx(view), 0.8); };
    std::vector<double> misfits(bundle.views.size());
    std::ranges::transform(bundle.views, misfits.begin(), misfitPx);
    const double usualPx = quantile(misfits, 0.5);
    // One very bad view makes its neighbours look bad, so they are judged again without it.
    const double limitPx = std::max({3.5 * usualPx, 0.15, std::ranges::max(misfits) / 3});
    auto spare = std::ssize(bundle.views) - fewestLensViews;
    bool any = false;
    for (std::size_t i = 0; i < misfits.size() && spare > 0; ++i) {
        if (misfits[i] > limitPx) {
            ViewFit& fit = fits[bundle.views[i].number];
            fit.errorPx = rootMeanSquarePx(bundle.errorsPx(bundle.views[i]));
            fit.leftOutBecause = LensText::tr("It misses by %1 px, far more than the others: the board moved or bent, "
                                              "or the lens was set differently.")
                                     .arg(fit.errorPx, 0, 'f', 2);
            any = true;
            --spare;
        }
    }
    return any;
}

/// Returns how many there were.
int dropStrayPoints(LensBundle& bundle) {
    const double usualPx = medianErrorPx(bundle);
    std::size_t dropped = 0;
    for (BundleView& view : bundle.views) {
        // Five medians are six standard deviations.
        const double limitPx = std::max({5 * usualPx, 5 * quantile(bundle.errorsPx(view), 0.5), 0.1});
        dropped += std::erase_if(
            view.points, [&](const BoardPoint& point) { return bundle.residualPx(view, point).norm() > limitPx; });
    }
    return static_cast<int>(dropped);
}

void requireEnoughViews(const LensSession& session, const LensCalibration& result) {
    if (result.usedCount() >= fewestLensViews) {
        return;
    }
    if (!commonSize(session.views).isValid()) {
        throw InputError(
            {}, LensText::tr("The board %1 was found in none of the pictures.").arg(boardText(session.board)),
            session.board.pattern == Board::Pattern::Chessboard
                ? LensText::tr("Count the inner corners, where four squares meet, and keep the whole board in view.")
                : LensText::tr("Check its columns and rows, and a ChArUco board's dictionary and size of marker."));
    }
    throw InputError(
        {}, LensText::tr("Views that can be used: %1. No lens can be found from so few.").arg(result.usedCount()),
        LensText::tr("Take ten or more, with the board tilted and in different parts of the picture."));
}

void requireRealLens(const Lens& lens) {
    const LensNumbers numbers = numbersOf(lens);
    const Eigen::AlignedBox2d nearPicture(-Vec2d(lens.width, lens.height), 2 * Vec2d(lens.width, lens.height));
    if (!numbers.allFinite() || std::min(lens.fx, lens.fy) < std::max(lens.width, lens.height) / 40.0 ||
        std::max(lens.fx, lens.fy) > 500.0 * lens.width || !nearPicture.contains(Vec2d(lens.cx, lens.cy)) ||
        numbers.tail<5>().cwiseAbs().maxCoeff() > 1e4) {
        throw InputError({}, LensText::tr("These views do not lead to any real lens."),
                         LensText::tr("Check the board and the kind of lens, and add views in which the board is near, "
                                      "tilted by about 30 degrees, and reaches the corners of the picture."));
    }
}

void describeFit(const LensBundle& bundle, LensCalibration& result) {
    result.lens = bundle.lens;
    result.errorPx = rootMeanSquarePx(bundle.errorsPx());
    result.shape = bundle.shape;
    const auto [lowest, highest] =
        std::ranges::minmax(bundle.pointsM, {}, [](const Vec3d& point) { return point.z(); });
    result.unevennessM = highest.z() - lowest.z();
    result.covariance = lensCovariance(bundle);
    result.uncertainty = lensUncertainty(bundle, result.covariance);

    PictureMap covered(bundle.lens.width, bundle.lens.height);
    for (const BundleView& view : bundle.views) {
        ViewFit& fit = result.views[view.number];
        fit.errorPx = rootMeanSquarePx(bundle.errorsPx(view));
        fit.points = view.points;
        fit.cameraFromBoard = view.cameraFromBoard;
        for (const BoardPoint& point : view.points) {
            fit.residualsPx.push_back(bundle.residualPx(view, point));
        }
        covered.cover(view.points);
    }
    for (std::size_t i = 0; i < covered.cells.pixels.size(); ++i) {
        if (result.uncertainty.mapPx.cells.pixels[i] < 0) {
            covered.cells.pixels[i] = -1;
        }
    }
    result.coverage = covered.shareCovered();
}

} // namespace

LensCalibration calibrateLens(const LensSession& session, const Progress& progress) {
    checkBoard(session.board);
    LensCalibration result;
    for (const QString& fault : screenViews(session)) {
        result.views.push_back({fault});
    }
    requireEnoughViews(session, result);
    const std::vector<ViewFit> screened = result.views;

    LensBundle bundle;
    double flatErrorPx = 0;
    int round = 0;
    do {
        progress.report(LensText::tr("Solving for the lens"), 1 - std::pow(0.5, round));
        const LensBundle flat = firstBundle(session, result.views, session.model, progress);
        flatErrorPx = round == 0 ? rootMeanSquarePx(flat.errorsPx()) : flatErrorPx;
        bundle = withBestShape(flat, progress);
    } while (++round <= 5 && leaveOutMisfits(bundle, result.views));
    result.strayPoints = dropStrayPoints(bundle);
    adjustBundle(bundle, {}, progress);
    requireRealLens(bundle.lens);
    describeFit(bundle, result);

    if (flatErrorPx > 0.5) {
        const LensModel other = session.model == LensModel::Pinhole ? LensModel::Fisheye : LensModel::Pinhole;
        result.otherModelFits =
            rootMeanSquarePx(firstBundle(session, screened, other, progress).errorsPx()) < flatErrorPx / 2;
    }
    result.verdict = judgeLens(result);
    return result;
}

LensSession solvedSession(LensSession session, const LensCalibration& calibration) {
    session.lens = calibration.lens;
    session.solvedAt = Moment::now().text();
    session.grade = static_cast<int>(calibration.verdict.grade);
    session.errorPx = calibration.errorPx;
    return session;
}

} // namespace penumbra
