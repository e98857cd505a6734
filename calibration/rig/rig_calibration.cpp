#include "calibration/rig/rig_calibration.h"

#include "calibration/fit_geometry.h"
#include "calibration/rig/rig_faults.h"
#include "calibration/rig/rig_text.h"
#include "calibration/rig/rig_verdict.h"
#include "core/moment.h"

#include <algorithm>

namespace penumbra {
namespace {

constexpr int mostRigObservations = 1000;

/// Moves readings by whole turns so that they lie together, where they wrap within the part of the circle in use.
void unwrapReadings(std::vector<RigObservation>& observations, double HeadReading::* angle) {
    std::vector<double> sorted;
    sorted.reserve(observations.size());
    for (const RigObservation& seen : observations) {
        sorted.push_back(seen.reading.*angle);
    }
    std::ranges::sort(sorted);
    if (sorted.empty() || sorted.back() - sorted.front() > 360) {
        return;
    }
    double widestGap = std::max(90.0, 360 - (sorted.back() - sorted.front()));
    double seam = sorted.front();
    for (std::size_t i = 1; i < sorted.size(); ++i) {
        if (sorted[i] - sorted[i - 1] > widestGap) {
            widestGap = sorted[i] - sorted[i - 1];
            seam = sorted[i];
        }
    }
    for (RigObservation& seen : observations) {
        seen.reading.*angle += seen.reading.*angle < seam ? 360 : 0;
    }
}

RigProblem problemOf(const RigSession& session, const RigOptions& options) {
    RigProblem problem{session.lens, session.observations, session.fixedCamera, options.findFocalLength};
    for (RigObservation& seen : problem.observations) {
        seen.reading = session.fixedCamera ? HeadReading() : seen.reading;
    }
    unwrapReadings(problem.observations, &HeadReading::panDeg);
    unwrapReadings(problem.observations, &HeadReading::tiltDeg);
    return problem;
}

std::optional<Problem> whatIsUnusable(const RigProblem& problem) {
    if (problem.size() > mostRigObservations) {
        return Problem{{},
                       RigText::tr("There are %L1 observations, and at most %L2 can be solved.")
                           .arg(problem.size())
                           .arg(mostRigObservations),
                       RigText::tr("Keep a hundred or so that are well spread.")};
    }
    const Eigen::AlignedBox2d picture(Vec2d(-1, -1), Vec2d(problem.lens.width, problem.lens.height));
    int outside = 0;
    for (const RigObservation& seen : problem.observations) {
        const HeadReading& reading = seen.reading;
        if (!(seen.point.position.cwiseAbs().maxCoeff() < 1e6)) {
            return Problem{
                {},
                RigText::tr("The fixpoint \"%1\" is more than 1,000 km from the origin.").arg(seen.point.name.c_str()),
                RigText::tr("Give coordinates in metres from a point at the site, as the site model has them.")};
        }
        if (!(seen.pixel.norm() + reading.position.value_or(Vec3d::Zero()).norm() +
                  Vec3d(reading.panDeg, reading.tiltDeg, reading.rollDeg).norm() <
              1e11)) {
            return Problem{{},
                           RigText::tr("A number of %1 is absurdly large.").arg(observationName(seen)),
                           RigText::tr("Correct it or remove it.")};
        }
        if (reading.position.has_value() != problem.observations.front().reading.position.has_value()) {
            return Problem{{},
                           RigText::tr("Some readings have the tracker's position, and others have not."),
                           RigText::tr("Give it for all of them or for none.")};
        }
        outside += picture.contains(seen.pixel) ? 0 : 1;
    }
    if (outside > std::max(2, problem.size() / 10)) {
        return Problem{
            {},
            RigText::tr("%1 clicks lie outside the lens's picture of %2 x %3 pixels.")
                .arg(outside)
                .arg(problem.lens.width)
                .arg(problem.lens.height),
            RigText::tr("Use a lens of the pictures' size, and count u to the right and v down from the top left.")};
    }
    return std::nullopt;
}

/// Tries focal lengths from wide to long, and leaves the best in the problem.
std::optional<RigFit> fitWithUnknownLens(RigProblem& problem, const Progress& progress) {
    const Lens given = problem.lens;
    RigProblem trial = problem;
    std::optional<RigFit> best;
    for (const double factor : {1.0, 0.65, 1.5, 0.4, 2.3, 3.5, 5.5}) {
        trial.lens.fx = factor * given.fx;
        trial.lens.fy = factor * given.fy;
        const std::optional<RigFit> fit = fitRig(trial, RigSearch::Thorough, progress);
        if (fit && fit->x[RigUnknown::FocalGain] > -0.9 && (!best || fit->strainPx() < 0.9 * best->strainPx())) {
            best = fit;
            problem.lens.fx = trial.lensAt(fit->x).fx;
            problem.lens.fy = trial.lensAt(fit->x).fy;
            best->x[RigUnknown::FocalGain] = 0;
        }
    }
    return best;
}

/// Over the whole picture and the whole range of the readings, at the distances of the fixpoints.
double uncertaintyAcrossPicture(const RigProblem& problem, const RigAdjustment& adjusted) {
    constexpr int samples = 200;
    const Head head = headOf(adjusted.x.data());
    const Lens lens = problem.lensAt(adjusted.x);
    const Eigen::AlignedBox2d range = problem.readingRange();
    RigProblem grid = problem.only({});
    for (int i = 0; i < samples; ++i) {
        // Multiples of unrelated roots fill a box evenly.
        const auto share = [i](double prime) { return std::fmod((i + 0.5) * std::sqrt(prime), 1); };
        RigObservation seen = problem.observations[i * problem.size() / samples];
        const double distance = (head.cameraFromWorld(seen.reading) * seen.point.position).norm();
        seen.reading.panDeg = std::lerp(range.min().x(), range.max().x(), share(2));
        seen.reading.tiltDeg = std::lerp(range.min().y(), range.max().y(), share(3));
        seen.pixel = {share(5) * lens.width, share(7) * lens.height};
        seen.point.position = head.cameraFromWorld(seen.reading).inverse() * Vec3d(distance * lens.ray(seen.pixel));
        grid.observations.push_back(seen);
    }
    const Eigen::MatrixXd slopes = lineariseRig(grid, adjusted.x).jacobian;
    return std::sqrt(slopes.lazyProduct(adjusted.covariance).cwiseProduct(slopes).sum() / grid.size());
}

RigCalibration summarise(const RigSession& session, const RigProblem& problem, const RigAdjustment& adjusted) {
    RigCalibration rig{.session = session, .head = headOf(adjusted.x.data()), .sigma = headOf(adjusted.sigma().data())};
    for (double* angle : {&rig.head.leanXDeg, &rig.head.leanYDeg, &rig.head.panZeroDeg, &rig.head.tiltZeroDeg,
                          &rig.head.cameraRollDeg}) {
        *angle = std::remainder(*angle, 360);
    }
    rig.session.lens = problem.lensAt(adjusted.x);
    rig.focalSigmaPx = problem.lens.fx * adjusted.sigma()[RigUnknown::FocalGain];
    for (const RigObservation& seen : problem.observations) {
        rig.checks.push_back({rig.session.lens.pixelOf(rig.head.cameraFromWorld(seen.reading) * seen.point.position)});
    }
    double leftOutSquares = 0;
    for (std::size_t k = 0; k < adjusted.used.size(); ++k) {
        rig.checks[adjusted.used[k]].leftOutPx = adjusted.leftOutPx[k];
        leftOutSquares += adjusted.leftOutPx[k] * adjusted.leftOutPx[k];
    }
    const RigProblem used = problem.only(adjusted.used);
    rig.residualPx = lineariseRig(used, adjusted.x).missPx.norm() / std::sqrt(used.size());
    rig.session.errorPx = std::sqrt(leftOutSquares / used.size());
    rig.uncertaintyPx = uncertaintyAcrossPicture(used, adjusted);
    rig.session.solvedAt = Moment::now().text();
    return rig;
}

/// What shows only once there is a solution.
std::optional<Problem> whatSpoils(const RigCalibration& rig, const RigProblem& used, double distance) {
    if (std::optional<Problem> lack = whatRigLacks(used)) {
        lack->cause = RigText::tr("Some observations do not fit, and the rest are not enough.") + ' ' + lack->cause;
        return lack;
    }
    const bool determined = rig.sigma.position.norm() < 0.15 * distance && rig.uncertaintyPx < 40 * used.pixelScale() &&
                            std::isfinite(rig.session.errorPx);
    if (!determined) {
        return Problem{{},
                       RigText::tr("These observations do not fix where the camera is."),
                       RigText::tr("Check them, and add fixpoints that are further apart: to the left and right, "
                                   "high and low, near and distant.")};
    }
    if (const double offset = rig.head.cameraOffset.norm(); offset - 4 * rig.sigma.cameraOffset.norm() > 1.5) {
        return Problem{{},
                       RigText::tr("The lens comes out %L1 m from the head's axes and %L2 m from the fixpoints, which "
                                   "cannot be in metres.")
                           .arg(offset, 0, 'f', 1)
                           .arg(distance, 0, 'f', 0),
                       RigText::tr("Give them in metres, or name the unit in the table's headings, as in \"x (mm)\".")};
    }
    if (!used.fixedCamera && used.readingSpan().panDeg < 5) {
        return Problem{{},
                       RigText::tr("The head was panned by less than 5 degrees, so its axes cannot be found."),
                       RigText::tr("Aim at fixpoints far to the left and right.")};
    }
    return std::nullopt;
}

} // namespace

std::optional<Problem> whatRigLacks(const RigSession& session, const RigOptions& options) {
    const RigProblem problem = problemOf(session, options);
    const std::optional<Problem> fault = whatIsUnusable(problem);
    return fault ? fault : whatRigLacks(problem);
}

RigCalibration calibrateRig(const RigSession& session, const RigOptions& options, const Progress& progress) {
    const auto refuse = [&](const std::optional<Problem>& fault) {
        if (fault) {
            throw InputError(options.source, fault->cause, fault->remedy);
        }
    };
    refuse(whatRigLacks(session, options));
    RigProblem problem = problemOf(session, options);

    progress.report(RigText::tr("Placing the camera"), 0);
    const std::optional<RigFit> fit =
        problem.freeLens ? fitWithUnknownLens(problem, progress) : fitRig(problem, RigSearch::Thorough, progress);
    if (!fit || fit->strainPx() > 4 * problem.pixelScale()) {
        progress.report(RigText::tr("Looking for the cause of a poor fit"), 0.3);
        refuse(diagnoseRig(problem, fit ? fit->strainPx() : problem.lens.width, progress));
    }
    if (!fit || problem.typicalMiss(fit->missesPx) > 20 * problem.pixelScale()) {
        refuse(Problem{{},
                       RigText::tr("No place of the camera agrees with most of the observations."),
                       RigText::tr("Check that each names the right fixpoint, that the lens is this camera's, and that "
                                   "the tracker counts degrees, to the right and upward.")});
    }

    progress.report(RigText::tr("Checking the result"), 0.7);
    const RigAdjustment adjusted = adjustRig(problem, *fit, progress);
    RigCalibration rig = summarise(session, problem, adjusted);
    refuse(whatSpoils(rig, problem.only(adjusted.used), problem.distance(adjusted.x)));
    rig.verdict = judgeRig(rig, problem, adjusted, options.site, progress);
    rig.session.grade = static_cast<int>(rig.verdict.grade);
    return rig;
}

std::optional<Head> provisionalHead(const RigSession& session) {
    const RigProblem problem = problemOf(session, {});
    if (distinctPlaces(problem.observations).size() < 4 || whatIsUnusable(problem)) {
        return std::nullopt;
    }
    const std::optional<RigFit> fit = fitRig(problem, RigSearch::Usual);
    const bool agrees = fit && problem.typicalMiss(fit->missesPx) < 10 * problem.pixelScale();
    return agrees ? std::optional(headOf(fit->x.data())) : std::nullopt;
}

void applyRig(const RigCalibration& rig, const HeadReading& reading, Project& project) {
    const bool fixed = rig.session.fixedCamera;
    const Pose pose = rig.head.cameraFromWorld(fixed ? HeadReading() : reading);
    double distance = 0;
    for (const RigObservation& seen : rig.session.observations) {
        distance += (pose * seen.point.position).norm() / rig.session.observations.size();
    }
    const Sweep sweep = project.camera.sweep;
    project.camera = cameraAt(rig.session.lens, pose, std::clamp(distance, 1.0, 100.0));
    project.camera.sweep = fixed ? Sweep{.seconds = sweep.seconds} : sweep;
    project.camera.head = fixed ? std::nullopt : std::optional(rig.head);
    project.rigSession = Record(rig.session);
    project.rigSession.edit().head = rig.head;
}

Lens guessedLens(int width, int height) {
    return {width,
            height,
            0.9 * std::max(width, height),
            0.9 * std::max(width, height),
            (width - 1) / 2.0,
            (height - 1) / 2.0};
}

bool isFoundFromClicks(const Lens& lens) {
    Lens found = guessedLens(lens.width, lens.height);
    found.fx = found.fy = lens.fx;
    found.distortion[0] = lens.distortion[0];
    // A coefficient that was typed has few digits.
    return lens == found && std::abs(std::remainder(lens.distortion[0], 1e-6)) > 1e-12;
}

PanTilt readingToward(const Head& head, const Vec3d& point, const HeadReading& present) {
    // In the frame of the base, the axis and the point differ by just a pan and a tilt.
    const Eigen::Matrix3d baseFromWorld =
        Head().cameraFromWorld({}).linear().transpose() *
        Head{.leanXDeg = head.leanXDeg, .leanYDeg = head.leanYDeg}.cameraFromWorld({}).linear();
    HeadReading reading = present;
    for (int round = 0; round < 20; ++round) {
        const Pose worldFromCamera = head.cameraFromWorld(reading).inverse();
        const PanTilt now = panTiltOf(baseFromWorld * worldFromCamera.linear().col(2));
        const PanTilt wanted = panTiltOf(baseFromWorld * (point - worldFromCamera.translation()));
        reading.panDeg += std::remainder(wanted.panDeg - now.panDeg, 360);
        reading.tiltDeg += wanted.tiltDeg - now.tiltDeg;
    }
    return {reading.panDeg, reading.tiltDeg};
}

} // namespace penumbra
