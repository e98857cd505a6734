#pragma once

#include "core/error.h"

#include <nlohmann/json.hpp>

namespace penumbra {

using Json = nlohmann::ordered_json;

/// Reads JSON that may have comments. A key that stands twice in one object is refused. Throws InputError.
Json readJson(const Path& file);

/// Indented text in which whatever is short stands on one line.
std::string formatJson(const Json& json);

} // namespace penumbra
