#include "render/lighting/median_cut.h"

#include "render/lighting/light_set.h"

#include <numeric>

namespace penumbra {
namespace {

class Cutter {
public:
    Cutter(const PlacedProbe& probe, CutRule rule)
        : probe_(probe), rule_(rule), width_(probe.radiance.width), height_(probe.radiance.height) {
        const std::vector<float> solidAngles = rowSolidAngles(probe.radiance);
        weights_.reserve(probe.radiance.pixels.size());
        for (int i = 0; i < width_ * height_; ++i) {
            // The floor gives a black region a centre and a median too.
            weights_.push_back((brightness(i) + 1e-12F) * solidAngles[i / width_]);
            total_ += weights_.back();
        }
    }

    std::vector<ProbeRegion> cut(int count) {
        std::vector<ProbeRegion> regions = firstRegions(count);
        const auto lessUrgent = [&](const ProbeRegion& a, const ProbeRegion& b) { return urgency(a) < urgency(b); };
        std::ranges::make_heap(regions, lessUrgent);
        while (std::ssize(regions) < count && regions.front().pixels.size() > 1) {
            std::ranges::pop_heap(regions, lessUrgent);
            const ProbeRegion whole = std::move(regions.back());
            regions.pop_back();
            for (std::vector<int>& half : halves(whole.pixels)) {
                regions.push_back(describe(std::move(half), whole.lamp));
                std::ranges::push_heap(regions, lessUrgent);
            }
        }
        return regions;
    }

private:
    [[nodiscard]] float brightness(int pixel) const { return luminance(probe_.radiance.pixels[pixel]); }

    [[nodiscard]] double urgency(const ProbeRegion& region) const {
        if (region.pixels.size() < 2) {
            return -1;
        }
        if (rule_ == CutRule::Plain) {
            return region.power;
        }
        const bool wholeLamp = region.lamp && Light{.radiusRad = region.radiusRad}.narrow();
        return wholeLamp ? 0 : region.power * region.radiusRad;
    }

    [[nodiscard]] ProbeRegion describe(std::vector<int> pixels, bool lamp) const {
        ProbeRegion region{std::move(pixels), lamp};
        Vec3d sum = Vec3d::Zero();
        for (const int i : region.pixels) {
            region.power += weights_[i];
            sum += weights_[i] * probe_.pixels.pixels[i].direction.cast<double>();
        }
        if (sum.norm() > 1e-6 * region.power) {
            region.direction = sum.normalized().cast<float>();
        }
        // The directions in a cap of radius r have a mean of length (1 + cos r) / 2.
        const double capRadius = std::acos(std::clamp(2 * sum.norm() / region.power - 1, -1.0, 1.0));
        region.radiusRad = static_cast<float>(std::hypot(capRadius, 0.5 * std::numbers::pi / height_));
        return region;
    }

    [[nodiscard]] std::array<std::vector<int>, 2> halves(const std::vector<int>& pixels) const {
        std::vector<double> columns(width_);
        std::vector<double> rows(height_);
        Eigen::AlignedBox2i box;
        for (const int i : pixels) {
            const Eigen::Vector2i at(i % width_, i / width_);
            columns[at.x()] += weights_[i];
            rows[at.y()] += weights_[i];
            box.extend(at);
        }
        const double narrowing = std::sin((box.min().y() + box.max().y() + 1) * 0.5 * std::numbers::pi / height_);
        const bool acrossColumns = box.sizes().x() * narrowing > box.sizes().y();
        const int axis = acrossColumns ? 0 : 1;
        const std::vector<double>& lines = acrossColumns ? columns : rows;
        const double half = std::accumulate(lines.begin(), lines.end(), 0.0) / 2;
        int last = box.min()[axis];
        for (double sum = lines[last]; last + 1 < box.max()[axis] && sum + lines[last + 1] / 2 < half;) {
            sum += lines[++last];
        }
        std::array<std::vector<int>, 2> parts;
        for (const int i : pixels) {
            parts.at((acrossColumns ? i % width_ : i / width_) > last ? 1 : 0).push_back(i);
        }
        return parts;
    }

    /// The pixels above a brightness that are joined to `seed`.
    std::vector<int> flood(int seed, float floor, std::vector<bool>& seen) const {
        std::vector<int> blob{seed};
        seen[seed] = true;
        for (std::size_t next = 0; next < blob.size(); ++next) {
            const int x = blob[next] % width_;
            const int y = blob[next] / width_;
            for (int row = std::max(y - 1, 0); row <= std::min(y + 1, height_ - 1); ++row) {
                for (int column = x - 1; column <= x + 1; ++column) {
                    const int i = row * width_ + (column + width_) % width_;
                    if (!seen[i] && brightness(i) >= floor) {
                        seen[i] = true;
                        blob.push_back(i);
                    }
                }
            }
        }
        std::ranges::sort(blob);
        return blob;
    }

    [[nodiscard]] std::vector<ProbeRegion> findLamps(int most) const {
        constexpr double timesTheMean = 20;
        constexpr double leastShare = 0.015;
        constexpr float shareOfPeak = 0.01F; // leaves a halo out, which would make the lamp seem wide
        const auto threshold = static_cast<float>(timesTheMean * total_ / (4 * pi));
        std::vector<int> bright;
        for (int i = 0; i < width_ * height_; ++i) {
            if (brightness(i) > threshold) {
                bright.push_back(i);
            }
        }
        std::ranges::stable_sort(bright, std::greater(), [&](int i) { return brightness(i); });
        std::vector<bool> seen(weights_.size());
        std::vector<ProbeRegion> lamps;
        for (const int seed : bright) {
            if (!seen[seed]) {
                const float floor = std::max(threshold, shareOfPeak * brightness(seed));
                if (ProbeRegion lamp = describe(flood(seed, floor, seen), true); lamp.power > leastShare * total_) {
                    lamps.push_back(std::move(lamp));
                }
            }
        }
        std::ranges::stable_sort(lamps, std::greater(), &ProbeRegion::power);
        lamps.resize(std::min<std::size_t>(lamps.size(), most));
        return lamps;
    }

    [[nodiscard]] std::vector<ProbeRegion> firstRegions(int count) const {
        const bool adaptive = rule_ == CutRule::Adaptive;
        std::vector<ProbeRegion> regions = adaptive ? findLamps(count / 2) : std::vector<ProbeRegion>();
        std::vector<bool> taken(weights_.size());
        for (const ProbeRegion& lamp : regions) {
            for (const int i : lamp.pixels) {
                taken[i] = true;
            }
        }
        const bool apart = adaptive && count - std::ssize(regions) >= 2;
        std::array<std::vector<int>, 2> skyAndSurfaces;
        for (int i = 0; i < width_ * height_; ++i) {
            if (!taken[i]) {
                skyAndSurfaces.at(apart && probe_.pixels.pixels[i].mesh >= 0 ? 1 : 0).push_back(i);
            }
        }
        for (std::vector<int>& pixels : skyAndSurfaces) {
            if (!pixels.empty()) {
                regions.push_back(describe(std::move(pixels), false));
            }
        }
        return regions;
    }

    const PlacedProbe& probe_;
    CutRule rule_;
    int width_;
    int height_;
    std::vector<float> weights_;
    double total_ = 0;
};

} // namespace

std::vector<ProbeRegion> medianCut(const PlacedProbe& probe, int count, CutRule rule) {
    return Cutter(probe, rule).cut(count);
}

} // namespace penumbra
