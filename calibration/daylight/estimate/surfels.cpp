#include "calibration/daylight/estimate/surfels.h"

#include "core/parallel.h"

namespace penumbra {
namespace {

constexpr int raysPerPiece = 96;
constexpr std::size_t spotsPerPiece = 6;

/// Ray `index` of a set that is spread by the cosine about +Z.
Vec3 cosineRay(int index, float turnRad) {
    const float share = (index + 0.5F) / raysPerPiece;
    const float angle = 2.3999632F * index + turnRad;
    return {std::sqrt(share) * std::cos(angle), std::sqrt(share) * std::sin(angle), std::sqrt(1 - share)};
}

} // namespace

int latLongIndex(const Vec3& direction, int width) {
    const Vec2 uv = latLongUv(direction);
    return std::clamp(static_cast<int>(uv.y() * width / 2), 0, width / 2 - 1) * width +
           std::clamp(static_cast<int>(uv.x() * width), 0, width - 1);
}

Vec3 latLongCentre(int index, int width) {
    const int row = index / width;
    return latLongDirection({(index % width + 0.5F) / width, (2 * row + 1.0F) / width});
}

Surfels::Surfels(const RayCaster& rays, Vec3 centre, float nearMetres)
    : rays_(&rays), centre_(std::move(centre)), nearMetres_(nearMetres) {}

std::uint64_t Surfels::keyOf(const Spot& spot) const {
    constexpr float sizeOverDistance = 0.16F;
    const Vec3 offset = (spot.position - centre_) / nearMetres_;
    const int level = std::ilogb(std::max(offset.norm(), 1.0F));
    int axis = 0;
    spot.normal.cwiseAbs().maxCoeff(&axis);
    std::uint64_t key = 8 * level + 2 * axis + (spot.normal[axis] < 0 ? 1 : 0);
    for (const float along : offset) {
        // The odd addend keeps the cells' faces off surfaces at round numbers.
        key = 64 * key + static_cast<std::uint64_t>(std::ldexp(along, -level) / sizeOverDistance + 32.37F);
    }
    return key;
}

Vec3 Surfels::lifted(const Spot& spot) const {
    return spot.position + 1e-3F * std::max((spot.position - centre_).norm(), nearMetres_) * spot.normal;
}

int Surfels::find(const Spot& spot) const {
    const auto found = byKey_.find(keyOf(spot));
    return found != byKey_.end() ? found->second : -1;
}

int Surfels::add(const Spot& spot) {
    const auto [entry, isNew] = byKey_.try_emplace(keyOf(spot), count());
    Piece& piece = isNew ? pieces_.emplace_back() : pieces_[entry->second];
    // Every spot that is offered has the same chance to be kept, though they come in order.
    ++piece.offered;
    const std::size_t slot = ((piece.offered * 2654435761U) >> 8U) % piece.offered;
    if (piece.spots.size() < spotsPerPiece) {
        piece.spots.push_back(spot);
    } else if (slot < spotsPerPiece) {
        piece.spots[slot] = spot;
    }
    return entry->second;
}

void Surfels::link(const Progress& progress) {
    for (const bool mayAdd : {true, true, false}) {
        linkFrom(static_cast<int>(links_.size()) / raysPerPiece, mayAdd, progress);
    }
}

void Surfels::linkFrom(int first, bool mayAdd, const Progress& progress) {
    const int added = count() - first;
    links_.resize(pieces_.size() * raysPerPiece);
    std::vector<std::vector<std::pair<int, Spot>>> unknown(added);
    const auto linkOne = [&](int index) {
        const int piece = first + index;
        const std::vector<Spot>& spots = pieces_[piece].spots;
        for (int ray = 0; ray < raysPerPiece; ++ray) {
            const Spot& from = spots[ray % spots.size()];
            const Vec3 origin = lifted(from);
            const Vec3 direction = frameAround(from.normal) * cosineRay(ray, static_cast<float>(piece));
            int& seen = links_[piece * raysPerPiece + ray];
            seen = ~latLongIndex(direction, farWidth);
            if (const auto hit = rays_->cast(origin, direction)) {
                const Spot spot{origin + hit->distance * direction, hit->normalAgainst(direction), hit->mesh};
                seen = find(spot);
                if (seen < 0) {
                    unknown[index].emplace_back(ray, spot);
                }
            }
        }
    };
    parallelFor(added, linkOne, progress);
    for (int index = 0; index < added; ++index) {
        for (const auto& [ray, spot] : unknown[index]) {
            // What is three bounces from the centre is taken to be like the piece that sees it.
            links_[(first + index) * raysPerPiece + ray] = mayAdd ? add(spot) : first + index;
        }
    }
}

std::vector<Rgb> Surfels::gather(const std::vector<Rgb>& radiance, const RgbImage& far) const {
    std::vector<Rgb> irradiance(pieces_.size());
    for (int piece = 0; piece < count(); ++piece) {
        Rgb sum = Rgb::Zero();
        for (int ray = 0; ray < raysPerPiece; ++ray) {
            const int seen = links_[piece * raysPerPiece + ray];
            sum += seen >= 0 ? radiance[seen] : far.pixels[~seen];
        }
        irradiance[piece] = sum * (pi / raysPerPiece);
    }
    return irradiance;
}

float Surfels::sunAt(const Spot& spot, const Vec3& sunDirection) const {
    const float cosine = spot.normal.dot(sunDirection);
    return cosine > 0 && sunDirection.z() > 0 && !rays_->blocked(lifted(spot), sunDirection) ? cosine : 0;
}

std::vector<float> Surfels::sunOnPieces(const Vec3& sunDirection) const {
    std::vector<float> direct(pieces_.size());
    parallelFor(count(), [&](int piece) {
        for (const Spot& spot : pieces_[piece].spots) {
            direct[piece] += sunAt(spot, sunDirection) / pieces_[piece].spots.size();
        }
    });
    return direct;
}

} // namespace penumbra
