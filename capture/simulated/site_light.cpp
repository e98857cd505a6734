#include "capture/simulated/site_light.h"

#include <QHashFunctions>

namespace penumbra {
namespace {

constexpr int pointsPerLamp = 96;
constexpr std::size_t scoutsPerLamp = 10;
constexpr int mostSteps = 4096;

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

/// A triangle's corners, starting with the one opposite its longest side, so that the lattice's cells are not skewed.
struct Patch {
    std::array<const Vertex*, 3> corners{};
    Vec2 place; ///< of a hit, along the two sides from the first corner

    Patch(const Mesh& mesh, const RayHit& hit) {
        const auto corner = [&](int k) { return &mesh.vertices[mesh.indices[3 * hit.triangle + k % 3]]; };
        const auto oppositeSide = [&](int k) {
            return (corner(k + 1)->position - corner(k + 2)->position).squaredNorm();
        };
        const int first = std::ranges::max({0, 1, 2}, {}, oppositeSide);
        const Vec3 weights(1 - hit.barycentric.sum(), hit.barycentric.x(), hit.barycentric.y());
        corners = {corner(first), corner(first + 1), corner(first + 2)};
        place = {weights[(first + 1) % 3], weights[(first + 2) % 3]};
    }

    [[nodiscard]] Vec3 at(const Vec2& where, Vec3 Vertex::* attribute) const {
        return (1 - where.sum()) * (corners[0]->*attribute) + where.x() * (corners[1]->*attribute) +
               where.y() * (corners[2]->*attribute);
    }

    [[nodiscard]] Vec2 sides() const {
        return {(corners[1]->position - corners[0]->position).norm(),
                (corners[2]->position - corners[0]->position).norm()};
    }
};

} // namespace

std::size_t SiteLight::NodeHash::operator()(const NodeKey& key) const {
    return qHashRange(key.begin(), key.end());
}

SiteLight::SiteLight(const Model& site, const Vec3& eye, const Effort& effort)
    : tracer_(site), eye_(eye), effort_(effort) {
    for (int mesh = 0; mesh < std::ssize(site.meshes); ++mesh) {
        if (site.meshes[mesh].material.emission.maxCoeff() <= 0) {
            continue;
        }
        if (const Lamps lamp(site, mesh); !lamp.empty()) {
            lamps_.push_back(pointsOn(lamp));
        }
    }
}

std::optional<Surface> SiteLight::surfaceAlong(const Vec3& direction) const {
    return findSurface(tracer_.model(), tracer_.caster(), eye_, direction);
}

Rgb SiteLight::irradiance(const Surface& surface) const {
    Rgb sum = bounced(surface);
    for (const std::vector<LampPoint>& lamp : lamps_) {
        sum += direct(surface, lamp);
    }
    return sum;
}

Rgb SiteLight::direct(const Surface& surface, const std::vector<LampPoint>& lamp) const {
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

Rgb SiteLight::bounced(const Surface& surface) const {
    const Patch patch(tracer_.model().meshes[surface.hit.mesh], surface.hit);
    // The step doubles with the distance, from 4 m on; nearer than that the light is no less smooth.
    const float step = effort_.latticeStepRad * std::exp2(std::floor(std::log2(std::max(surface.hit.distance, 4.0F))));
    const Eigen::Array2f steps = (patch.sides().array() / step).ceil().max(1).min(mostSteps);
    const Eigen::Array2f inSteps = patch.place.array().max(0) * steps;
    const Eigen::Array2f cell = inSteps.floor().min(steps - 1);
    const Eigen::Array2f share = (inSteps - cell).min(1);
    Rgb sum = Rgb::Zero();
    float weights = 0;
    for (const Eigen::Array2f& corner : std::array<Eigen::Array2f, 4>{{{0, 0}, {1, 0}, {0, 1}, {1, 1}}}) {
        Vec2 where = (cell + corner) / steps;
        where /= std::max(where.sum(), 1.0F);
        // On the very edge a node would lie in the wall that it meets, and see both sides of it.
        where += (Vec2::Constant(1 / 3.0F) - where) * std::min(0.01F / patch.sides().minCoeff(), 0.05F);
        Vec3 normal = patch.at(where, &Vertex::normal).normalized();
        normal *= normal.dot(surface.faceNormal) < 0 ? -1 : 1;
        const PathTracer::Bounced node = atNode(patch.at(where, &Vertex::position), normal);
        // A node under a pillar's foot is dark, and would smear that darkness over the floor around.
        const float weight = (1 - (corner - share).abs()).prod() * (node.buriedShare > 0.6F ? 1e-4F : 1);
        sum += weight * node.irradiance;
        weights += weight;
    }
    return sum / weights;
}

PathTracer::Bounced SiteLight::atNode(const Vec3& position, const Vec3& normal) const {
    constexpr float positionUnit = 1.0F / 1024;
    constexpr float normalUnit = 1.0F / 64;
    NodeKey key{};
    Eigen::Map<Eigen::Array3i> place(key.data());
    Eigen::Map<Eigen::Array3i> facing(key.data() + 3);
    place = (position.array() / positionUnit).rint().min(2e9F).max(-2e9F).cast<int>();
    facing = (normal.array() / normalUnit).rint().cast<int>();
    {
        const std::scoped_lock lock(nodesMutex_);
        if (const auto known = nodes_.find(key); known != nodes_.end()) {
            return known->second;
        }
    }
    // Traced from the rounded values, so that it does not matter who asks first. Every node has the same seed, which
    // makes neighbours err alike and leaves no blotches.
    const Vec3 roundedNormal = facing.cast<float>().matrix().normalized();
    const Vec3 roundedPosition = (place.cast<float>().matrix() + roundedNormal) * positionUnit;
    const PathTracer::Bounced node = tracer_.bounced(roundedPosition, roundedNormal, effort_.pathsPerNode);
    const std::scoped_lock lock(nodesMutex_);
    return nodes_.emplace(key, node).first->second;
}

} // namespace penumbra
