#pragma once

#include "core/error.h"

namespace penumbra {

/// Reads text in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. Every line of the result ends in "\n".
/// A legacy code page cannot be told from another, and is refused. Throws InputError.
QString readText(const Path& file);

} // namespace penumbra
