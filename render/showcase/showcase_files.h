#pragma once

#include "render/showcase/showcase_renderer.h"

namespace penumbra {

struct ShowcaseFileOptions {
    Path folder;
    ShowcaseRequest request;
    bool previews = false; ///< adds preview-K.png and shortfall-K.png for each observer
};

/// Writes projector-K.png for each projector and view-K.png for each observer, in an OpenGL context of its own. Warns
/// where the projectors are too dim. Throws InputError and Cancelled.
void writeShowcase(const Project& project, const ShowcaseFileOptions& options, Warnings& warnings,
                   const Progress& progress = {});

} // namespace penumbra
