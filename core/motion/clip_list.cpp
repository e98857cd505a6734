#include "core/motion/clip_list.h"

#include "core/io/files.h"
#include "core/io/import/clip_import.h"

namespace penumbra {

std::vector<ListedClip> listClips(const Path& file) {
    // These formats have none, and a scan in one of them takes long to read.
    if (const std::string kind = extensionOf(file); kind == ".obj" || kind == ".ply" || kind == ".stl") {
        return {};
    }
    Warnings reportedOnPlaying;
    const ModelSource source(file, reportedOnPlaying);
    std::vector<ListedClip> listed;
    for (const ModelClip& clip : SkeletonImport(source, Affine::Identity()).clips(reportedOnPlaying)) {
        listed.push_back({clip.name, clip.seconds});
    }
    return listed;
}

} // namespace penumbra
