#pragma once

#include "core/model.h"
#include "core/motion/skeleton.h"

#include <compare>

namespace penumbra {

/// What moves a vertex.
struct Influence {
    struct Pull {
        int joint = 0;
        float weight = 1;
        auto operator<=>(const Pull&) const = default;
    };

    struct Offset {
        int target = 0;
        std::array<float, 3> position{};
        std::array<float, 3> normal{};
        auto operator<=>(const Offset&) const = default;
    };

    std::vector<Pull> pulls; ///< their weights add up to 1
    std::vector<Offset> offsets;
    auto operator<=>(const Influence&) const = default;
};

/// A model that can be posed. A part that a node carries rigidly is a skin of one joint.
struct Puppet {
    /// Each mesh in the frame in which it was bound to its joints, wound as it should be once posed.
    Model bound;
    std::vector<Influence> influences;
    std::vector<std::uint32_t> influenceOfVertex; ///< counted through all of the meshes
    Skeleton skeleton;
    std::vector<ModelClip> clips;

    /// Counted through all of the meshes.
    [[nodiscard]] std::vector<Vertex> vertices(const Posture& posture) const;
    [[nodiscard]] Model posed(const Posture& posture) const;
};

/// Replaces a model's vertices, which are counted through all of its meshes.
void setVertices(Model& model, const std::vector<Vertex>& vertices);

} // namespace penumbra
