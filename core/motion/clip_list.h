#pragma once

#include "core/error.h"

#include <string>
#include <vector>

namespace penumbra {

struct ListedClip {
    std::string name;
    double seconds = 0;
};

/// The clips that `readPuppet` would find. Throws InputError.
std::vector<ListedClip> listClips(const Path& file);

} // namespace penumbra
