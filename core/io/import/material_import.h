#pragma once

#include "core/io/import/model_source.h"
#include "core/model.h"

namespace penumbra {

/// A material, and how a mesh's texture coordinates are to be read for it.
struct ImportedMaterial {
    Material material;
    unsigned uvSet = 0;
    Eigen::Affine2f textureFromUv = Eigen::Affine2f::Identity();
};

/// One for each of the scene's materials. A texture that cannot be read is left out, with a warning.
std::vector<ImportedMaterial> importMaterials(ModelSource& source, Warnings& warnings);

/// Looks for every texture that `importMaterials` would read, so that they are among the source's side files.
void findTextures(ModelSource& source);

} // namespace penumbra
