#pragma once

#include "core/io/model_file.h"
#include "core/motion/puppet.h"

namespace penumbra {

/// Reads what `readModel` does, in the same frame, with its skeleton and its clips. Each clip has a name of its own.
/// Throws InputError.
Puppet readPuppet(const Path& file, UpAxis up, Warnings& warnings);

} // namespace penumbra
