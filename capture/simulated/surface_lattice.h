#pragma once

#include "capture/simulated/surface.h"

#include <functional>
#include <mutex>
#include <unordered_map>

namespace penumbra {

/// Remembers a costly value that changes slowly over a model's surfaces, at the nodes of a lattice on each triangle.
/// Any number of threads may use it, and the answers do not depend on their order.
class SurfaceLattice {
public:
    struct Node {
        Rgb value;
        bool buried = false; ///< inside a solid, so that it says nothing about the surface nearby
    };
    using Measure = std::function<Node(const Vec3& position, const Vec3& normal)>;

    /// The model must outlive the lattice.
    SurfaceLattice(const Model& model, Measure measure) : model_(model), measure_(std::move(measure)) {}

    [[nodiscard]] Rgb interpolated(const Surface& surface, float stepMetres) const;

    /// The value in the middle of the surface's cell.
    [[nodiscard]] Rgb nearby(const Surface& surface, float stepMetres) const;

private:
    class Patch;
    /// A node's position and normal, rounded.
    using Key = std::array<std::int32_t, 6>;
    struct KeyHash {
        std::size_t operator()(const Key& key) const;
    };
    struct Shard {
        std::mutex mutex;
        std::unordered_map<Key, Node, KeyHash> nodes;
    };

    [[nodiscard]] Node nodeAt(const Patch& patch, const Eigen::Array2f& inSteps) const;

    const Model& model_;
    Measure measure_;
    mutable std::array<Shard, 61> shards_;
};

} // namespace penumbra
