#include "calibration/hdr/register/sighting_fit.h"

#include "calibration/hdr/hdr_text.h"
#include "calibration/hdr/least_squares.h"
#include "calibration/hdr/radiance_map.h"

#include <algorithm>

namespace penumbra::hdr {
namespace {

bool spreadOut(const std::vector<ProbeSighting>& sightings) {
    return std::ranges::any_of(sightings, [&](const ProbeSighting& sighting) {
        return std::abs(angleBetweenDeg(sighting.inProbe, sightings.front().inProbe) - 90) < 70;
    });
}

void turnToSightings(ProbePlacement& placement, const std::vector<ProbeSighting>& sightings) {
    Eigen::Matrix3d products = Eigen::Matrix3d::Zero();
    for (const ProbeSighting& sighting : sightings) {
        products += (sighting.inWorld - placement.position).normalized() * sighting.inProbe.transpose();
    }
    if (spreadOut(sightings)) {
        placement.setWorldFromProbe(nearestRotation(products));
        return;
    }
    const Eigen::Matrix3d left = products * placement.worldFromProbe().transpose();
    const double turnDeg = degrees(std::atan2(left(1, 0) - left(0, 1), left(0, 0) + left(1, 1)));
    placement.setWorldFromProbe(rotationBy({0, 0, turnDeg}) * placement.worldFromProbe());
}

} // namespace

Vec3d inProbeFrame(const Vec3d& point, const ProbePlacement& placement) {
    return placement.worldFromProbe().transpose() * (point - placement.position).normalized();
}

std::vector<std::array<Vec2d, 2>> edgesOnProbe(const std::vector<std::array<Vec3d, 2>>& edges,
                                               const ProbePlacement& placement, int mapWidth) {
    const Eigen::Matrix3d probeFromWorld = placement.worldFromProbe().transpose();
    std::vector<std::array<Vec2d, 2>> lines;
    for (const auto& [start, end] : edges) {
        const Vec2d from = latLongPixel(probeFromWorld * (start - placement.position), mapWidth);
        const Vec2d to = latLongPixel(probeFromWorld * (end - placement.position), mapWidth);
        // One that crosses the seam is drawn off both sides.
        const Vec2d wrap(mapWidth * std::round((to.x() - from.x()) / mapWidth), 0);
        lines.push_back({from, to - wrap});
        if (wrap.x() != 0) {
            lines.push_back({from + wrap, to});
        }
    }
    return lines;
}

double missDeg(const ProbeSighting& sighting, const ProbePlacement& placement) {
    return angleBetweenDeg(sighting.inProbe, inProbeFrame(sighting.inWorld, placement));
}

PlacementFit fitToSightings(const std::vector<ProbeSighting>& sightings, const ProbePlacement& start,
                            bool findPosition) {
    if (sightings.empty()) {
        return {start, {Verdict::Grade::Bad, HdrText::tr("No fixpoint has been clicked in the probe.")}};
    }
    const auto placedBy = [&](const Eigen::VectorXd& moveDm) {
        ProbePlacement placement = start;
        placement.position += 0.1 * moveDm;
        turnToSightings(placement, sightings);
        return placement;
    };
    const auto misfits = [&](const Eigen::VectorXd& moveDm, std::vector<double>& found) {
        const ProbePlacement placement = placedBy(moveDm);
        for (const ProbeSighting& sighting : sightings) {
            const Vec3d miss = (inProbeFrame(sighting.inWorld, placement) - sighting.inProbe) / radians(0.3);
            found.insert(found.end(), miss.begin(), miss.end());
        }
        // Far points say little of the position, which then stays near the one that was given.
        for (const double move : moveDm) {
            found.push_back(move / 20);
        }
    };
    const bool moves = findPosition && sightings.size() >= 4 && spreadOut(sightings);
    const Eigen::VectorXd still = Eigen::VectorXd::Zero(3);
    PlacementFit fit{placedBy(moves ? minimise(misfits, still, 30) : still)};

    const auto missOf = [&](const ProbeSighting& sighting) { return missDeg(sighting, fit.placement); };
    const ProbeSighting& worst = *std::ranges::max_element(sightings, {}, missOf);
    Verdict& verdict = fit.verdict;
    verdict.summary = HdrText::tr("The fixpoints fit the probe within %1°.").arg(missOf(worst), 0, 'f', 2);
    if (!spreadOut(sightings)) {
        verdict.advice << HdrText::tr("They give only the heading. Click one well away from them to level the probe.");
    } else if (sightings.size() < 3) {
        verdict.advice << HdrText::tr("Click a third, so that a mistake would show.");
    }
    if (missOf(worst) > 1.5) {
        verdict.advice << HdrText::tr("%1 fits worst. Click it again, and check where the probe stood.")
                              .arg(QString::fromStdString(worst.name));
    }
    verdict.grade = missOf(worst) > 5 ? Verdict::Grade::Bad
                                      : (verdict.advice.isEmpty() ? Verdict::Grade::Good : Verdict::Grade::Doubtful);
    return fit;
}

} // namespace penumbra::hdr
