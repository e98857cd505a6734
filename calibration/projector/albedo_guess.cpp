#include "calibration/projector/albedo_guess.h"

namespace penumbra {

std::uint64_t AlbedoGuess::keyOf(const SitePoint& point, int level) const {
    std::uint64_t key = 0;
    if (level + 1 == levels) {
        for (const float channel : site_->model().meshes[point.hit.mesh].material.baseColour) {
            key = 256 * key + static_cast<std::uint64_t>(255 * std::clamp(channel, 0.F, 1.F));
        }
        return levels * key + level;
    }
    if (constexpr std::array<float, 3> cellsAcross{32, 8, 2}; level < std::ssize(cellsAcross)) {
        // The shift keeps a wall on the bounds from lying on a border between cells.
        const Vec3 cell =
            (point.position - site_->bounds().min()) * (cellsAcross[level] / site_->bounds().sizes().maxCoeff());
        for (const float place : cell) {
            key = 64 * key + static_cast<std::uint64_t>(std::clamp(place + 0.37F, 0.F, 63.F));
        }
        Eigen::Index axis = 0;
        point.normal.cwiseAbs().maxCoeff(&axis);
        key = 8 * key + 2 * axis + (point.normal[axis] > 0 ? 1 : 0);
    }
    return levels * ((static_cast<std::uint64_t>(point.hit.mesh) << 32U) + key) + level;
}

Rgb AlbedoGuess::ownColour(const SitePoint& point) const {
    // No factor could correct a colour of 0.
    return site_->standIn(point).cwiseMax(0.02F);
}

void AlbedoGuess::add(const SitePoint& point, const Rgb& albedo, const Rgb& weight) {
    const Rgb own = ownColour(point);
    for (int level = 0; level < levels; ++level) {
        Sums& sums = cells_[keyOf(point, level)];
        sums.measured += albedo.cwiseProduct(weight);
        sums.standIn += own.cwiseProduct(weight);
    }
}

Rgb AlbedoGuess::at(const SitePoint& point) const {
    Rgb colour = ownColour(point);
    for (int level = 0; level < levels; ++level) {
        if (const auto cell = cells_.find(keyOf(point, level)); cell != cells_.end()) {
            colour.array() *= cell->second.measured.array() / cell->second.standIn.array();
            break;
        }
    }
    return colour.cwiseMax(0.F).cwiseMin(0.95F);
}

} // namespace penumbra
