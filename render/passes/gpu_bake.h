#pragma once

#include "render/objects/baked_model.h"
#include "render/passes/gpu_model.h"

namespace penumbra {

/// A baked model on the device. Its vertices lie in the rows of textures, as receivers do.
struct GpuBake {
    Shared<BakedModel> baked;
    Shared<GpuModel> surface;
    Shared<GpuModel> fineCaster;
    Shared<GpuModel> coarseCaster;
    /// Layers: position; normal; three of the blocked moments; two of the patches seen, each as its number plus
    /// half of its share.
    gl::Texture points;
    gl::Texture tables;      ///< a square for each vertex
    gl::Texture members;     ///< a column for each patch. Layers: albedo and vertex number; emission
    gl::Texture field;       ///< three slabs of moments
    gl::Texture patchShares; ///< the coarse grid, slice beside slice; four patches in each layer

    /// The last rows are kept for the points of the ground beneath the model: see ground.glsl.
    static constexpr int groundSide = 32;
    [[nodiscard]] int groundRows() const { return groundSide * groundSide / points.width(); }

    GpuBake(const Shared<BakedModel>& model, GpuModels& models);

    /// For when `baked` has been given another pose.
    void followPose();
};

} // namespace penumbra
