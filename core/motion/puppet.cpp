#include "core/motion/puppet.h"

#include <algorithm>

namespace penumbra {
namespace {

struct Blended {
    Mat3 linear = Mat3::Zero();
    Vec3 shift = Vec3::Zero();
    Mat3 forNormals;
    Vec3 positionOffset = Vec3::Zero();
    Vec3 normalOffset = Vec3::Zero();
};

Blended blend(const Influence& influence, const Posture& posture) {
    Blended sum;
    for (const auto& [joint, weight] : influence.pulls) {
        sum.linear += weight * posture.modelFromBound[joint].linear();
        sum.shift += weight * posture.modelFromBound[joint].translation();
    }
    for (const Influence::Offset& offset : influence.offsets) {
        sum.positionOffset += posture.morphWeights[offset.target] * Vec3(offset.position.data());
        sum.normalOffset += posture.morphWeights[offset.target] * Vec3(offset.normal.data());
    }
    // The cofactors turn normals as the inverse's transpose does, and exist for a part that is scaled to nothing.
    const Mat3 unit = sum.linear / std::max(sum.linear.norm(), 1e-30F);
    for (int axis = 0; axis < 3; ++axis) {
        sum.forNormals.col(axis) = unit.col((axis + 1) % 3).cross(unit.col((axis + 2) % 3));
    }
    if (sum.forNormals.col(0).dot(unit.col(0)) < 0) {
        sum.forNormals *= -1;
    }
    return sum;
}

} // namespace

std::vector<Vertex> Puppet::vertices(const Posture& posture) const {
    std::vector<Blended> blends;
    blends.reserve(influences.size());
    for (const Influence& influence : influences) {
        blends.push_back(blend(influence, posture));
    }
    std::vector<Vertex> result;
    result.reserve(influenceOfVertex.size());
    for (const Mesh& mesh : bound.meshes) {
        for (Vertex vertex : mesh.vertices) {
            const Blended& by = blends[influenceOfVertex[result.size()]];
            vertex.position = by.linear * (vertex.position + by.positionOffset) + by.shift;
            const Vec3 normal = by.forNormals * (vertex.normal + by.normalOffset);
            vertex.normal = normal.squaredNorm() > 1e-20F ? normal.normalized() : vertex.normal;
            result.push_back(vertex);
        }
    }
    return result;
}

Model Puppet::posed(const Posture& posture) const {
    Model model = bound;
    setVertices(model, vertices(posture));
    return model;
}

void setVertices(Model& model, const std::vector<Vertex>& vertices) {
    auto next = vertices.begin();
    for (Mesh& mesh : model.meshes) {
        std::copy_n(next, mesh.vertices.size(), mesh.vertices.begin());
        next += std::ssize(mesh.vertices);
    }
}

} // namespace penumbra
