#pragma once

#include "core/error.h"

namespace penumbra {

/// Tells every cache in the program that an asset must be read again. A model's own time and size do not show that one
/// of its textures has changed. Both may be called from any thread.
void noteAssetChanged(const Path& file);

/// How often that has been said of a file.
int assetRevision(const Path& file);

} // namespace penumbra
