#pragma once

#include "render/objects/mesh_detail.h"

namespace penumbra {

/// How the vertices of a simplified or subdivided model follow from those of the model that it was made from.
/// That model is first `numbered`: each normal then holds its vertex's number, which simplifying carries along.
class MeshRecipe {
public:
    static Model numbered(Model model);

    MeshRecipe() = default;
    /// `made` comes of a numbered model.
    explicit MeshRecipe(const Model& made);

    /// Halves the edges of the model that the recipe is for, as `subdivided` does.
    void subdivide(Model& model, float longestEdge);

    /// Gives that model the positions and normals that follow from `source`.
    void apply(const std::vector<Vertex>& source, Model& model) const;

private:
    struct Part {
        std::vector<int> sources; ///< each number plus 1; negative where the mesh was turned inside out
        std::vector<HalvedEdge> midpoints;
    };

    std::vector<Part> parts_;
};

} // namespace penumbra
