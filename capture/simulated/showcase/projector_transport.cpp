#include "capture/simulated/showcase/projector_transport.h"

#include "core/parallel.h"

#include <random>

namespace penumbra {
namespace {

constexpr int blockPx = 6;
constexpr int pathsAcross = 10;
constexpr int projectorBounces = 6;

} // namespace

struct ProjectorTransport::Tracing {
    const Model& model;
    const Projector& projector;
    const Camera& camera;
    const Repaint& repaint;
    RayCaster caster{model};
    Pose projectorFromWorld = cameraFromWorld(projector.camera, 0.0);
    Eigen::Matrix3d worldFromCamera = cameraFromWorld(camera, 0.0).linear().transpose();

    [[nodiscard]] std::optional<Surface> seenAt(const Vec2d& pixel) const {
        return findSurface(model, caster, camera.position.cast<float>(),
                           (worldFromCamera * camera.lens.ray(pixel)).cast<float>());
    }

    [[nodiscard]] Share irradianceAt(const Surface& surface) const {
        const Lens& lens = projector.camera.lens;
        const Vec3 start = liftedOff(surface.position, surface.faceNormal);
        const Vec3 way = projector.camera.position.cast<float>() - start;
        const Vec2d place = lens.pixelOf(projectorFromWorld * surface.position.cast<double>()).value_or(Vec2d(-1, -1));
        const Eigen::Array2d cell = place.array().round();
        if (way.dot(surface.normal) <= 0 || (cell < 0).any() || cell.x() >= lens.width || cell.y() >= lens.height ||
            caster.blocked(start, way, 1)) {
            return {};
        }
        return {static_cast<int>(cell.y() * lens.width + cell.x()),
                projector.intensity.cast<float>() * way.dot(surface.normal) / std::pow(way.norm(), 3.F)};
    }
};

ProjectorTransport::ProjectorTransport(const Model& model, const Projector& projector, const Camera& camera,
                                       const Repaint& repaint, const Progress& progress)
    : projector_(projector), blocks_(camera.lens.width / blockPx + 2, camera.lens.height / blockPx + 2, {}),
      pixels_(camera.lens.width, camera.lens.height, {}) {
    const Tracing tracing{model, projector, camera, repaint};
    parallelFor(
        blocks_.width * blocks_.height, [&](int i) { traceBlock(tracing, i % blocks_.width, i / blocks_.width); },
        progress);
    parallelFor(
        pixels_.height,
        [&](int y) {
            for (int x = 0; x < pixels_.width; ++x) {
                tracePixel(tracing, x, y);
            }
        },
        progress);
}

void ProjectorTransport::traceBlock(const Tracing& tracing, int column, int row) {
    const std::optional<Surface> first = tracing.seenAt(Vec2d(column, row) * blockPx);
    if (!first) {
        return;
    }
    Block& block = blocks_.at(column, row);
    block.position = first->position;
    block.normal = first->normal;
    std::mt19937 engine(row * blocks_.width + column);
    std::uniform_real_distribution<float> chance;
    for (int path = 0; path < pathsAcross * pathsAcross; ++path) {
        const std::div_t stratum = std::div(path, pathsAcross);
        Vec2 square =
            Vec2{static_cast<float>(stratum.quot) + chance(engine), static_cast<float>(stratum.rem) + chance(engine)} /
            pathsAcross;
        Rgb carried = Rgb::Constant(1.F / (pathsAcross * pathsAcross));
        std::optional<Surface> at = first;
        for (int bounce = 0; at && bounce < projectorBounces; ++bounce) {
            // A point of the unit sphere that rests on a surface lies in a direction that is spread by the cosine.
            const float height = 0.9999F * (2 * square.x() - 1);
            const Vec2 round =
                std::sqrt(1 - height * height) * Vec2(std::cos(2 * pi * square.y()), std::sin(2 * pi * square.y()));
            const Vec3 way = (at->normal + Vec3(round.x(), round.y(), height)).normalized();
            at = findSurface(tracing.model, tracing.caster, liftedOff(at->position, at->faceNormal), way);
            if (at) {
                carried.array() *= at->albedo.array();
                if (const Share lit = tracing.irradianceAt(*at); !lit.weight.isZero(0)) {
                    block.bounced.push_back({lit.pixel, lit.weight.cwiseProduct(carried)});
                }
            }
            square = {chance(engine), chance(engine)};
        }
    }
}

void ProjectorTransport::tracePixel(const Tracing& tracing, int x, int y) {
    const std::array<Vec2d, 4> places{
        Vec2d(x + 0.12, y - 0.37), {x + 0.37, y + 0.12}, {x - 0.12, y + 0.37}, {x - 0.37, y - 0.12}};
    Pixel& pixel = pixels_.at(x, y);
    std::optional<Surface> last;
    for (std::size_t i = 0; i < places.size(); ++i) {
        if (std::optional<Surface> surface = tracing.seenAt(places[i])) {
            tracing.repaint(places[i], *surface);
            pixel.albedo += surface->albedo / 4;
            pixel.direct[i] = tracing.irradianceAt(*surface);
            pixel.direct[i].weight.array() *= surface->albedo.array() / 4;
            last = surface;
        }
    }
    if (last) {
        chooseBlocks(x, y, *last, last->hit.distance / static_cast<float>(tracing.camera.lens.fx));
    }
}

void ProjectorTransport::chooseBlocks(int x, int y, const Surface& surface, float pixelWidth) {
    Pixel& pixel = pixels_.at(x, y);
    float sum = 0;
    for (int i = 0; i < 4; ++i) {
        const int column = x / blockPx + i % 2;
        const int row = y / blockPx + i / 2;
        const Block& block = blocks_.at(column, row);
        const float off = surface.normal.dot(block.position - surface.position) / (blockPx * pixelWidth);
        const auto near = static_cast<float>((blockPx + 0.1 - std::abs(x - column * blockPx)) *
                                             (blockPx + 0.1 - std::abs(y - row * blockPx)));
        pixel.blocks[i] = row * blocks_.width + column;
        pixel.blockWeights[i] =
            near * (1e-6F + std::pow(std::max(block.normal.dot(surface.normal), 0.F), 8.F) / (1 + 20 * off * off));
        sum += pixel.blockWeights[i];
    }
    for (float& weight : pixel.blockWeights) {
        weight /= sum;
    }
}

RgbImage ProjectorTransport::radiance(const Pattern* pattern, float roomLight) const {
    std::array<float, 256> given{};
    for (std::size_t value = 0; value < given.size(); ++value) {
        given[value] = std::lerp(static_cast<float>(projector_.blackLevel), 1.F,
                                 projector_.response.decode(static_cast<float>(value) / 255));
    }
    const auto sumOf = [&](const auto& shares) {
        Rgb sum = Rgb::Zero();
        for (const Share& share : shares) {
            sum += share.weight * (pattern != nullptr ? given[pattern->pixels[share.pixel]] : 0);
        }
        return sum;
    };
    std::vector<Rgb> bounced(blocks_.pixels.size());
    std::ranges::transform(blocks_.pixels, bounced.begin(), [&](const Block& block) { return sumOf(block.bounced); });
    RgbImage picture(pixels_.width, pixels_.height, Rgb::Zero());
    std::ranges::transform(pixels_.pixels, picture.pixels.begin(), [&](const Pixel& pixel) -> Rgb {
        Rgb around = Rgb::Constant(roomLight);
        for (std::size_t i = 0; i < 4; ++i) {
            around += pixel.blockWeights[i] * bounced[pixel.blocks[i]];
        }
        return (sumOf(pixel.direct) + pixel.albedo.cwiseProduct(around)) / pi;
    });
    return picture;
}

} // namespace penumbra
