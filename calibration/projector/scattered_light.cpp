#include "calibration/projector/scattered_light.h"

#include "calibration/projector/photograph_mean.h"
#include "core/parallel.h"

#include <random>

namespace penumbra {
namespace {

constexpr double latticeNodes = 30000;
constexpr int mostUnseenBounces = 24;

/// Spreads the unit square over the directions about a normal, by their cosine.
Vec3 scatteredDirection(const Vec3& normal, float first, float second) {
    const float radius = std::sqrt(first);
    return frameAround(normal) *
           Vec3(radius * std::cos(2 * pi * second), radius * std::sin(2 * pi * second), std::sqrt(1 - first));
}

} // namespace

ScatteredLight::ScatteredLight(const CaptureSetting& setting) : setting_(setting) {
    const Lens& lens = setting.camera.lens();
    step_ = std::max(1, static_cast<int>(std::lround(std::sqrt(1.0 * lens.width * lens.height / latticeNodes))));
    nodes_ = Image<Node>((lens.width + step_ - 1) / step_, (lens.height + step_ - 1) / step_, {});
    parallelFor(nodes_.height, [&](int row) {
        for (int column = 0; column < nodes_.width; ++column) {
            Node& node = nodes_.at(column, row);
            node.point =
                setting.camera.look(setting.site, Vec2d(pixelOf(column, lens.width), pixelOf(row, lens.height)));
            if (const auto lit = node.point ? setting.projector.sight(setting.site, *node.point) : std::nullopt) {
                node.piece = setting.pieces.at(lit->pixel);
            }
        }
    });
}

void ScatteredLight::addPhotograph(const RgbImage& radiance) {
    RgbImage& kept = radiance_.emplace_back(nodes_.width, nodes_.height, Rgb::Zero());
    for (int row = 0; row < kept.height; ++row) {
        for (int column = 0; column < kept.width; ++column) {
            kept.at(column, row) = radiance.at(pixelOf(column, radiance.width), pixelOf(row, radiance.height));
        }
    }
}

float ScatteredLight::spacingAt(const SitePoint& point) const {
    return (point.position - setting_.camera.position()).norm() * static_cast<float>(step_ / setting_.camera.lens().fx);
}

std::optional<Rgb> ScatteredLight::photographed(const SitePoint& point, int piece) const {
    const std::optional<SiteDevice::Sight> sight = setting_.camera.facing(point);
    if (!sight || sight->cosine < 0.1F) {
        return std::nullopt;
    }
    const int column = static_cast<int>(std::lrint(std::max(sight->pixel.x(), 0.0))) / step_;
    const int row = static_cast<int>(std::lrint(std::max(sight->pixel.y(), 0.0))) / step_;
    const std::optional<SitePoint>& seen = nodes_.at(column, row).point;
    const Rgb& radiance = radiance_[piece].at(column, row);
    if (!seen || isClipped(radiance) || seen->normal.dot(point.normal) < 0.5F ||
        std::abs(point.normal.dot(seen->position - point.position)) > spacingAt(point)) {
        return std::nullopt;
    }
    return radiance;
}

Rgb ScatteredLight::gatherAt(const SitePoint& point, int piece, const AlbedoGuess& unseen, int rays,
                             unsigned seed) const {
    std::minstd_rand engine(seed * 2654435761U % 2147483646U + 1);
    const auto chance = [&] { return static_cast<float>(engine() >> 8U) / (1U << 23U); };
    const QRect lit = setting_.pieces.lit(piece);
    const float shift = chance();
    const float turn = chance();
    Rgb sum = Rgb::Zero();
    for (int ray = 0; ray < rays; ++ray) {
        const auto number = static_cast<float>(ray);
        const Vec3 direction = scatteredDirection(point.normal, (number + shift) / static_cast<float>(rays),
                                                  turn + number * std::numbers::phi_v<float>);
        std::optional<SitePoint> met = setting_.site.find(point.lifted, direction);
        Rgb share = Rgb::Ones();
        for (int bounce = 0; met && bounce < mostUnseenBounces && share.maxCoeff() > 0.01F; ++bounce) {
            if (const std::optional<Rgb> radiance = photographed(*met, piece)) {
                sum += pi * share.cwiseProduct(*radiance);
                break;
            }
            share.array() *= unseen.at(*met).array();
            const std::optional<SiteDevice::Sight> beam = setting_.projector.sight(setting_.site, *met);
            if (beam && lit.contains(QPointF(beam->pixel.x(), beam->pixel.y()).toPoint())) {
                sum += beam->falloff * share.cwiseProduct(setting_.intensity);
            }
            const float first = chance();
            met = setting_.site.find(met->lifted, scatteredDirection(met->normal, first, chance()));
        }
    }
    return (sum / static_cast<float>(rays)).cwiseMax(0.F);
}

void ScatteredLight::gather(const AlbedoGuess& unseen, int rays, const Progress& progress) {
    parallelFor(
        nodes_.height,
        [&](int row) {
            for (int column = 0; column < nodes_.width; ++column) {
                if (Node& node = nodes_.at(column, row); node.point && node.piece >= 0) {
                    node.irradiance = gatherAt(*node.point, node.piece, unseen, rays, row * nodes_.width + column);
                }
            }
        },
        progress);
}

Rgb ScatteredLight::at(int x, int y, const SitePoint& point, int piece, const AlbedoGuess& unseen) const {
    constexpr int reach = 2;
    const float spacing = spacingAt(point);
    Vec4 sum = Vec4::Zero();
    for (int row = std::max(y / step_ - reach, 0); row <= std::min(y / step_ + reach, nodes_.height - 1); ++row) {
        for (int column = std::max(x / step_ - reach, 0); column <= std::min(x / step_ + reach, nodes_.width - 1);
             ++column) {
            const Node& node = nodes_.at(column, row);
            if (node.point && node.piece == piece) {
                // Only neighbours on the same surface, facing the same way, get the same light.
                const Vec3 away = (node.point->position - point.position) / spacing;
                const float above = away.dot(point.normal);
                const float unlike =
                    away.squaredNorm() / 8 + 2 * above * above + 40 * (1 - node.point->normal.dot(point.normal));
                sum += std::exp(-unlike) * node.irradiance.homogeneous();
            }
        }
    }
    return sum.w() > 0.5F ? Rgb(sum.head<3>() / sum.w())
                          : gatherAt(point, piece, unseen, 128, y * setting_.camera.lens().width + x);
}

void ScatteredLight::forEachNode(const std::function<void(int, int, const SitePoint&, const Rgb&)>& take) const {
    const Lens& lens = setting_.camera.lens();
    for (int row = 0; row < nodes_.height; ++row) {
        for (int column = 0; column < nodes_.width; ++column) {
            if (const Node& node = nodes_.at(column, row); node.point && node.piece >= 0) {
                take(pixelOf(column, lens.width), pixelOf(row, lens.height), *node.point, node.irradiance);
            }
        }
    }
}

} // namespace penumbra
