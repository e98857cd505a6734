#pragma once

#include "projects/records/showcase.h"

namespace penumbra {

/// The part of `validate` that checks projectors, captures, observers and lights. Throws InputError.
void validateShowcase(Showcase& showcase, const Path& source, Warnings& warnings);

} // namespace penumbra
