#pragma once

#include "core/progress.h"
#include "projects/records/lens_session.h"

namespace penumbra {

struct ViewFileOptions {
    Board board;
    bool previews = false;
};

/// Looks for the board in photographs, folders of them, and videos. Each photograph gives a view, with or without
/// points; a video gives those of its frames that are sharp and differ most. A file that cannot be read is a warning,
/// unless none can. Throws InputError and Cancelled.
std::vector<BoardView> viewsInFiles(const std::vector<Path>& files, const ViewFileOptions& options, Warnings& warnings,
                                    const Progress& progress = {});

} // namespace penumbra
