#include "render/showcase/radiosity/transport.h"

#include "core/parallel.h"
#include "render/showcase/exhibit/showcase_text.h"

namespace penumbra::showcase {
namespace {

constexpr int rayBudget = 6000000;

/// About +Z, as dense as their cosines, so that all count the same.
std::vector<Vec3> cosineDirections(int count) {
    std::vector<Vec3> directions(count);
    for (int i = 0; i < count; ++i) {
        const Vec3 even = spiralDirection(i, count, 0);
        directions[i] << std::sqrt(1 - even.z()) * even.head<2>().normalized(), std::sqrt(even.z());
    }
    return directions;
}

void traceRows(int patch, const Lattice& patches, const World& world, const std::vector<Vec3>& directions,
               Transports& transports) {
    const SurfacePoint& point = patches.points()[patch];
    const bool augmented = !transports.augmented.burial.holds(patch);
    const bool physical = world.isReal(point) && !transports.physical.burial.holds(patch);
    if (!augmented && !physical) {
        return;
    }
    const Spot spot = world.spotAt(point);
    const Mat3 frame = frameAround(spot.normal);
    std::vector<std::uint32_t> metOfAll;
    std::vector<std::uint32_t> metOfReal;
    const auto note = [&](std::vector<std::uint32_t>& met, const std::optional<RayHit>& hit, const Vec3& direction) {
        if (const int index = hit ? patches.nearest(world.pointOf(*hit, direction)) : -1; index >= 0) {
            met.push_back(index);
        }
    };
    int rays = 0;
    for (const Vec3& local : directions) {
        const Vec3 direction = frame * local;
        if (direction.dot(spot.facing) <= 0) {
            continue;
        }
        ++rays;
        std::optional<RayHit> hit = world.shownRays().cast(spot.position, direction);
        if (augmented) {
            note(metOfAll, hit, direction);
        }
        if (physical) {
            if (hit && !world.isReal({.mesh = hit->mesh})) {
                hit = world.realRays().cast(spot.position, direction);
            }
            note(metOfReal, hit, direction);
        }
    }
    const float weight = 1.0F / std::max(rays, 1);
    transports.augmented.rows[patch] = {metOfAll, weight};
    transports.physical.rows[patch] = {metOfReal, weight};
}

} // namespace

Burial::Burial(const Lattice& lattice, const World& world, const RayCaster& rays, const Progress& progress)
    : buried_(lattice.points().size()) {
    const auto probe = [&](int i) {
        const Spot spot = world.spotAt(lattice.points()[i]);
        const auto hit = rays.cast(spot.position, spot.facing);
        buried_[i] = hit && lattice.nearest(world.pointOf(*hit, spot.facing)) < 0 ? 1 : 0;
    };
    parallelFor(lattice.size(), probe, progress);
    rims_ = lattice.rims(buried_);
}

void Burial::mend(Field& field) const {
    for (auto rim = rims_.begin(); rim != rims_.end();) {
        const int point = rim->first;
        Vec4 sum = Vec4::Zero();
        float count = 0;
        for (; rim != rims_.end() && rim->first == point; ++rim) {
            sum += field[rim->second];
            ++count;
        }
        field[point] = sum / count;
    }
}

Field Transport::gather(const Field& radiosity, const Progress& progress) const {
    Field irradiance(rows.size());
    const auto sumRow = [&](int patch) {
        Vec4 sum = Vec4::Zero();
        for (const std::uint32_t met : rows[patch].met) {
            sum += radiosity[met];
        }
        irradiance[patch] = rows[patch].weight * sum;
    };
    parallelFor(static_cast<int>(rows.size()), sumRow, progress);
    burial.mend(irradiance);
    return irradiance;
}

void Transport::settle(Field& irradiance, const std::function<Vec4(int, const Vec4&)>& radiosityOf,
                       const Progress& progress) const {
    constexpr int mostBounces = 200;
    constexpr float tolerance = 5e-4F;
    Field radiosity(rows.size());
    for (int bounce = 0; bounce < mostBounces; ++bounce) {
        parallelFor(
            static_cast<int>(rows.size()), [&](int i) { radiosity[i] = radiosityOf(i, irradiance[i]); }, progress);
        const Field before = std::exchange(irradiance, gather(radiosity, progress));
        Vec4 change = Vec4::Zero();
        Vec4 total = Vec4::Zero();
        for (std::size_t i = 0; i < before.size(); ++i) {
            change += (irradiance[i] - before[i]).cwiseAbs();
            total += irradiance[i];
        }
        if ((change.array() <= tolerance * total.array()).all()) {
            return;
        }
    }
}

Transports traceTransports(const Lattice& patches, const World& world, const Progress& progress) {
    const std::vector<Transport::Row> rows(patches.points().size());
    Transports transports{{rows, Burial(patches, world, world.shownRays(), progress)},
                          {rows, Burial(patches, world, world.realRays(), progress)}};
    // Every patch looks the same ways, so that its error is much like its neighbour's and leaves no blotches.
    const std::vector<Vec3> directions = cosineDirections(std::clamp(rayBudget / std::max(patches.size(), 1), 96, 640));
    constexpr int rounds = 16;
    for (int round = 0; round < rounds; ++round) {
        progress.report(Text::tr("Finding which surfaces see each other"), 0.1 + 0.5 * round / rounds);
        const int first = patches.size() * round / rounds;
        parallelFor(
            patches.size() * (round + 1) / rounds - first,
            [&](int i) { traceRows(first + i, patches, world, directions, transports); }, progress);
    }
    return transports;
}

} // namespace penumbra::showcase
