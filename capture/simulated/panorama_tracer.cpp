#include "capture/simulated/panorama_tracer.h"

#include "capture/footage.h"
#include "core/parallel.h"

#include <atomic>
#include <thread>

namespace penumbra {
namespace {

constexpr int tileSide = 128;
constexpr int coarsestStep = 8;
/// Each tile also looks at the texels around it, to find the edges on its border.
constexpr int border = 1;

/// Whether two points may share their light.
bool alike(const Surface& a, const Surface& b) {
    return a.hit.mesh == b.hit.mesh && a.normal.dot(b.normal) > 0.97F &&
           std::abs((a.position - b.position).dot(a.normal + b.normal)) < 0.002F * a.hit.distance;
}

bool differ(const Rgb& a, const Rgb& b, float share) {
    return ((a - b).array().abs() > share * (a + b).array() + 1e-3F).any();
}

/// Every texel gets its own ray and colour. The light, which costs a hundred rays, is found at every eighth texel,
/// and more closely only where it or the surface changes.
class Tile {
public:
    Tile(const SiteIrradiance& light, const Vec3& sunDirection, const PanoramaGrid& grid, float ceiling,
         const PanoramaTile& tile)
        : light_(light), sunDirection_(sunDirection), grid_(grid), ceiling_(ceiling), origin_(tile.left, tile.top),
          texels_(std::min(tile.side, roundedUp(grid.width() - tile.left)) + 2 * border,
                  std::min(tile.side, roundedUp(grid.height() - tile.top)) + 2 * border, {}) {}

    void trace(const OpenTexelSink& sink) {
        const int width = texels_.width - 2 * border;
        const int height = texels_.height - 2 * border;
        for (int y = -border; y < height + border; ++y) {
            for (int x = -border; x < width + border; ++x) {
                at(x, y).surface = surfaceAt(Vec2(x + 0.5F, y + 0.5F));
            }
        }
        for (int y = 0; y < height; y += coarsestStep) {
            for (int x = 0; x < width; x += coarsestStep) {
                lightBlock(x, y, coarsestStep);
            }
        }
        for (int y = 0; y < std::min(height, grid_.height() - origin_.y()); ++y) {
            for (int x = 0; x < std::min(width, grid_.width() - origin_.x()); ++x) {
                const Texel& texel = at(x, y);
                const int samples = samplesFor(x, y);
                const auto [radiance, open] =
                    samples > 1 ? averaged(x, y, samples)
                                : std::pair(radianceOf(texel.surface, texel.irradiance), texel.surface ? 0.0F : 1.0F);
                sink(origin_.x() + x, origin_.y() + y, radiance, open);
            }
        }
    }

private:
    struct Texel {
        std::optional<Surface> surface;
        Rgb irradiance = Rgb::Zero();
        bool lit = false;
        bool exact = false;
    };

    static int roundedUp(int texels) { return (texels + coarsestStep - 1) / coarsestStep * coarsestStep; }
    Texel& at(int x, int y) { return texels_.at(x + border, y + border); }

    [[nodiscard]] std::optional<Surface> surfaceAt(const Vec2& place) const {
        return light_.surfaceAlong(grid_.directionAt(origin_.cast<float>() + place));
    }

    [[nodiscard]] Rgb radianceOf(const std::optional<Surface>& surface, const Rgb& irradiance) const {
        return surface ? Rgb((surface->emission + surface->albedo.cwiseProduct(irradiance) / pi).cwiseMin(ceiling_))
                       : Rgb::Zero();
    }

    const Texel& litExactly(int x, int y) {
        Texel& texel = at(x, y);
        if (!texel.exact && texel.surface) {
            texel.irradiance = light_.irradiance(*texel.surface, sunDirection_);
        }
        texel.exact = texel.lit = true;
        return texel;
    }

    void lightBlock(int left, int top, int side) {
        const std::array corners{&litExactly(left, top), &litExactly(left + side, top), &litExactly(left, top + side),
                                 &litExactly(left + side, top + side)};
        const auto isEven = [&](const Texel* corner) {
            return corner->surface && alike(*corner->surface, *corners[0]->surface) &&
                   !differ(corner->irradiance, corners[0]->irradiance, 0.25F / side);
        };
        const bool even = std::ranges::all_of(corners, isEven);
        if (!even && side > 2) {
            for (int quarter = 0; quarter < 4; ++quarter) {
                lightBlock(left + quarter % 2 * side / 2, top + quarter / 2 * side / 2, side / 2);
            }
            return;
        }
        for (int y = 0; y < side; ++y) {
            for (int x = 0; x < side; ++x) {
                interpolate(left + x, top + y, corners, Vec2(x, y) / side, even);
            }
        }
    }

    void interpolate(int x, int y, const std::array<const Texel*, 4>& corners, const Vec2& share, bool even) {
        Texel& texel = at(x, y);
        if (texel.exact || !texel.surface) {
            return;
        }
        Vec4 weights((1 - share.x()) * (1 - share.y()), share.x() * (1 - share.y()), (1 - share.x()) * share.y(),
                     share.prod());
        even = even && alike(*texel.surface, *corners[0]->surface);
        for (int k = 0; k < 4; ++k) {
            weights[k] *= even || (corners[k]->surface && alike(*texel.surface, *corners[k]->surface)) ? 1 : 0;
            texel.irradiance += weights[k] * corners[k]->irradiance;
        }
        if (weights.sum() > 0) {
            texel.irradiance /= weights.sum();
            texel.lit = true;
        } else {
            litExactly(x, y);
        }
    }

    /// Many at the edge of an object, a few at an edge in its colours, and one elsewhere.
    int samplesFor(int x, int y) {
        const std::optional<Surface>& here = at(x, y).surface;
        int samples = 1;
        for (const Texel* neighbour : {&at(x - 1, y), &at(x + 1, y), &at(x, y - 1), &at(x, y + 1)}) {
            const std::optional<Surface>& there = neighbour->surface;
            if (here.has_value() != there.has_value() || (here && !alike(*here, *there))) {
                return 13;
            }
            if (here &&
                (differ(here->albedo, there->albedo, 0.08F) || differ(here->emission, there->emission, 0.08F))) {
                samples = 5;
            }
        }
        return samples;
    }

    Rgb borrowedIrradiance(int x, int y, const Surface& surface) {
        constexpr std::array<std::pair<int, int>, 9> nearestFirst{
            {{0, 0}, {1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}}};
        for (const auto& [right, down] : nearestFirst) {
            const Texel& near = at(x + right, y + down);
            if (near.lit && near.surface && alike(surface, *near.surface)) {
                return near.irradiance;
            }
        }
        return light_.irradiance(surface, sunDirection_);
    }

    /// The counts are Fibonacci numbers, for which these points form an even lattice.
    std::pair<Rgb, float> averaged(int x, int y, int samples) {
        const int stride = static_cast<int>(std::lround(samples / std::numbers::phi));
        Rgb sum = Rgb::Zero();
        float open = 0;
        for (int i = 0; i < samples; ++i) {
            const int row = (i * stride + samples / 2) % samples;
            const int column = (i + samples / 2) % samples;
            const auto surface =
                i == 0 ? at(x, y).surface : surfaceAt(Vec2(x, y) + Vec2(column + 0.5F, row + 0.5F) / samples);
            if (surface) {
                sum += radianceOf(surface, borrowedIrradiance(x, y, *surface));
            } else {
                ++open;
            }
        }
        return {sum / samples, open / samples};
    }

    const SiteIrradiance& light_;
    Vec3 sunDirection_;
    const PanoramaGrid& grid_;
    float ceiling_;
    Eigen::Vector2i origin_;
    Image<Texel> texels_;
};

} // namespace

void tracePanorama(const SiteIrradiance& light, const PanoramaGrid& grid, float ceiling, const TexelSink& sink,
                   const Progress& progress) {
    const int columns = (grid.width() + tileSide - 1) / tileSide;
    const int tiles = columns * ((grid.height() + tileSide - 1) / tileSide);
    const QString step = CaptureText::tr("Tracing the light in the site");
    const std::thread::id caller = std::this_thread::get_id();
    std::atomic<int> done = 0;
    parallelFor(tiles, [&](int tile) {
        progress.throwIfCancelled();
        if (std::this_thread::get_id() == caller) {
            progress.report(step, static_cast<double>(done) / tiles);
        }
        Tile(light, light.daylight().sunDirection, grid, ceiling,
             {tile % columns * tileSide, tile / columns * tileSide, tileSide})
            .trace([&](int x, int y, const Rgb& radiance, float /*open*/) { sink(x, y, radiance); });
        ++done;
    });
}

void traceTile(const SiteIrradiance& light, const Vec3& sunDirection, const PanoramaGrid& grid,
               const PanoramaTile& tile, const OpenTexelSink& sink) {
    Tile(light, sunDirection, grid, RayCaster::unbounded, tile).trace(sink);
}

RgbImage traceSiteProbe(const Model& site, const Vec3& position, int width, const Progress& progress) {
    const PanoramaGrid grid = PanoramaGrid::even(width);
    RgbImage probe(grid.width(), grid.height(), Rgb::Zero());
    const SiteIrradiance light(site, position, {.latticeStepRad = 0.12F, .raysPerNode = 128});
    tracePanorama(
        light, grid, RayCaster::unbounded, [&](int x, int y, const Rgb& radiance) { probe.at(x, y) = radiance; },
        progress);
    return probe;
}

} // namespace penumbra
