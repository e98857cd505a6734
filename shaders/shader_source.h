#pragma once

#include <string>
#include <vector>

namespace penumbra {

/// A shader of this folder, ready to compile: the version, a `#define` for each of `defines`, and the file's text
/// with each `#include "FILE"` filled in once.
std::string shaderSource(const std::string& name, const std::vector<std::string>& defines);

} // namespace penumbra
