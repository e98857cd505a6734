#include "render/showcase/radiosity/solution.h"

#include "core/parallel.h"
#include "render/showcase/exhibit/showcase_text.h"

namespace penumbra::showcase {
namespace {

/// With more, a closed room would never settle.
constexpr float whitest = 0.98F;

Vec4 padded(const Rgb& colour) {
    return {colour.x(), colour.y(), colour.z(), 0};
}

/// The share of a lamp's light that nothing blocks.
float unblockedShare(const Lamp& lamp, const Spot& spot, const RayCaster& rays) {
    constexpr float reach = 0.999F; // a lamp may lie on a ceiling
    if (!lamp.area) {
        return rays.blocked(spot.position, lamp.centre - spot.position, reach) ? 0 : 1;
    }
    float open = 0;
    float all = 0;
    const auto aim = [&](const Vec2& place) {
        const Vec3 toLamp = lamp.pointAt(place) - spot.position;
        const float squared = std::max(toLamp.squaredNorm(), 1e-8F);
        if (const float weight = toLamp.dot(spot.normal) / (squared * squared); weight > 0) {
            all += weight;
            open += rays.blocked(spot.position, toLamp, reach) ? 0 : weight;
        }
    };
    // A grid that takes in the lamp's rim finds the half-shadows, and only those get many rays.
    constexpr int side = 5;
    for (int i = 0; i < side * side; ++i) {
        aim(Eigen::Vector2i(i % side, i / side).cast<float>() * (0.998F / (side - 1)) + Vec2::Constant(0.001F));
    }
    if (open > 0 && open < all) {
        open = all = 0;
        constexpr int count = 144; // Fibonacci numbers, which spread the points evenly
        constexpr int stride = 89;
        for (int i = 0; i < count; ++i) {
            aim(Vec2(i + 0.5F, i * stride % count + 0.5F) / count);
        }
    }
    return all > 0 ? open / all : 0;
}

} // namespace

Solution::Solution(Shared<Surfaces> surfaces, Arrangement arrangement, const Progress& progress)
    : surfaces_(std::move(surfaces)), arrangement_(std::move(arrangement)),
      world_(surfaces_->bodies, arrangement_.stances, surfaces_->realBodies),
      transports_(traceTransports(surfaces_->coarse, world_, progress)),
      burial_(surfaces_->fine, world_, world_.shownRays(), progress) {
    describeElements(progress);
    joinPatches();
    patchAlbedos_ = patchMeans([&](int i) { return elements_[i].albedo; });
    for (const Lamp& lamp : arrangement_.lamps) {
        progress.report(Text::tr("Letting the light bounce"), 0.6 + 0.4 * direct_.size() / arrangement_.lamps.size());
        const Field lit = lightElements(lamp, progress);
        std::ranges::transform(lit, std::back_inserter(direct_.emplace_back()),
                               [](const Vec4& each) { return each.x(); });
        bounced_.push_back(
            bounce(patchMeans([&](int i) -> Vec4 { return lit[i].x() * elements_[i].albedo; }), progress));
    }
    const auto emitted = [&](int i) {
        const SurfacePoint& point = surfaces_->fine.points()[i];
        return padded(world_.isReal(point) ? Rgb::Zero() : Rgb(pi * world_.emissionAt(point)));
    };
    glow_ = bounce(patchMeans(emitted), progress);
}

void Solution::describeElements(const Progress& progress) {
    elements_.resize(surfaces_->fine.points().size());
    const auto describe = [&](int i) {
        const SurfacePoint& point = surfaces_->fine.points()[i];
        const Spot spot = world_.spotAt(point);
        Rgb albedo = world_.colourAt(point);
        if (surfaces_->captured && world_.isReal(point)) {
            albedo = surfaces_->captured->at(spot.position, spot.normal).over(albedo);
        }
        elements_[i] = {spot, padded(albedo.cwiseMax(0).cwiseMin(whitest))};
    };
    parallelFor(surfaces_->fine.size(), describe, progress);
}

void Solution::joinPatches() {
    const Lattice& fine = surfaces_->fine;
    const Lattice& coarse = surfaces_->coarse;
    members_.resize(coarse.points().size());
    for (int i = 0; i < fine.size(); ++i) {
        if (const int patch = coarse.nearest(fine.points()[i]); patch >= 0) {
            members_[patch].push_back(i);
        }
    }
    for (int patch = 0; patch < coarse.size(); ++patch) {
        if (members_[patch].empty()) {
            members_[patch].push_back(std::max(fine.nearest(coarse.points()[patch]), 0));
        }
    }
}

Field Solution::lightElements(const Lamp& lamp, const Progress& progress) const {
    Field lit(elements_.size(), Vec4::Zero());
    const auto light = [&](int i) {
        const Spot& spot = elements_[i].spot;
        if (const float open = burial_.holds(i) ? 0 : lamp.irradiance(spot.position, spot.normal); open > 0) {
            lit[i].x() = open * unblockedShare(lamp, spot, world_.shownRays());
        }
    };
    parallelFor(surfaces_->fine.size(), light, progress);
    burial_.mend(lit);
    return lit;
}

/// Rays meet only what lies open, so that alone counts.
Field Solution::patchMeans(const std::function<Vec4(int)>& valueOf) const {
    Field means(members_.size());
    for (std::size_t patch = 0; patch < members_.size(); ++patch) {
        Vec4 sum = Vec4::Zero();
        float total = 0;
        for (const int element : members_[patch]) {
            const float weight = burial_.holds(element) ? 1e-3F : 1;
            sum += weight * valueOf(element);
            total += weight;
        }
        means[patch] = sum / total;
    }
    return means;
}

Field Solution::bounce(const Field& first, const Progress& progress) const {
    Field irradiance(first.size(), Vec4::Zero());
    transports_.augmented.settle(
        irradiance,
        [&](int patch, const Vec4& gathered) -> Vec4 {
            return first[patch] + patchAlbedos_[patch].cwiseProduct(gathered);
        },
        progress);
    return irradiance;
}

Field Solution::direct(const std::vector<Rgb>& colours) const {
    Field sum(elements_.size(), Vec4::Zero());
    for (std::size_t lamp = 0; lamp < direct_.size(); ++lamp) {
        const Vec4 colour = padded(colours[lamp]);
        for (std::size_t i = 0; i < sum.size(); ++i) {
            sum[i] += direct_[lamp][i] * colour;
        }
    }
    return sum;
}

Field Solution::bounced(const std::vector<Rgb>& colours) const {
    Field sum = glow_;
    for (std::size_t lamp = 0; lamp < bounced_.size(); ++lamp) {
        const Vec4 colour = padded(colours[lamp]);
        for (std::size_t i = 0; i < sum.size(); ++i) {
            sum[i] += bounced_[lamp][i].cwiseProduct(colour);
        }
    }
    return sum;
}

} // namespace penumbra::showcase
