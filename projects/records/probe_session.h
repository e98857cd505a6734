#pragma once

#include "core/error.h"
#include "core/lens.h"

#include <string>

namespace penumbra {

/// One photograph of a bracket, with its nominal settings. A setting that is not known is 0.
struct BracketShot {
    Path file;
    double seconds = 0;
    double fNumber = 0;
    double iso = 0;
    bool used = true;
    bool operator==(const BracketShot&) const = default;
};

/// The rim of a fish-eye's picture or of a mirror ball.
struct ImageCircle {
    Vec2d centre = Vec2d::Zero();
    double radius = 0;

    /// The same circle in a picture whose pixels are so many times as wide.
    [[nodiscard]] ImageCircle shrunk(double factor) const {
        return {(centre.array() + 0.5) / factor - 0.5, radius / factor};
    }
    bool operator==(const ImageCircle&) const = default;
};

/// The exposures of one direction, or one finished OpenEXR or Radiance picture.
struct Bracket {
    std::vector<BracketShot> shots;
    std::vector<BracketShot> filteredShots; ///< the same view through a dark filter, for lamps that clip
    double filterStops = 0;                 ///< 0 to measure it
    std::vector<ImageCircle> circles;       ///< as the user set them, one for each lens; a radius of 0 to find it
    bool operator==(const Bracket&) const = default;
};

enum class ProbeSource { Fisheye, DualFisheye, MirrorBall, CubeMap, LatLong, Sweep };
enum class FisheyeProjection { Equisolid, Equidistant, Stereographic, Calibrated };

/// A round patch of the probe that is filled in from its surroundings.
struct ProbePatch {
    Vec3d inProbe = -Vec3d::UnitZ();
    double radiusDeg = 20;
    bool operator==(const ProbePatch&) const = default;
};

/// A matte grey card that lies face up in the light of the clipped lamps, and is seen in the probe.
struct ProbeGreyCard {
    Vec3d inProbe = -Vec3d::UnitZ();
    double reflectance = 0.18;
    bool operator==(const ProbeGreyCard&) const = default;
};

/// A known point of the site, and the direction in which the probe shows it.
struct ProbeSighting {
    std::string name;
    Vec3d inWorld = Vec3d::Zero();
    Vec3d inProbe = Vec3d::UnitX();
    bool operator==(const ProbeSighting&) const = default;
};

/// Where a probe stood and how it was turned. Its own frame has the first view's axis as +X and that view's up as +Z.
struct ProbePlacement {
    Vec3d position{0, 0, 1};
    double headingDeg = 90; ///< of the probe's +X, clockwise from north
    double pitchDeg = 0;    ///< of that axis, upward
    double rollDeg = 0;     ///< about it, clockwise as seen from behind

    [[nodiscard]] Eigen::Matrix3d worldFromProbe() const;
    void setWorldFromProbe(const Eigen::Matrix3d& rotation);
    bool operator==(const ProbePlacement&) const = default;
};

/// All that a light probe is made from. A save does not copy the photographs, which dwarf the rest.
struct ProbeSession {
    ProbeSource source = ProbeSource::Fisheye;
    std::vector<Bracket> brackets;

    bool align = true;
    bool removeGhosts = true;
    std::vector<Vec3d> response; ///< the light at evenly spaced levels from black to white; empty to recover it

    FisheyeProjection projection = FisheyeProjection::Equisolid;
    Lens lens;                       ///< if the projection is calibrated
    double fieldDeg = 0;             ///< across the image circle; 0 to estimate it
    std::optional<Vec2d> vignetting; ///< a and b of 1 + a r^2 + b r^4, with r = 1 at the rim; nothing to estimate it
    int width = 2048;

    std::vector<ProbePatch> patches;
    std::optional<ProbeGreyCard> greyCard;

    std::vector<ProbeSighting> sightings;
    ProbePlacement placement;
    bool turned = false;       ///< whether the placement has been found or set
    std::optional<Vec3d> gain; ///< to the video's units, once found or set

    std::string solvedAt;
    int grade = 0; ///< a Verdict::Grade

    bool operator==(const ProbeSession&) const = default;
};

} // namespace penumbra
