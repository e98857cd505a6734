#pragma once

#include "core/ray_caster.h"

namespace penumbra {

/// A model's surface in a few pieces that each face one way. Light that the model passes on is reckoned by the piece.
class Patches {
public:
    static constexpr int count = 64;
    static constexpr int membersEach = 16;

    /// A vertex whose light counts towards its patch's.
    struct Member {
        int vertex = 0; ///< counted through all of the model's meshes
        Rgb albedo = Rgb::Zero();
        Rgb emission = Rgb::Zero();
    };

    /// `exposed` says for each vertex whether it is outside the model's other parts.
    Patches(const Model& model, const std::vector<char>& exposed);

    /// Moves the patches with their members, to where the model's vertices are in another pose.
    void follow(const std::vector<Vertex>& vertices);

    /// The patch that a ray meets.
    [[nodiscard]] int at(const Vec3& origin, const Vec3& direction, const RayHit& hit) const;

    /// `membersEach` for each patch in turn.
    [[nodiscard]] const std::vector<Member>& members() const { return members_; }

private:
    using Key = Eigen::Matrix<float, 6, 1>;
    [[nodiscard]] Key keyOf(const Vec3& position, const Vec3& normal) const;
    [[nodiscard]] int nearest(const Key& key) const;

    float size_;
    Eigen::Array<float, count, 6> centres_;
    std::vector<Member> members_;
};

} // namespace penumbra
