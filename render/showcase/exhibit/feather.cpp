#include "render/showcase/exhibit/feather.h"

#include "core/parallel.h"

namespace penumbra::showcase {
namespace {

struct Landing {
    Vec3 position;
    Vec3 normal; ///< on the lit side
    float texelMetres;
};

/// Whether a shadow starts between neighbours: the nearer stands well clear of the surface of the farther.
bool stepsBetween(const std::optional<Landing>& a, const std::optional<Landing>& b) {
    if (!a || !b) {
        return false;
    }
    const auto [nearer, farther] =
        std::minmax(*a, *b, [](const Landing& x, const Landing& y) { return x.texelMetres < y.texelMetres; });
    return (nearer.position - farther.position).dot(farther.normal) > 1.5F * farther.texelMetres;
}

/// Turns zeros among large values into the distance to the nearest zero, by a sweep each way.
void spreadDistances(Image<float>& distances) {
    const int last = distances.width - 1;
    for (int sweep = 0; sweep < 2; ++sweep) {
        for (int y = 1; y < last; ++y) {
            for (int x = 1; x < last; ++x) {
                const float straight = std::min(distances.at(x - 1, y), distances.at(x, y - 1));
                const float slanted = std::min(distances.at(x - 1, y - 1), distances.at(x + 1, y - 1));
                distances.at(x, y) = std::min({distances.at(x, y), straight + 1, slanted + std::sqrt(2.0F)});
            }
        }
        std::ranges::reverse(distances.pixels);
    }
}

} // namespace

Feather featherOf(const Optics& optics, const Pose& projectorFromWorld, const World& site) {
    constexpr int size = Feather::size;
    const Lookout view = optics.lookout(projectorFromWorld);
    const Eigen::AlignedBox2d picture(Vec2d(-0.5, -0.5), Vec2d(optics.lens.width - 0.5, optics.lens.height - 0.5));
    Feather feather{.texels = Image<Vec2>(size, size, Vec2::Zero())};
    Image<std::optional<Landing>> landings(size, size, std::nullopt);
    parallelFor(size, [&](int y) {
        for (int x = 0; x < size; ++x) {
            const Vec3 ray = view.ray((Vec2(x, y).array() + 0.5F) * 2 / size - 1);
            const auto pixel = optics.lens.pixelOf(projectorFromWorld.linear() * ray.cast<double>());
            if (!pixel || !picture.contains(*pixel)) {
                continue;
            }
            feather.texels.at(x, y).y() = 1;
            if (const auto hit = site.realRays().cast(view.origin, ray)) {
                landings.at(x, y) = Landing{view.origin + hit->distance * ray, hit->normalAgainst(ray),
                                            hit->distance * view.spread / size};
            }
        }
    });
    feather.lightsAnything = std::ranges::any_of(landings.pixels, [](const auto& each) { return each.has_value(); });

    Image<float> distances(size, size, 0);
    for (int y = 1; y < size - 1; ++y) {
        for (int x = 1; x < size - 1; ++x) {
            const auto steps = [&](int dx, int dy) {
                return stepsBetween(landings.at(x, y), landings.at(x + dx, y + dy));
            };
            const bool edge =
                feather.texels.at(x, y).y() == 0 || steps(1, 0) || steps(-1, 0) || steps(0, 1) || steps(0, -1);
            distances.at(x, y) = edge ? 0 : size;
        }
    }
    spreadDistances(distances);
    constexpr float rampTexels = 12;
    for (std::size_t i = 0; i < distances.pixels.size(); ++i) {
        const float along = std::clamp((distances.pixels[i] - 1) / rampTexels, 0.0F, 1.0F);
        feather.texels.pixels[i].x() = along * along * (3 - 2 * along);
    }
    return feather;
}

} // namespace penumbra::showcase
