#pragma once

#include "projects/project.h"

namespace penumbra {

/// The project's quality, lowered with a warning where it would take gigabytes at the video's size.
Quality affordableQuality(const Project& project, Warnings& warnings);

} // namespace penumbra
