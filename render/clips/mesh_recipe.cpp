#include "render/clips/mesh_recipe.h"

namespace penumbra {
namespace {

/// Two floats hold a number that one could not.
constexpr int numberBase = 4096;

} // namespace

Model MeshRecipe::numbered(Model model) {
    int number = 0;
    for (Mesh& mesh : model.meshes) {
        for (Vertex& vertex : mesh.vertices) {
            ++number;
            vertex.normal = Eigen::Vector3i(number / numberBase, number % numberBase, 0).cast<float>();
        }
    }
    return model;
}

MeshRecipe::MeshRecipe(const Model& made) {
    for (const Mesh& mesh : made.meshes) {
        Part& part = parts_.emplace_back();
        for (const Vertex& vertex : mesh.vertices) {
            part.sources.push_back(static_cast<int>(vertex.normal.x()) * numberBase +
                                   static_cast<int>(vertex.normal.y()));
        }
    }
}

void MeshRecipe::subdivide(Model& model, float longestEdge) {
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        model.meshes[i] = subdividedInOrder(model.meshes[i], longestEdge, parts_[i].midpoints);
    }
}

void MeshRecipe::apply(const std::vector<Vertex>& source, Model& model) const {
    for (std::size_t i = 0; i < parts_.size(); ++i) {
        std::vector<Vertex>& vertices = model.meshes[i].vertices;
        auto next = vertices.begin();
        for (const int number : parts_[i].sources) {
            const Vertex& from = source[std::abs(number) - 1];
            next->position = from.position;
            next->normal = number > 0 ? from.normal : Vec3(-from.normal);
            ++next;
        }
        for (const auto& [first, second] : parts_[i].midpoints) {
            *next++ = halfway(vertices[first], vertices[second]);
        }
    }
}

} // namespace penumbra
