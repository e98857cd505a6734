#include "calibration/rig/rig_faults.h"

#include "calibration/fit_geometry.h"
#include "calibration/rig/rig_text.h"

#include <algorithm>

namespace penumbra {
namespace {

/// A mistake that people make, and its repair.
struct RigSuspicion {
    std::function<void(RigObservation&)> repair;
    Problem problem;
};

std::vector<RigSuspicion> suspicionsAbout(const RigProblem& problem) {
    const auto inClicks = [](const std::function<void(Vec2d&)>& change) {
        return [change](RigObservation& seen) {
            if (!seen.sighting()) {
                change(seen.pixel);
            }
        };
    };
    const Problem mirroredPicture{{},
                                  RigText::tr("The picture is mirrored, or the clicks' u and v are mixed up."),
                                  RigText::tr("Turn off the camera's mirror. Count u to the right and v down, from "
                                              "the top left.")};
    const Lens& lens = problem.lens;
    std::vector<RigSuspicion> all{
        {[](RigObservation& seen) { seen.point.position.x() *= -1; },
         {{},
          RigText::tr("The fixpoints are a mirror image of what the camera sees."),
          RigText::tr("Two coordinates are swapped, or one has the wrong sign. Surveyors often put north first; here "
                      "x is east, y north and z up.")}},
        {inClicks([&](Vec2d& pixel) { pixel.x() = lens.width - 1 - pixel.x(); }), mirroredPicture},
        {inClicks([&](Vec2d& pixel) { pixel.y() = lens.height - 1 - pixel.y(); }), mirroredPicture},
        {inClicks([](Vec2d& pixel) { pixel.reverseInPlace(); }), mirroredPicture}};
    if (problem.fixedCamera) {
        // In one photograph, a mirrored picture and a mirrored survey are the same thing.
        all.front().problem.remedy += ' ' + RigText::tr("Or else the picture is mirrored, or v was counted upward.");
        all.resize(1);
        return all;
    }
    const QString reverse = RigText::tr("Reverse its sign in the tracker's settings, or in the tables.");
    all.push_back({[](RigObservation& seen) { seen.reading.panDeg *= -1; },
                   {{}, RigText::tr("The pan counts the wrong way: it must grow to the right."), reverse}});
    all.push_back({[](RigObservation& seen) { seen.reading.tiltDeg *= -1; },
                   {{}, RigText::tr("The tilt counts the wrong way: it must grow upward."), reverse}});
    all.push_back({[](RigObservation& seen) { std::swap(seen.reading.panDeg, seen.reading.tiltDeg); },
                   {{}, RigText::tr("Pan and tilt are swapped."), RigText::tr("Swap the encoders or the columns.")}});
    if (std::ranges::any_of(problem.observations, [](auto& seen) { return seen.reading.rollDeg != 0; })) {
        all.push_back({[](RigObservation& seen) { seen.reading.rollDeg *= -1; },
                       {{}, RigText::tr("The roll counts the wrong way: it must grow clockwise."), reverse}});
    }
    if (problem.observations.front().reading.position) {
        for (const double factor : {1e-3, 1e-2, 1e2, 1e3}) {
            all.push_back({[factor](RigObservation& seen) { *seen.reading.position *= factor; },
                           {{},
                            RigText::tr("The tracker's positions and the fixpoints are in different units."),
                            RigText::tr("Give both in metres.")}});
        }
    }
    return all;
}

/// Keeps the explanation that fits best.
class RigInquest {
public:
    RigInquest(const RigProblem& problem, double strainPx, const Progress& progress)
        : problem_(problem), progress_(progress), barPx_(std::min(strainPx / 3, 8 * problem.pixelScale())) {}

    std::optional<Problem> run() {
        for (const RigSuspicion& suspicion : suspicionsAbout(problem_)) {
            RigProblem repaired = problem_;
            std::ranges::for_each(repaired.observations, suspicion.repair);
            if (explains(repaired)) {
                found_ = suspicion.problem;
            }
        }
        if (!found_ && !problem_.freeLens) {
            suspectFocalLength();
        }
        if (!found_ && !problem_.fixedCamera) {
            suspectEncoders();
        }
        return found_;
    }

private:
    std::optional<RigVector> explains(const RigProblem& repaired) {
        const std::optional<RigFit> fit = fitRig(repaired, RigSearch::Usual, progress_);
        if (!fit) {
            return std::nullopt;
        }
        // On its head, one mistake looks like another; the likelier has the rig upright.
        const Head head = headOf(fit->x.data());
        const bool upright = uprightness(head) > 0 && std::cos(radians(head.cameraRollDeg)) > 0;
        const double strainPx = (fit->strainPx() + 0.1) * (upright ? 1 : 1.5);
        if (!(strainPx < barPx_)) {
            return std::nullopt;
        }
        barPx_ = 0.9 * strainPx;
        return fit->x;
    }

    void suspectFocalLength() {
        for (const double factor : {1.0, 0.7, 1.4, 0.5, 2.0}) {
            RigProblem repaired = problem_;
            repaired.freeLens = true;
            repaired.lens.fx *= factor;
            repaired.lens.fy *= factor;
            if (const std::optional<RigVector> x = explains(repaired)) {
                found_ = focalLengthFault(factor * (1 + (*x)[RigUnknown::FocalGain]));
            }
        }
    }

    void suspectEncoders() {
        const PanTilt span = problem_.readingSpan();
        tryEncoderFactors(1, 1);
        for (int trial = 0; trial < 12 && !found_; ++trial) {
            const double trueSpanDeg = 340 / std::pow(1.4, trial);
            const double panFactor = trueSpanDeg / std::max(span.panDeg, 1e-6);
            tryEncoderFactors(panFactor, panFactor);
            tryEncoderFactors(panFactor, 1);
            tryEncoderFactors(1, trueSpanDeg / 2 / std::max(span.tiltDeg, 1e-6));
        }
    }

    void tryEncoderFactors(double pan, double tilt) {
        RigProblem repaired = problem_;
        repaired.freeEncoders = true;
        for (RigObservation& seen : repaired.observations) {
            seen.reading.panDeg *= pan;
            seen.reading.tiltDeg *= tilt;
        }
        const std::optional<RigVector> x = explains(repaired);
        if (!x) {
            return;
        }
        pan *= 1 + (*x)[RigUnknown::PanGain];
        tilt *= 1 + (*x)[RigUnknown::TiltGain];
        const PanTilt span = problem_.readingSpan();
        const double panErrorDeg = std::abs(pan - 1) * span.panDeg;
        const double tiltErrorDeg = std::abs(tilt - 1) * span.tiltDeg;
        const bool panWorse = panErrorDeg > tiltErrorDeg;
        found_ = encoderScaleFault(panWorse, panWorse ? pan : tilt);
        if (std::min(panErrorDeg, tiltErrorDeg) > 0.3) {
            found_->cause += ' ' + encoderScaleFault(!panWorse, panWorse ? tilt : pan).cause;
        }
    }

    const RigProblem& problem_;
    const Progress& progress_;
    double barPx_;
    std::optional<Problem> found_;
};

} // namespace

std::optional<Problem> whatRigLacks(const RigProblem& problem) {
    const std::vector<Vec3d> places = distinctPlaces(problem.observations);
    if (const int least = problem.freeLens ? 6 : 4; std::ssize(places) < least) {
        return Problem{
            {},
            RigText::tr("Too few different fixpoints were seen: %1 of at least %2.").arg(places.size()).arg(least),
            RigText::tr("Add more, far apart and both near and distant. Ten or so are a good number.")};
    }
    if (const Vec3d extents = principalExtents(places); extents[1] < 0.02 * extents[2]) {
        return Problem{{},
                       RigText::tr("The fixpoints lie on one line, and the camera could be anywhere round it."),
                       RigText::tr("Add two or more that are well off that line.")};
    }
    if (problem.fixedCamera) {
        return std::nullopt;
    }
    const Lens& lens = problem.lens;
    const auto offCentre = [&](const RigObservation& seen) {
        return (seen.pixel - Vec2d(lens.cx, lens.cy)).norm() > 0.1 * std::min(lens.width, lens.height);
    };
    if (std::ranges::count_if(problem.observations, offCentre) < 2) {
        return Problem{{},
                       RigText::tr("The cross hair alone cannot tell how the camera is rolled on the head."),
                       RigText::tr("Click at least two fixpoints near the edges of a frozen frame.")};
    }
    if (constexpr int least = 8; problem.size() < least) {
        return Problem{
            {},
            RigText::tr("There are too few sightings and clicks: %1 of at least %2.").arg(problem.size()).arg(least),
            RigText::tr("Aim at more fixpoints, or click more in frozen frames.")};
    }
    if (problem.readingSpan().panDeg < 0.05) {
        return Problem{{},
                       RigText::tr("The pan reading never changes, so the head's axes cannot be found."),
                       RigText::tr("Aim at fixpoints far to the left and right, and check that the tracker follows. "
                                   "A camera that never turns is calibrated as a fixed one.")};
    }
    return std::nullopt;
}

std::optional<Problem> diagnoseRig(const RigProblem& problem, double strainPx, const Progress& progress) {
    // With fewer, some repair or other would fit by chance.
    const int least = problem.fixedCamera ? 6 : 10;
    return problem.size() < least ? std::nullopt : RigInquest(problem, strainPx, progress).run();
}

Problem encoderScaleFault(bool pan, double factor) {
    const QString cause = pan ? RigText::tr("The head pans %1 degrees for each one that it reports.")
                              : RigText::tr("The head tilts %1 degrees for each one that it reports.");
    return {{},
            cause.arg(factor, 0, 'g', 4),
            std::abs(factor / degrees(1.0) - 1) < 0.02
                ? RigText::tr("The readings seem to be radians. Give degrees, or head the columns \"pan (rad)\" and "
                              "\"tilt (rad)\".")
                : RigText::tr("Divide the tracker's counts per turn by that, and take the observations again.")};
}

Problem focalLengthFault(double factor) {
    return {{},
            RigText::tr("The lens does not match the clicks, which call for %1 times its focal length.")
                .arg(factor, 0, 'f', 3),
            RigText::tr("Calibrate the lens again, at the zoom, focus and picture size that are in use.")};
}

} // namespace penumbra
