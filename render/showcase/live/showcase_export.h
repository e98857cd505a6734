#pragma once

#include "render/session/render_to_file.h"

namespace penumbra {

/// The part of `renderToFile` for a showcase: one of its views, as a .png picture or as a video.
int renderShowcaseView(const Project& project, const RenderOptions& options, Warnings& warnings,
                       const Progress& progress);

} // namespace penumbra
