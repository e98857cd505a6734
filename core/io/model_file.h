#pragma once

#include "core/error.h"
#include "core/model.h"

#include <map>

namespace penumbra {

/// Which axis points up in a file whose format does not say.
enum class UpAxis { Z, Y };

/// Reads glTF/GLB, OBJ, FBX, PLY, STL or DirectX .x into metres with +Z up. The result has at least one triangle,
/// finite values and unit normals. Throws InputError.
Model readModel(const Path& file, UpAxis up, Warnings& warnings);

/// The other files that `readModel` reads for a model: buffers, material libraries and textures. Throws InputError.
/// Each is listed under the path, relative to a copy of the model, at which its own copy would be found.
std::map<Path, Path> modelSideFiles(const Path& file);

/// Writes a binary glTF file with its textures inside. Throws InputError.
void writeModel(const Path& file, const Model& model);

} // namespace penumbra
