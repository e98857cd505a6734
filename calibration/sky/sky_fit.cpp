#include "calibration/sky/sky_fit.h"

#include "calibration/daylight/sun_position.h"
#include "calibration/hdr/least_squares.h"
#include "calibration/sky/sky_text.h"
#include "calibration/sky/sky_view.h"
#include "projects/validate_daylight.h"

#include <numeric>

namespace penumbra {
namespace {

Vec3d localSunAt(const SunSighting& sighting, const GeoPlace& place) {
    return sunDirection(requireMoment(sighting.time, SkyText::tr("of a sighting")).unixSeconds,
                        {place.latitudeDeg, place.longitudeDeg});
}

double medianOfAngles(std::vector<double> angles) {
    std::ranges::nth_element(angles, angles.begin() + std::ssize(angles) / 2);
    return angles[angles.size() / 2];
}

/// One day's sun draws a single arc, along which a lean, a shifted centre and a bent lens look much alike. So each
/// is held to what is usual for such cameras, as loosely as the sightings' own error allows.
class SkyProblem {
public:
    /// In units of which 0.01 is small: degrees, and percentages.
    enum Parameter { Heading, LeanEast, LeanNorth, Focal, CentreX, CentreY, Bend, Count };

    SkyProblem(const std::vector<SunSighting>& sightings, const std::vector<Vec3d>& suns, const SkyView& upright)
        : sightings_(sightings), suns_(suns), upright_(upright) {}

    [[nodiscard]] SkyView viewOf(const Eigen::VectorXd& p) const {
        SkyView view = upright_;
        view.headingDeg = std::remainder(p[Heading], 360);
        view.leanEastDeg = p[LeanEast];
        view.leanNorthDeg = p[LeanNorth];
        view.lens.fx = view.lens.fy = upright_.lens.fx * std::exp(p[Focal] / 100);
        view.lens.cx += p[CentreX] / 100 * upright_.lens.width;
        view.lens.cy += p[CentreY] / 100 * upright_.lens.height;
        view.lens.distortion[0] = p[Bend] / 100;
        return view;
    }

    /// Returns the parameters and their cost.
    [[nodiscard]] std::pair<Eigen::VectorXd, double> solve() const {
        Eigen::VectorXd p = start();
        for (const double scaleDeg : {4.0, 0.7}) {
            p = hdr::minimise([&](const Eigen::VectorXd& at, std::vector<double>& out) { misfits(at, scaleDeg, out); },
                              p, 60);
        }
        std::vector<double> left;
        misfits(p, 0.7, left);
        return {p, std::inner_product(left.begin(), left.end(), left.begin(), 0.0)};
    }

private:
    /// Each sighting by itself gives a heading and a focal length for an upright camera. The one that suits the
    /// others best is taken, so that a blunder does not mislead.
    [[nodiscard]] Eigen::VectorXd start() const {
        const Vec2d centre(upright_.lens.cx, upright_.lens.cy);
        Eigen::VectorXd best = Eigen::VectorXd::Zero(Count);
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t index = 0; index < suns_.size(); index += 1 + suns_.size() / 50) {
            const Vec2d expected = skyPixelOf(upright_, suns_[index]) - centre;
            const Vec2d seen = sightings_[index].pixel - centre;
            const double turnDeg = degrees(std::atan2(seen.y(), seen.x()) - std::atan2(expected.y(), expected.x()));
            Eigen::VectorXd p = Eigen::VectorXd::Zero(Count);
            p[Heading] = upright_.mirrored ? -turnDeg : turnDeg;
            p[Focal] = 100 * std::clamp(std::log((seen.norm() + 1) / (expected.norm() + 1)), -1.0, 1.0);
            std::vector<double> left;
            misfits(p, 4, left);
            if (const double cost = std::inner_product(left.begin(), left.end(), left.begin(), 0.0); cost < least) {
                least = cost;
                best = p;
            }
        }
        return best;
    }

    void misfits(const Eigen::VectorXd& p, double scaleDeg, std::vector<double>& out) const {
        const SkyView view = viewOf(p);
        const Eigen::Matrix3d turn = cameraFromLocal(view);
        for (std::size_t index = 0; index < suns_.size(); ++index) {
            const Vec2d missDeg =
                (view.lens.project(turn * suns_[index]) - sightings_[index].pixel) * degrees(1 / upright_.lens.fx);
            const double length = std::max(missDeg.norm(), 1e-9);
            const Vec2d softMiss = missDeg * (hdr::softened(length, scaleDeg) / length);
            out.insert(out.end(), {softMiss.x(), softMiss.y()});
        }
        out.insert(out.end(),
                   {p[LeanEast] / 8, p[LeanNorth] / 8, p[Focal] / 100, p[CentreX] / 1, p[CentreY] / 1, p[Bend] / 4});
    }

    const std::vector<SunSighting>& sightings_;
    const std::vector<Vec3d>& suns_;
    SkyView upright_;
};

Verdict judgeSkyFit(const SkyFit& fit, const std::vector<SunSighting>& sightings, const std::vector<Vec3d>& suns) {
    const double medianDeg = medianOfAngles(fit.errorsDeg);
    double spanDeg = 0;
    QStringList blunders;
    for (std::size_t index = 0; index < suns.size(); ++index) {
        if (fit.errorsDeg[index] > SkyFit::blunderDeg) {
            blunders << QString::fromStdString(sightings[index].time);
            continue;
        }
        for (std::size_t other = 0; other < index; ++other) {
            if (fit.errorsDeg[other] <= SkyFit::blunderDeg) {
                spanDeg = std::max(spanDeg, hdr::angleBetweenDeg(suns[index], suns[other]));
            }
        }
    }
    if (medianDeg > 2 || 3 * blunders.size() > std::ssize(suns) ||
        std::ssize(suns) - blunders.size() < SkyFit::fewestSightings) {
        return {Verdict::Grade::Bad,
                SkyText::tr("The sightings do not lie on the sun's path: %1 of %2 are more than %L3° off.")
                    .arg(std::ranges::count_if(fit.errorsDeg, [](double error) { return error > 2; }))
                    .arg(suns.size())
                    .arg(2),
                {SkyText::tr("Check the place, and each sighting's time and offset.")}};
    }
    Verdict verdict{Verdict::Grade::Good,
                    SkyText::tr("The sky camera shows the sun within %L1° (median of %2). Its axis is %L3° from the "
                                "zenith, and the picture's top points to %L4°.")
                        .arg(medianDeg, 0, 'f', 2)
                        .arg(suns.size())
                        .arg(leanDeg(fit.view), 0, 'f', 1)
                        .arg(std::fmod(fit.view.headingDeg + 360, 360), 0, 'f', 1),
                    {}};
    if (spanDeg < 25) {
        verdict.advice << SkyText::tr(
                              "The sightings span only %L1° of the sun's path, which leaves the rest of the sky "
                              "uncertain. Add some from two hours earlier or later.")
                              .arg(spanDeg, 0, 'f', 0);
    }
    if (medianDeg > 0.8) {
        verdict.advice << SkyText::tr("The sightings scatter. Use pictures in which no cloud touches the sun.");
    }
    if (leanDeg(fit.view) > 4) {
        verdict.advice << SkyText::tr("If the camera stands level, the times are out: an hour looks like a lean of "
                                      "up to 15°. Check their offset, and the longitude.");
    }
    verdict.grade = verdict.advice.isEmpty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful;
    if (!blunders.isEmpty()) {
        verdict.advice << SkyText::tr("Left out, as not on the sun's path: %1.").arg(blunders.join(", "));
    }
    if (fit.view.mirrored) {
        verdict.advice << SkyText::tr("The picture is mirrored, which is allowed for.");
    }
    return verdict;
}

} // namespace

double sightingErrorDeg(const SkyView& view, const SunSighting& sighting, const GeoPlace& place) {
    return hdr::angleBetweenDeg(view.lens.ray(sighting.pixel), cameraFromLocal(view) * localSunAt(sighting, place));
}

SkyFit fitSkyView(const std::vector<SunSighting>& sightings, int width, int height, const GeoPlace& place) {
    if (std::ssize(sightings) < SkyFit::fewestSightings) {
        throw InputError({},
                         SkyText::tr("The sky camera has %1 of the %2 sightings of the sun that it needs.")
                             .arg(sightings.size())
                             .arg(SkyFit::fewestSightings),
                         SkyText::tr("Add pictures from other times of day, an hour or more apart."));
    }
    std::vector<Vec3d> suns;
    for (const SunSighting& sighting : sightings) {
        const QString time = QString::fromStdString(sighting.time);
        suns.push_back(localSunAt(sighting, place));
        if (suns.back().z() < 0) {
            throw InputError({}, SkyText::tr("At %1 the sun is below the horizon.").arg(time),
                             SkyText::tr("Check that time, its offset and the place."));
        }
        if (!Eigen::AlignedBox2d(Vec2d(-1, -1), Vec2d(width, height)).contains(sighting.pixel)) {
            throw InputError({},
                             SkyText::tr("The sighting at %1 lies outside a picture of %2 x %3 pixels.")
                                 .arg(time)
                                 .arg(width)
                                 .arg(height),
                             SkyText::tr("Check the size, and that u counts columns and v rows."));
        }
    }
    const double focal = std::min(width, height) / std::numbers::pi;
    const Lens filling{width, height, focal, focal, (width - 1) / 2.0, (height - 1) / 2.0, {}, LensModel::Fisheye};
    const SkyProblem plain(sightings, suns, {.lens = filling});
    const SkyProblem mirrored(sightings, suns, {.lens = filling, .mirrored = true});
    const auto [plainBest, plainCost] = plain.solve();
    const auto [mirroredBest, mirroredCost] = mirrored.solve();
    // A short arc suits both, and few cameras mirror.
    SkyFit fit{mirroredCost + 2 < plainCost ? mirrored.viewOf(mirroredBest) : plain.viewOf(plainBest), {}, {}};
    for (const SunSighting& sighting : sightings) {
        fit.errorsDeg.push_back(sightingErrorDeg(fit.view, sighting, place));
    }
    fit.verdict = judgeSkyFit(fit, sightings, suns);
    return fit;
}

} // namespace penumbra
