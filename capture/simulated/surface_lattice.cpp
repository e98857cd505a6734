#include "capture/simulated/surface_lattice.h"

namespace penumbra {

/// The lattice on one triangle. It starts at the corner opposite the longest side, so that its cells are not skewed.
class SurfaceLattice::Patch {
public:
    Patch(const Mesh& mesh, const Surface& surface, float stepMetres) : side_(surface.faceNormal) {
        constexpr float mostSteps = 4096;
        const RayHit& hit = surface.hit;
        const auto corner = [&](int k) { return &mesh.vertices[mesh.indices[3 * hit.triangle + k % 3]]; };
        const auto opposite = [&](int k) { return (corner(k + 1)->position - corner(k + 2)->position).squaredNorm(); };
        const int first = std::ranges::max({0, 1, 2}, {}, opposite);
        corners_ = {corner(first), corner(first + 1), corner(first + 2)};
        const Eigen::Array2f sides = Eigen::Array2f(opposite(first + 2), opposite(first + 1)).sqrt();
        steps_ = (sides / stepMetres).ceil().max(1).min(mostSteps);
        inset_ = std::min(0.01F / sides.minCoeff(), 0.05F);
        const Vec3 weights(1 - hit.barycentric.sum(), hit.barycentric.x(), hit.barycentric.y());
        hitInSteps_ = Eigen::Array2f(weights[(first + 1) % 3], weights[(first + 2) % 3]).max(0) * steps_;
    }

    [[nodiscard]] Eigen::Array2f cell() const { return hitInSteps_.floor().min(steps_ - 1); }
    [[nodiscard]] Eigen::Array2f shareOfCell() const { return (hitInSteps_ - cell()).min(1); }

    /// The position and the normal of a node.
    [[nodiscard]] std::pair<Vec3, Vec3> at(const Eigen::Array2f& inSteps) const {
        Vec2 where = inSteps / steps_;
        where /= std::max(where.sum(), 1.0F);
        // On the very edge a node would lie in the wall that it meets, and see both sides of it.
        where += (Vec2::Constant(1 / 3.0F) - where) * inset_;
        const auto blend = [&](Vec3 Vertex::* attribute) -> Vec3 {
            return (1 - where.sum()) * (corners_[0]->*attribute) + where.x() * (corners_[1]->*attribute) +
                   where.y() * (corners_[2]->*attribute);
        };
        const Vec3 normal = blend(&Vertex::normal).normalized();
        return {blend(&Vertex::position), normal.dot(side_) < 0 ? Vec3(-normal) : normal};
    }

private:
    Vec3 side_;
    std::array<const Vertex*, 3> corners_{};
    Eigen::Array2f steps_;
    Eigen::Array2f hitInSteps_;
    float inset_ = 0;
};

std::size_t SurfaceLattice::KeyHash::operator()(const Key& key) const {
    std::size_t hash = 0;
    for (const std::int32_t part : key) {
        hash = hash * 1000003 + static_cast<std::uint32_t>(part);
    }
    return hash;
}

Rgb SurfaceLattice::interpolated(const Surface& surface, float stepMetres) const {
    const Patch patch(model_.meshes[surface.hit.mesh], surface, stepMetres);
    Rgb sum = Rgb::Zero();
    float weights = 0;
    for (const Eigen::Array2f& corner : std::array<Eigen::Array2f, 4>{{{0, 0}, {1, 0}, {0, 1}, {1, 1}}}) {
        const Node node = nodeAt(patch, patch.cell() + corner);
        // A node under a pillar's foot is dark, and would smear that darkness over the floor around.
        const float weight = (1 - (corner - patch.shareOfCell()).abs()).prod() * (node.buried ? 1e-4F : 1);
        sum += weight * node.value;
        weights += weight;
    }
    return sum / weights;
}

Rgb SurfaceLattice::nearby(const Surface& surface, float stepMetres) const {
    const Patch patch(model_.meshes[surface.hit.mesh], surface, stepMetres);
    return nodeAt(patch, patch.cell() + 0.5F).value;
}

SurfaceLattice::Node SurfaceLattice::nodeAt(const Patch& patch, const Eigen::Array2f& inSteps) const {
    constexpr float positionUnit = 1.0F / 1024;
    constexpr float normalUnit = 1.0F / 64;
    const auto [position, normal] = patch.at(inSteps);
    Key key{};
    Eigen::Map<Eigen::Array3i> place(key.data());
    Eigen::Map<Eigen::Array3i> facing(key.data() + 3);
    place = (position.array() / positionUnit).rint().min(2e9F).max(-2e9F).cast<int>();
    facing = (normal.array() / normalUnit).rint().cast<int>();
    Shard& shard = shards_[KeyHash()(key) % shards_.size()];
    {
        const std::scoped_lock lock(shard.mutex);
        if (const auto known = shard.nodes.find(key); known != shard.nodes.end()) {
            return known->second;
        }
    }
    // Measured at the rounded values, so that it does not matter who asks first.
    const Vec3 roundedNormal = facing.cast<float>().matrix().normalized();
    const Node node = measure_((place.cast<float>().matrix() + roundedNormal) * positionUnit, roundedNormal);
    const std::scoped_lock lock(shard.mutex);
    return shard.nodes.emplace(key, node).first->second;
}

} // namespace penumbra
