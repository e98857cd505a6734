#include "projects/project_files.h"

#include "projects/scene/scene_reader.h"

namespace penumbra {

OpenedProject openProject(const Path& path, Warnings& warnings) {
    OpenedProject opened = readScene(path, warnings);
    validate(opened.project, path, warnings);
    return opened;
}

} // namespace penumbra
