#pragma once

#include "render/clips/key_poses.h"
#include "render/clips/mesh_recipe.h"
#include "render/objects/baked_model.h"

namespace penumbra {

/// A moving model made ready to be lit. Its meshes are posed exactly; what it hides is traced at a few poses and mixed.
struct BakedClip {
    struct Tables {
        std::vector<VertexTransfer> transfers;
        OcclusionField field;
    };

    Shared<MovingModel> moving;
    BakedModel model; ///< in one of its poses
    int sizePx = 0;
    MeshRecipe surface;
    MeshRecipe fineCaster;
    MeshRecipe coarseCaster;
    KeyPoses keys;
    std::vector<Tables> tables; ///< for each key pose

    /// Gives a copy of `model` another shape, in the body's frame.
    void pose(const std::vector<Vertex>& vertices, BakedModel& posed) const;
};

/// As `bakeModel`.
BakedClip bakeClip(const Shared<MovingModel>& moving, int sizePx, const Progress& progress = {});

} // namespace penumbra
