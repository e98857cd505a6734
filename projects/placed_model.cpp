#include "projects/placed_model.h"

namespace penumbra {
namespace {

/// Adds a flat polygon whose corners run anticlockwise as seen from outside.
void addFace(Mesh& mesh, const std::vector<Vec3>& corners) {
    const auto first = static_cast<std::uint32_t>(mesh.vertices.size());
    const Vec3 normal = (corners[1] - corners[0]).cross(corners[2] - corners[0]).normalized();
    for (const Vec3& corner : corners) {
        mesh.vertices.push_back({.position = corner, .normal = normal});
    }
    for (std::uint32_t i = 2; i < corners.size(); ++i) {
        mesh.indices.insert(mesh.indices.end(), {first, first + i - 1, first + i});
    }
}

/// An outline in XY, raised by a metre.
Mesh prismOn(const std::vector<Vec3>& foot, bool round) {
    const Vec3 up = Vec3::UnitZ();
    Mesh mesh;
    std::vector<Vec3> top;
    for (std::size_t i = 0; i < foot.size(); ++i) {
        const Vec3& next = foot[(i + 1) % foot.size()];
        addFace(mesh, {foot[i], next, next + up, foot[i] + up});
        top.emplace_back(foot[i] + up);
    }
    if (round) {
        for (Vertex& vertex : mesh.vertices) {
            vertex.normal = Vec3(vertex.position.x(), vertex.position.y(), 0).normalized();
        }
    }
    addFace(mesh, top);
    addFace(mesh, {foot.rbegin(), foot.rend()});
    return mesh;
}

Mesh meshOfShape(Shape shape) {
    const std::vector<Vec3> square{{-0.5F, -0.5F, 0}, {0.5F, -0.5F, 0}, {0.5F, 0.5F, 0}, {-0.5F, 0.5F, 0}};
    if (shape == Shape::Block) {
        return prismOn(square, false);
    }
    if (shape == Shape::Cylinder) {
        std::vector<Vec3> circle(48);
        for (std::size_t i = 0; i < circle.size(); ++i) {
            const float angle = 2 * pi * i / circle.size();
            circle[i] = {0.5F * std::cos(angle), 0.5F * std::sin(angle), 0};
        }
        return prismOn(circle, true);
    }
    const std::vector<Vec3> upright{{-0.5F, 0, 0}, {0.5F, 0, 0}, {0.5F, 0, 1}, {-0.5F, 0, 1}};
    Mesh mesh;
    addFace(mesh, shape == Shape::Wall ? upright : square);
    return mesh;
}

} // namespace

Model readPlacedModel(const PlacedModel& placed, Warnings& warnings) {
    if (placed.shape != Shape::File) {
        return {{meshOfShape(placed.shape)}};
    }
    Model model = readModel(placed.file, placed.up, warnings);
    if (placed.metresPerUnit != 1) {
        for (Mesh& mesh : model.meshes) {
            transform(mesh, Affine(Eigen::Scaling(static_cast<float>(placed.metresPerUnit))));
        }
    }
    return model;
}

} // namespace penumbra
