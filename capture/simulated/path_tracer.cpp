#include "capture/simulated/path_tracer.h"

#include "capture/simulated/outdoors/even_sky.h"
#include "core/parallel.h"

namespace penumbra {
namespace {

Vec3 cosineDirection(const Vec3& normal, const Vec2& square) {
    const float radius = std::sqrt(square.x());
    const float angle = 2 * pi * square.y();
    return frameAround(normal) * Vec3(radius * std::cos(angle), radius * std::sin(angle), std::sqrt(1 - square.x()));
}

std::uint32_t scrambled(std::uint32_t bits) {
    for (int round = 0; round < 3; ++round) {
        bits = (bits ^ (bits >> 15U)) * 0x9E3779B1U + 1;
    }
    return bits ^ (bits >> 16U);
}

} // namespace

/// The numbers of one path among `count`. The first pairs are lattices shifted by the seed, which converge faster
/// than chance; the rest are hashed.
class PathTracer::Sequence {
public:
    Sequence(int path, int count, unsigned seed) : path_(path), count_(count), seed_(scrambled(seed)) {}

    float number() {
        // The golden ratio, the plastic number's two powers, and the roots of 2, 3 and 7.
        constexpr std::array<std::uint32_t, 7> steps{0,          0x9E3779B9, 0xC13FA9A9, 0x91E10DA6,
                                                     0x6A09E667, 0xBB67AE85, 0xA54FF53A};
        const std::uint32_t shift = scrambled(seed_ + drawn_);
        const std::uint32_t step = drawn_ == 0 ? ~0U / count_ : (drawn_ < steps.size() ? steps[drawn_] : 0);
        ++drawn_;
        const std::uint32_t bits = step != 0 ? shift + path_ * step : scrambled(shift + path_);
        return static_cast<float>(bits >> 8U) / (1U << 24U);
    }

    Vec2 square() {
        const float first = number();
        return {first, number()};
    }

private:
    std::uint32_t path_;
    std::uint32_t count_;
    std::uint32_t seed_;
    std::uint32_t drawn_ = 0;
};

PathTracer::PathTracer(const Model& model, const RgbImage* sky, int bounces)
    : model_(model), caster_(model), lamps_(model), bounces_(bounces) {
    if (sky != nullptr) {
        sky_.emplace(*sky);
    }
}

PathTracer::PathTracer(const Model& model, const Daylight& sunAndSky, int bounces)
    : model_(model), caster_(model), lamps_(model), daylight_(sunAndSky), bounces_(bounces) {
    if (sunAndSky.sky.maxCoeff() > 0) {
        ownSky_ = evenSkyMap(sunAndSky.sky);
        sky_.emplace(ownSky_);
    }
}

// An emitter is found both by aiming at it and by chance. Each find is divided by the sum of the two densities,
// which is Veach's balance heuristic.
Rgb PathTracer::fromEmitters(const Vec3& origin, const Vec3& normal, Sequence& numbers) const {
    Rgb sum = Rgb::Zero();
    const Vec2 square = numbers.square();
    if (!lamps_.empty()) {
        const LampPoint lamp = lamps_.pointAt(square);
        const Vec3 toLamp = liftedOff(lamp.position, lamp.normal) - origin;
        const float cosine = toLamp.normalized().dot(normal);
        const float lampCosine = -toLamp.normalized().dot(lamp.normal);
        if (cosine > 0 && lampCosine > 0 && !caster_.blocked(origin, toLamp, 1)) {
            sum += lamp.radiance * cosine / (lamp.densityPerArea * toLamp.squaredNorm() / lampCosine + cosine / pi);
        }
    }
    if (const float cosine = daylight_.sunDirection.dot(normal);
        cosine > 0 && daylight_.sun.maxCoeff() > 0 && !caster_.blocked(origin, daylight_.sunDirection)) {
        sum += daylight_.sun * cosine;
    }
    if (sky_) {
        const Vec3 direction = sky_->directionAt(square);
        if (const float cosine = direction.dot(normal); cosine > 0 && !caster_.blocked(origin, direction)) {
            const Rgb radiance = sky_->radiance(direction);
            sum += radiance * cosine / (sky_->densityPerSolidAngle(radiance) + cosine / pi);
        }
    }
    return sum;
}

Rgb PathTracer::alongPath(Vec3 origin, Vec3 normal, Sequence& numbers) const {
    Rgb sum = Rgb::Zero();
    Rgb weight = Rgb::Ones();
    for (int bounce = 0; bounce <= bounces_; ++bounce) {
        sum += weight.cwiseProduct(fromEmitters(origin, normal, numbers));
        const Vec3 direction = cosineDirection(normal, numbers.square());
        const float cosine = std::max(direction.dot(normal), 1e-6F);
        const auto surface = findSurface(model_, caster_, origin, direction);
        if (!surface) {
            const Rgb radiance = sky_ ? sky_->radiance(direction) : Rgb::Zero();
            const float aimed = sky_ ? sky_->densityPerSolidAngle(radiance) : 0;
            return sum + weight.cwiseProduct(radiance) * cosine / (aimed + cosine / pi);
        }
        if (surface->emission.maxCoeff() > 0) {
            const float aimed = lamps_.densityPerArea(surface->hit.mesh) * surface->hit.distance *
                                surface->hit.distance / -direction.dot(surface->faceNormal);
            sum += weight.cwiseProduct(surface->emission) * cosine / (aimed + cosine / pi);
        }
        weight = weight.cwiseProduct(surface->albedo);
        // A faint path is ended by chance, and the survivors count for more.
        const float survival = std::min(1.5F * weight.maxCoeff(), 1.0F);
        if (numbers.number() >= survival) {
            break;
        }
        weight /= survival;
        origin = liftedOff(surface->position, surface->faceNormal);
        normal = surface->normal;
    }
    return sum;
}

Rgb PathTracer::alongRay(const Vec3& origin, const Vec3& direction, Sequence& numbers) const {
    const auto surface = findSurface(model_, caster_, origin, direction);
    if (!surface) {
        return sky_ ? sky_->radiance(direction) : Rgb::Zero();
    }
    const Rgb falling = alongPath(liftedOff(surface->position, surface->faceNormal), surface->normal, numbers);
    return surface->emission + surface->albedo.cwiseProduct(falling) / pi;
}

Rgb PathTracer::radiance(const Vec3& origin, const Vec3& direction, int paths, unsigned seed) const {
    Vec3d sum = Vec3d::Zero();
    for (int path = 0; path < paths; ++path) {
        Sequence numbers(path, paths, seed);
        sum += alongRay(origin, direction, numbers).cast<double>();
    }
    return (sum / paths).cast<float>();
}

Rgb PathTracer::irradiance(const Vec3& point, const Vec3& normal, int paths, unsigned seed) const {
    Vec3d sum = Vec3d::Zero();
    for (int path = 0; path < paths; ++path) {
        Sequence numbers(path, paths, seed);
        sum += alongPath(liftedOff(point, normal), normal, numbers).cast<double>();
    }
    return (sum / paths).cast<float>();
}

RgbImage PathTracer::probe(const Vec3& position, int width, int pathsPerPixel, const Progress& progress) const {
    RgbImage map(width, width / 2, Rgb::Zero());
    const auto traceRow = [&](int y) {
        for (int x = 0; x < width; ++x) {
            for (int path = 0; path < pathsPerPixel; ++path) {
                Sequence numbers(path, pathsPerPixel, y * width + x);
                const Vec2 uv = (Vec2(x, y) + numbers.square()).cwiseQuotient(Vec2(width, map.height));
                map.at(x, y) += alongRay(position, latLongDirection(uv), numbers) / pathsPerPixel;
            }
        }
    };
    parallelFor(map.height, traceRow, progress);
    return map;
}

} // namespace penumbra
