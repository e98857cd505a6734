#include "capture/simulated/site_irradiance.h"

#include "capture/simulated/outdoors/even_sky.h"

#include <QHashFunctions>

namespace penumbra {
namespace {

constexpr int pointsPerLamp = 96;
constexpr std::size_t scoutsPerLamp = 10;
constexpr int roughPaths = 96;

/// Each point is the farthest from those before it, so that the first few outline the lamp.
std::vector<LampPoint> pointsOn(const Lamps& lamp) {
    std::vector<LampPoint> points;
    points.reserve(pointsPerLamp);
    for (int index = 0; index < pointsPerLamp; ++index) {
        const float golden = std::fmod(0.5F + index * std::numbers::phi_v<float>, 1.0F);
        points.push_back(lamp.pointAt({(index + 0.5F) / pointsPerLamp, golden}));
    }
    for (auto next = points.begin() + 1; next != points.end(); ++next) {
        const auto clearance = [&](const LampPoint& point) {
            float least = RayCaster::unbounded;
            for (auto taken = points.begin(); taken != next; ++taken) {
                least = std::min(least, (taken->position - point.position).squaredNorm());
            }
            return least;
        };
        std::iter_swap(next, std::ranges::max_element(next, points.end(), {}, clearance));
    }
    for (LampPoint& point : points) {
        point.position = liftedOff(point.position, point.normal);
    }
    return points;
}

} // namespace

SiteIrradiance::SiteIrradiance(const Model& site, const Vec3& eye, const Effort& effort, const Daylight& sunAndSky)
    : tracer_(site, sunAndSky), eye_(eye), effort_(effort), daylight_(sunAndSky),
      rough_(site, [this](const Vec3& position, const Vec3& normal) { return traceRough(position, normal); }),
      bounced_(site, [this](const Vec3& position, const Vec3& normal) { return gather(position, normal); }) {
    for (int index = 0; index < effort.raysPerNode; ++index) {
        // Halving the angle from the pole turns an even spread over the sphere into a cosine-weighted one.
        gatherDirections_.push_back((spiralDirection(index, effort.raysPerNode) + Vec3::UnitZ()).normalized());
    }
    for (int mesh = 0; mesh < std::ssize(site.meshes); ++mesh) {
        if (site.meshes[mesh].material.emission.maxCoeff() <= 0) {
            continue;
        }
        if (const Lamps lamp(site, mesh); !lamp.empty()) {
            lamps_.push_back(pointsOn(lamp));
        }
    }
}

std::optional<Surface> SiteIrradiance::surfaceAlong(const Vec3& direction) const {
    return findSurface(tracer_.model(), tracer_.caster(), eye_, direction);
}

Rgb SiteIrradiance::irradiance(const Surface& surface, const Vec3& sunDirection) const {
    Rgb sum = bounced_.interpolated(surface, latticeStep(surface)) + fromSun(surface, sunDirection);
    for (const std::vector<LampPoint>& lamp : lamps_) {
        sum += direct(surface, lamp);
    }
    return sum;
}

Rgb SiteIrradiance::direct(const Surface& surface, const std::vector<LampPoint>& lamp) const {
    const Vec3 origin = liftedOff(surface.position, surface.faceNormal);
    Rgb sum = Rgb::Zero();
    std::size_t seen = 0;
    std::size_t hidden = 0;
    for (const LampPoint& point : lamp) {
        const Vec3 toLamp = point.position - origin;
        const float facing = toLamp.dot(surface.normal);
        const float lampFacing = -toLamp.dot(point.normal);
        if (facing <= 0 || lampFacing <= 0) {
            continue;
        }
        // If the whole outline is seen or hidden, the rest is taken to be so too.
        if (seen == 0 && hidden == scoutsPerLamp) {
            break;
        }
        if (hidden > 0 || seen < scoutsPerLamp) {
            if (tracer_.caster().blocked(origin, toLamp, 1)) {
                ++hidden;
                continue;
            }
            ++seen;
        }
        // Each point stands for a small disc, whose light stays finite close by.
        const float area = 1 / (point.densityPerArea * pointsPerLamp);
        const float squared = toLamp.squaredNorm();
        sum += point.radiance * (area * facing * lampFacing / (squared * (squared + area / pi)));
    }
    return sum;
}

Rgb SiteIrradiance::fromSun(const Surface& surface, const Vec3& sunDirection) const {
    const float cosine = surface.normal.dot(sunDirection);
    if (cosine <= 0 || daylight_.sun.maxCoeff() <= 0) {
        return Rgb::Zero();
    }
    constexpr int points = 16;
    constexpr int scouts = 4;
    static const auto disc = [] {
        std::array<Vec3, points> rimFirst;
        for (int index = 0; index < points; ++index) {
            const float radius = sunRadiusRad * std::sqrt(1 - (index + 0.5F) / points);
            const float angle = index * 2 * pi / (std::numbers::phi_v<float> * std::numbers::phi_v<float>);
            rimFirst[index] = Vec3(radius * std::cos(angle), radius * std::sin(angle), 1);
        }
        return rimFirst;
    }();
    const Vec3 origin = liftedOff(surface.position, surface.faceNormal);
    const Mat3 worldFromDisc = frameAround(sunDirection);
    int tried = 0;
    int seen = 0;
    // If the whole rim is seen or hidden, the rest is taken to be so too.
    for (; tried < points && (tried != scouts || seen % scouts != 0); ++tried) {
        seen += tracer_.caster().blocked(origin, worldFromDisc * disc[tried]) ? 0 : 1;
    }
    return daylight_.sun * (cosine * seen / tried);
}

/// The step doubles with the distance, from 4 m on; nearer than that the light is no less smooth.
float SiteIrradiance::latticeStep(const Surface& surface) const {
    return std::ldexp(effort_.latticeStepRad, std::ilogb(std::max((surface.position - eye_).norm(), 4.0F)));
}

/// Each node has a seed of its own, so that their errors cancel when many are gathered.
SurfaceLattice::Node SiteIrradiance::traceRough(const Vec3& position, const Vec3& normal) const {
    const auto seed = static_cast<unsigned>(qHashBits(position.data(), sizeof(position)));
    return {tracer_.irradiance(position, normal, roughPaths, seed)};
}

/// Every node uses the same directions, which makes neighbours err alike and leaves no blotches.
SurfaceLattice::Node SiteIrradiance::gather(const Vec3& position, const Vec3& normal) const {
    const Mat3 worldFromLocal = frameAround(normal);
    Rgb sum = Rgb::Zero();
    int backs = 0;
    for (const Vec3& direction : gatherDirections_) {
        const Vec3 inWorld = worldFromLocal * direction;
        if (const auto seen = findSurface(tracer_.model(), tracer_.caster(), position, inWorld)) {
            sum += seen->albedo.cwiseProduct(rough_.nearby(*seen, 2 * latticeStep(*seen)));
            backs += seen->front ? 0 : 1;
        } else {
            sum += daylight_.sky * (pi * evenSky(inWorld));
        }
    }
    // Under a floor, half of the rays meet its back and the rest escape.
    return {sum / effort_.raysPerNode, 3 * backs > effort_.raysPerNode};
}

} // namespace penumbra
