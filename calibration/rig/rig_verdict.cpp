#include "calibration/rig/rig_verdict.h"

#include "calibration/fit_geometry.h"
#include "calibration/rig/rig_faults.h"
#include "calibration/rig/rig_text.h"
#include "calibration/rig/site_model.h"

#include <algorithm>

namespace penumbra {
namespace {

class RigJudge {
    using Grade = Verdict::Grade;

public:
    RigJudge(const RigCalibration& rig, const RigProblem& problem, const RigAdjustment& adjusted)
        : rig_(rig), problem_(problem), adjusted_(adjusted), used_(problem.only(adjusted.used)),
          places_(distinctPlaces(used_.observations)) {}

    Verdict run(const SiteModel* site, const Progress& progress) {
        judgeScales(progress);
        nameMisfits();
        judgeErrors();
        judgeCoverage();
        judgePlausibility();
        if (site != nullptr && !site->empty()) {
            judgeAgainst(*site);
        }
        const std::array openings{RigText::tr("The calibration is good."), RigText::tr("The calibration is doubtful."),
                                  RigText::tr("The calibration is not fit for use.")};
        verdict_.summary = openings.at(static_cast<int>(verdict_.grade)) + ' ' +
                           RigText::tr("A fixpoint that is left out is missed by %L1 px, and the overlay is uncertain "
                                       "by %L2 px.")
                               .arg(rig_.session.errorPx, 0, 'f', 2)
                               .arg(rig_.uncertaintyPx, 0, 'f', 2);
        return verdict_;
    }

private:
    void say(Grade grade, const QString& advice) { advise(verdict_, grade, advice); }

    [[nodiscard]] Pose poseOf(const RigObservation& seen) const { return rig_.head.cameraFromWorld(seen.reading); }

    [[nodiscard]] QString remedyFor(const RigObservation& misfit) const {
        std::vector<Fixpoint> known = rig_.session.fixpoints;
        std::ranges::transform(problem_.observations, std::back_inserter(known), &RigObservation::point);
        for (const Fixpoint& other : known) {
            const std::optional<Vec2d> pixel = rig_.session.lens.pixelOf(poseOf(misfit) * other.position);
            if (pixel && other.position != misfit.point.position &&
                (*pixel - misfit.pixel).norm() < 1 + 3 * rig_.session.errorPx) {
                return RigText::tr("It fits \"%1\", which was probably taken for it.").arg(other.name.c_str());
            }
        }
        const auto isOfIt = [&](const RigObservation& seen) { return seen.point.position == misfit.point.position; };
        if (std::ranges::any_of(used_.observations, isOfIt)) {
            return RigText::tr("Take it again, or remove it.");
        }
        return std::ranges::count_if(problem_.observations, isOfIt) > 1
                   ? RigText::tr("No observation of that fixpoint fits: check its coordinates.")
                   : RigText::tr("Check the fixpoint's coordinates, and that it is the one that was seen.");
    }

    void nameMisfits() {
        const double share = 1 - 1.0 * used_.size() / problem_.size();
        if (share > 0.15) {
            say(share > 0.34 ? Grade::Bad : Grade::Doubtful,
                RigText::tr("Only %1 of the %2 observations agree. Check whether the camera, its zoom or the encoders' "
                            "zeros moved between them.")
                    .arg(used_.size())
                    .arg(problem_.size()));
        }
        for (int i = 0; i < problem_.size(); ++i) {
            const RigObservation& seen = problem_.observations[i];
            if (const RigCheck& check = rig_.checks[i]; check.misfit()) {
                const QString miss =
                    check.expected
                        ? RigText::tr("it misses by %L1 px").arg((*check.expected - seen.pixel).norm(), 0, 'f', 1)
                        : RigText::tr("the fixpoint is out of view");
                say(Grade::Good,
                    RigText::tr("Left out %1: %2.").arg(observationName(seen), miss) + ' ' + remedyFor(seen));
            }
        }
    }

    /// Lets the encoders' scales and the focal length go free, to see whether they move.
    void judgeScales(const Progress& progress) {
        RigProblem loose = used_;
        loose.freeLens = loose.freeEncoders = true;
        const RigAdjustment freed = adjustRig(loose, {adjusted_.x, std::vector<double>(loose.size())}, progress);
        const auto check = [&](int gain, double leverPx, const Problem& fault) {
            const double errorPx = std::abs(freed.x[gain]) * leverPx / problem_.pixelScale();
            if (std::abs(freed.x[gain]) > 4.5 * freed.sigma()[gain] && errorPx > 1) {
                say(errorPx > 8 ? Grade::Bad : Grade::Doubtful, fault.text());
            }
        };
        const PanTilt span = used_.readingSpan();
        const Lens& lens = problem_.lens;
        using U = RigUnknown;
        check(U::PanGain, radians(span.panDeg / 2) * lens.fx, encoderScaleFault(true, 1 + freed.x[U::PanGain]));
        check(U::TiltGain, radians(span.tiltDeg / 2) * lens.fy, encoderScaleFault(false, 1 + freed.x[U::TiltGain]));
        if (!problem_.freeLens) {
            check(U::FocalGain, lens.width / 2.0, focalLengthFault(1 + freed.x[U::FocalGain]));
        }
    }

    void judgeErrors() {
        const double scale = problem_.pixelScale();
        if (rig_.residualPx > 2 * scale) {
            say(rig_.residualPx > 5 * scale ? Grade::Bad : Grade::Doubtful,
                RigText::tr("The observations disagree by %L1 px. Aim and click with the loupe, and check the "
                            "fixpoints' coordinates, the lens, and the head for play.")
                    .arg(rig_.residualPx, 0, 'f', 1));
        } else if (rig_.session.errorPx > 2.5 * scale) {
            const auto weakest = std::ranges::max_element(adjusted_.leftOutPx) - adjusted_.leftOutPx.begin();
            say(Grade::Doubtful, RigText::tr("The result leans on single fixpoints, most of all on \"%1\". Add others "
                                             "in that direction and at that distance.")
                                     .arg(used_.observations[weakest].point.name.c_str()));
        }
        if (rig_.uncertaintyPx > 1.2 * scale) {
            say(rig_.uncertaintyPx > 5 * scale ? Grade::Bad : Grade::Doubtful,
                RigText::tr("To make the overlay more certain, click more fixpoints, out to the picture's corners and "
                            "both near and distant."));
        }
        // A wall of fixpoints is overlaid well from many places. On a head, `position` is not the camera's own.
        if (const double sigmaM = rig_.sigma.position.norm();
            problem_.fixedCamera && sigmaM > 0.01 * used_.distance(adjusted_.x)) {
            say(Grade::Doubtful,
                RigText::tr("The camera's place is uncertain by %L1 m, so the overlay holds only at the "
                            "fixpoints' distance. Add some that are much nearer or further.")
                    .arg(sigmaM, 0, 'f', 3));
        }
    }

    void judgeCoverage() {
        if (places_.size() < (problem_.freeLens ? 8 : 6)) {
            say(Grade::Doubtful, RigText::tr("With only %1 fixpoints, a wrong one may go unnoticed. Add some more.")
                                     .arg(places_.size()));
        }
        if (const PanTilt span = used_.readingSpan(); !problem_.fixedCamera && (span.panDeg < 20 || span.tiltDeg < 5)) {
            say(Grade::Doubtful, RigText::tr("The head was seen over only %L1 degrees of pan and %L2 of tilt, and is "
                                             "unchecked beyond. Aim at fixpoints all over the range that will be used.")
                                     .arg(span.panDeg, 0, 'f', 0)
                                     .arg(span.tiltDeg, 0, 'f', 0));
        }
        if (const Vec3d extents = principalExtents(places_); extents[0] < 0.02 * extents[2]) {
            say(Grade::Good,
                RigText::tr("The fixpoints lie in one plane, where mirrored coordinates fit as well. Check "
                            "that the camera comes out on the right side, or add one off the plane."));
        }
    }

    void judgePlausibility() {
        if (const double distance = used_.distance(adjusted_.x); distance > 150 || distance < 0.15) {
            say(Grade::Doubtful, RigText::tr("The fixpoints come out %L1 m from the camera. If they are not, give them "
                                             "in metres, or name the unit in the table's headings, as in \"x (mm)\".")
                                     .arg(distance, 0, 'f', distance < 1 ? 3 : 0));
        }
        const double leanDeg = degrees(std::acos(uprightness(rig_.head)));
        const auto inverted = [&](const RigObservation& seen) { return poseOf(seen).linear()(1, 2) > 0.1; };
        const auto sideways = [&](const RigObservation& seen) { return std::abs(poseOf(seen).linear()(0, 2)) > 0.35; };
        if (leanDeg > 20 && leanDeg < 160) {
            say(Grade::Doubtful, RigText::tr("The head comes out leaning by %L1 degrees. If it stands upright, the "
                                             "fixpoints' z does not point up.")
                                     .arg(leanDeg, 0, 'f', 0));
        } else if (std::ranges::all_of(used_.observations, inverted)) {
            say(Grade::Doubtful, RigText::tr("The picture comes out upside down. If it is not, the fixpoints' "
                                             "coordinates are mirrored or their z does not point up."));
        } else if (leanDeg >= 160) {
            say(Grade::Good, RigText::tr("The head comes out hanging upside down. If it stands, pan and tilt both "
                                         "count the wrong way, which the result makes up for."));
        } else if (std::ranges::all_of(used_.observations, sideways)) {
            say(Grade::Good, RigText::tr("The camera comes out turned on its side. If it is not, the fixpoints' z "
                                         "does not point up."));
        }
    }

    void judgeAgainst(const SiteModel& site) {
        const Box bounds = site.model().bounds();
        const auto foreign = [&](const RigObservation& seen) {
            const Vec3d eye = poseOf(seen).inverse().translation();
            const Vec3d toPoint = seen.point.position - eye;
            // A survey and a model never agree to the millimetre.
            return bounds.exteriorDistance(seen.point.position.cast<float>()) > 0.25 * bounds.diagonal().norm() ||
                   !site.visible(eye + 0.95 * toPoint, eye);
        };
        if (2 * std::ranges::count_if(used_.observations, foreign) > used_.size()) {
            say(Grade::Doubtful, RigText::tr("Most fixpoints are far outside the site model, or hidden by it. Check "
                                             "that both have the same origin, axes and unit."));
        }
    }

    const RigCalibration& rig_;
    const RigProblem& problem_;
    const RigAdjustment& adjusted_;
    RigProblem used_;
    std::vector<Vec3d> places_;
    Verdict verdict_{.grade = Grade::Good};
};

} // namespace

QString observationName(const RigObservation& seen) {
    const QString name = QString::fromStdString(seen.point.name);
    return seen.sighting()
               ? RigText::tr("the sighting of \"%1\"").arg(name)
               : RigText::tr("the click on \"%1\" in frame %2").arg(name, QString::number(seen.frame + 1LL));
}

std::vector<std::pair<QString, QString>> describeRig(const RigCalibration& rig) {
    const auto angle = [](double value, double sigma) {
        return QString("%L1 ± %L2°").arg(value, 0, 'f', 3).arg(sigma, 0, 'f', 3);
    };
    const auto lengths = [](const QString& form, const Vec3d& value, int decimals, const Vec3d& sigma) {
        return form.arg(value.x(), 0, 'f', decimals)
            .arg(value.y(), 0, 'f', decimals)
            .arg(value.z(), 0, 'f', decimals)
            .arg(1000 * sigma.maxCoeff(), 0, 'f', 1);
    };
    const Head& head = rig.head;
    const Head& sigma = rig.sigma;
    const bool fixed = rig.session.fixedCamera;
    std::vector<std::pair<QString, QString>> rows{
        {RigText::tr("Position"), lengths(RigText::tr("%L1, %L2, %L3 m ± %L4 mm"), head.position, 3, sigma.position)},
        {fixed ? RigText::tr("Pan") : RigText::tr("Pan at reading 0"), angle(head.panZeroDeg, sigma.panZeroDeg)},
        {fixed ? RigText::tr("Tilt") : RigText::tr("Tilt at reading 0"), angle(head.tiltZeroDeg, sigma.tiltZeroDeg)},
        {RigText::tr("Camera's roll"), angle(head.cameraRollDeg, sigma.cameraRollDeg)}};
    if (!fixed) {
        rows.insert(rows.end(),
                    {{RigText::tr("Camera's yaw"), angle(head.cameraYawDeg, sigma.cameraYawDeg)},
                     {RigText::tr("Lens right, down, ahead"),
                      lengths(RigText::tr("%L1, %L2, %L3 ± %L4 mm"), 1000 * head.cameraOffset, 0, sigma.cameraOffset)},
                     {RigText::tr("Lean about X"), angle(head.leanXDeg, sigma.leanXDeg)},
                     {RigText::tr("Lean about Y"), angle(head.leanYDeg, sigma.leanYDeg)}});
    }
    if (rig.focalSigmaPx > 0) {
        rows.emplace_back(
            RigText::tr("Focal length"),
            RigText::tr("%L1 ± %L2 px").arg(rig.session.lens.fx, 0, 'f', 1).arg(rig.focalSigmaPx, 0, 'f', 1));
    }
    rows.emplace_back(RigText::tr("Residual"), RigText::tr("%L1 px RMS").arg(rig.residualPx, 0, 'f', 2));
    return rows;
}

Verdict judgeRig(const RigCalibration& rig, const RigProblem& problem, const RigAdjustment& adjusted,
                 const SiteModel* site, const Progress& progress) {
    return RigJudge(rig, problem, adjusted).run(site, progress);
}

} // namespace penumbra
