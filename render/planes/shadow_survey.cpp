#include "render/planes/shadow_survey.h"

#include <random>

namespace penumbra {
namespace {

/// The objects' triangles, to be drawn by area.
class TrianglePicker {
public:
    struct Picked {
        std::size_t mesh;
        Vec3 point;
        Vec3 normal;
    };

    explicit TrianglePicker(const Model& model) : model_(model) {
        double area = 0;
        for (const Mesh& mesh : model.meshes) {
            firsts_.push_back(areas_.size());
            for (std::size_t i = 0; i < mesh.indices.size() / 3; ++i) {
                const auto [a, b, c] = cornersOf(mesh, i);
                area += (b - a).cross(c - a).norm();
                areas_.push_back(area);
            }
        }
    }

    [[nodiscard]] bool empty() const { return areas_.empty() || areas_.back() <= 0; }

    /// From three numbers between 0 and 1.
    [[nodiscard]] Picked pick(const Vec3& numbers) const {
        const std::size_t index = std::min<std::size_t>(
            std::ranges::upper_bound(areas_, numbers.x() * areas_.back()) - areas_.begin(), areas_.size() - 1);
        const std::size_t mesh = std::ranges::upper_bound(firsts_, index) - firsts_.begin() - 1;
        const auto [a, b, c] = cornersOf(model_.meshes[mesh], index - firsts_[mesh]);
        const float root = std::sqrt(numbers.y());
        return {mesh, a + root * (b - a + numbers.z() * (c - b)), (b - a).cross(c - a).normalized()};
    }

private:
    const Model& model_;
    std::vector<std::size_t> firsts_;
    std::vector<double> areas_;
};

} // namespace

std::vector<ShadowSpot> surveyShadows(const PlaneSubject& subject) {
    constexpr std::size_t wanted = 4000;
    constexpr int mostTries = 100000;
    const TrianglePicker triangles(subject.casters());
    const RayCaster& site = subject.site().casters().rays;
    std::mt19937 random(1); // NOLINT(cert-msc32-c,cert-msc51-cpp): the same scene must get the same planes
    const auto next = [&] { return static_cast<float>(random() >> 8U) / (1U << 24U); };
    std::vector<ShadowSpot> spots;
    for (int i = 0; i < mostTries && spots.size() < wanted && !triangles.empty(); ++i) {
        const std::array numbers{next(), next(), next(), next(), next(), next()};
        const TrianglePicker::Picked from = triangles.pick({numbers[0], numbers[1], numbers[2]});
        const float azimuth = 2 * pi * numbers[3];
        const float level = std::sqrt(1 - numbers[4] * numbers[4]);
        const Vec3 down(level * std::cos(azimuth), level * std::sin(azimuth), -numbers[4]);
        const Vec3 origin = from.point + subject.lift() * down;
        // A surface stops light by its cosine, and a foundation that is sunk into the ground stops none.
        if (numbers[5] >= std::abs(down.dot(from.normal)) ||
            site.blocked(origin, subject.partOfMesh(from.mesh).center() - origin, 1)) {
            continue;
        }
        const std::optional<RayHit> hit = subject.site().receivers().rays.cast(origin, down);
        if (hit && !site.blocked(origin, down, std::max(hit->distance - subject.lift(), 0.0F)) &&
            !subject.rays().blocked(origin, down, hit->distance)) {
            spots.push_back({origin + hit->distance * down, hit->normalAgainst(down)});
        }
    }
    return spots;
}

PlaneCover coverOf(const std::vector<ShadowPlane>& planes, const std::vector<ShadowSpot>& spots, float thickness) {
    PlaneCover cover{{}, spots};
    const auto all = static_cast<double>(std::max<std::size_t>(spots.size(), 1));
    for (const ShadowPlane& plane : planes) {
        const auto caught = [frame = PlaneFrame::of(plane.placement), thickness](const ShadowSpot& spot) {
            return frame.holds(spot.point, spot.normal, thickness);
        };
        cover.caughtShares.push_back(static_cast<double>(std::ranges::count_if(spots, caught)) / all);
        std::erase_if(cover.missed, caught);
    }
    cover.missedShare = static_cast<double>(cover.missed.size()) / all;
    return cover;
}

} // namespace penumbra
