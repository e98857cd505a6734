#include "render/lighting/site_volume.h"

#include "core/parallel.h"
#include "render/lighting/ambient_map.h"
#include "render/lighting/probe_lights.h"
#include "render/lighting/unseen_surfaces.h"

namespace penumbra {
namespace {

float shareSeen(const Site& site, const Light& light, const Vec3& from) {
    const RayCaster& rays = site.casters().rays;
    const int count = static_cast<int>(light.samples.size());
    int seen = 0;
    int tried = 0;
    // Every third sample first: where those agree, the rest nearly always do.
    for (int phase = 0; phase < 3 && (tried == 0 || (seen > 0 && seen < tried)); ++phase) {
        for (int i = (phase + 1) % 3; i < count; i += 3, ++tried) {
            const Vec4& sample = light.samples[i];
            const bool blocked =
                sample.w() > 0 ? rays.blocked(from, sample.head<3>() - from, 1) : rays.blocked(from, sample.head<3>());
            seen += blocked ? 0 : 1;
        }
    }
    return tried > 0 ? static_cast<float>(seen) / tried : 1;
}

template <class Value, class Measure>
std::vector<Value> measureNodes(const SiteGrid& nodes, const Measure& measure, const Progress& progress) {
    std::vector<Value> values(nodes.source.size());
    const auto measureOne = [&](int node) {
        if (nodes.source[node] == node) {
            values[node] = measure(node);
        }
    };
    parallelFor(nodes.grid.count(), measureOne, progress);
    for (std::size_t node = 0; node < values.size(); ++node) {
        values[node] = values[nodes.source[node]];
    }
    return values;
}

} // namespace

SiteGrid makeSiteGrid(const Site& site, const Vec3& probePosition, const Stage& stage, const Progress& progress) {
    // The small shift keeps nodes off the surfaces, which people put at round numbers.
    const WarpedGrid grid{stage.centre + Vec3::Constant(0.0037F * stage.radius), Vec3::Constant(1.3F * stage.radius),
                          24};
    const bool onGround = !site.bounds.isEmpty() && probePosition.z() > site.bounds.min().z();
    const auto joined = [&](const Vec3& from, const Vec3& to) {
        const bool underground = onGround && to.z() < site.bounds.min().z();
        return !underground && !site.casters().rays.blocked(from, to - from, 1);
    };
    // A node is in the open if the probe sees it, or a short path leads there from one that it sees. This asks
    // nothing of the way the site's triangles face, which scans and hand-made models get wrong.
    std::vector<char> open(grid.count());
    parallelFor(
        grid.count(), [&](int node) { open[node] = joined(probePosition, grid.position(node)) ? 1 : 0; }, progress);
    for (int step = 0; step < grid.side / 2; ++step) {
        const std::vector<char> before = open;
        const auto reach = [&](int node) {
            if (before[node] == 0 && std::ranges::any_of(grid.neighbours(node), [&](int neighbour) {
                    return before[neighbour] != 0 && joined(grid.position(neighbour), grid.position(node));
                })) {
                open[node] = 1;
            }
        };
        parallelFor(grid.count(), reach, progress);
        if (open == before) {
            break;
        }
    }
    return {grid, grid.nearestValid(open)};
}

SurfacePlace SiteGrid::placeOf(const Vec3& point, const Vec3& normal, int mesh) const {
    int axis = 0;
    normal.cwiseAbs().maxCoeff(&axis);
    return {grid.nodeAt(point, 0.5F * normal), 2 * axis + (normal[axis] < 0 ? 1 : 0), mesh};
}

std::vector<RadianceFit> gatherAmbient(const SiteGrid& nodes, const Site& site, const PlacedProbe& probe,
                                       const LightSet& lights, const LightVisibility& visibility,
                                       const Progress& progress) {
    const AmbientMap map(probe, lights);
    std::vector<Eigen::Matrix<float, 1, 9>> terms;
    for (const Vec3& direction : map.directions()) {
        terms.emplace_back(fitTerms(direction) * 4 * pi / map.directions().size());
    }
    // What the probe shows comes first. The surfaces that it does not show are lit by that, and added after.
    std::vector<std::vector<std::pair<int, SurfacePlace>>> unseen(nodes.source.size());
    const auto gatherSeen = [&](int node) {
        const Vec3 at = nodes.grid.position(node);
        RadianceFit fit = RadianceFit::Zero();
        std::vector<std::optional<RayHit>> hits = site.rays.castFan(at, map.directions());
        for (int i = 0; i < std::ssize(terms); ++i) {
            const Vec3& direction = map.directions()[i];
            std::optional<RayHit>& hit = hits[i];
            // A part that casts no shadow still sends the light that the probe shows on it. Elsewhere it is not there.
            if (hit && hit->mesh >= std::ssize(site.casters().model.meshes) &&
                !map.surface(at + hit->distance * direction, hit->normalAgainst(direction))) {
                hit = site.casters().rays.cast(at, direction);
            }
            if (!hit) {
                addToFit(fit, map.sky(i), terms[i]);
                continue;
            }
            const Vec3 point = at + hit->distance * direction;
            const Vec3 normal = hit->normalAgainst(direction);
            if (const std::optional<Rgb> radiance = map.surface(point, normal)) {
                addToFit(fit, *radiance, terms[i]);
            } else {
                unseen[node].emplace_back(i, nodes.placeOf(point, normal, hit->mesh));
            }
        }
        for (const Light* spot : map.spots()) {
            const Incidence incidence = incidenceAt(*spot, probe.position, at);
            addToFit(fit, spot->power * (spot->gain * incidence.scale * shareSeen(site, *spot, at)),
                     fitTerms(incidence.direction));
        }
        return fit;
    };
    const std::vector<RadianceFit> seen = measureNodes<RadianceFit>(nodes, gatherSeen, progress);
    std::vector<RadianceFit> all = seen;
    for (int bounce = 0; bounce < 2; ++bounce) {
        const UnseenSurfaces surfaces(nodes, probe, lights, visibility, all);
        const auto addUnseen = [&](int node) {
            RadianceFit fit = seen[node];
            for (const auto& [ray, place] : unseen[node]) {
                addToFit(fit, surfaces.radiance(place), terms[ray]);
            }
            return fit;
        };
        all = measureNodes<RadianceFit>(nodes, addUnseen, progress);
    }
    return all;
}

LightVisibility gatherVisibility(const SiteGrid& nodes, const Site& site, const LightSet& lights,
                                 const Progress& progress) {
    LightVisibility visibility;
    for (const Light& light : lights.lights) {
        if (light.shadow != Light::Shadow::Field) {
            const auto measure = [&](int node) {
                return std::lround(255 * shareSeen(site, light, nodes.grid.position(node)));
            };
            visibility.push_back(measureNodes<std::uint8_t>(nodes, measure, progress));
        }
    }
    return visibility;
}

} // namespace penumbra
