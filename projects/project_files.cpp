#include "projects/project_files.h"

#include "core/io/files.h"
#include "projects/project_text.h"
#include "projects/records/devices.h"
#include "projects/safety/folder_lock.h"
#include "projects/scene/scene_reader.h"
#include "projects/store/asset_store.h"
#include "projects/store/manifest.h"

namespace penumbra {
namespace {

namespace fs = std::filesystem;

/// Absolute, and without a slash at the end.
Path tidied(const Path& folder) {
    return (fs::absolute(folder.empty() ? "." : folder) / "").lexically_normal().parent_path();
}

Project rootedAt(Project project, const Path& folder) {
    for (Path* path : assetPaths(project)) {
        *path = (folder / *path).lexically_normal();
    }
    return project;
}

void adoptAssets(Project& project, AssetStore& store) {
    std::map<const Path*, AssetStore::Kind> kinds{{&project.video.simulatedSite, AssetStore::Kind::Model}};
    if (project.video.device && project.video.device->simulation) {
        kinds[&project.video.device.edit().simulation->site] = AssetStore::Kind::Model;
    }
    for (const VideoFrame& frame : project.video.frames) {
        kinds[&frame.file] = AssetStore::Kind::SequenceFrame;
    }
    for (const PlacedModel& model : project.realModels) {
        kinds[&model.file] = AssetStore::Kind::Model;
    }
    for (const VirtualObject& object : project.virtualObjects) {
        kinds[&object.model.file] = AssetStore::Kind::Model;
    }
    for (Path* path : assetPaths(project)) {
        *path = store.adopt(*path, kinds.contains(path) ? kinds[path] : AssetStore::Kind::Plain);
    }
}

} // namespace

OpenedProject openProject(const Path& path, Warnings& warnings) {
    std::error_code error;
    const bool isFolder = fs::is_directory(path, error);
    const Path file = isFolder ? path / manifestName : path;
    if (isFolder && !fs::exists(file, error)) {
        throw InputError(path, ProjectText::tr("This folder is not a project: it has no %1.").arg(manifestName),
                         ProjectText::tr("Open a project's folder, or name a scene file."));
    }
    OpenedProject opened;
    if (extensionOf(file) == extensionOf(manifestName)) {
        opened.folder = tidied(file.parent_path());
        opened.project = rootedAt(readManifest(file), opened.folder);
    } else {
        opened = readScene(file, warnings);
    }
    validate(opened.project, file, warnings);
    return opened;
}

Project saveProject(const Project& project, const Path& folder, Warnings& warnings, const Progress& progress) {
    const Path root = tidied(folder);
    const Path manifest = root / manifestName;
    Project stored = project;
    validate(stored, manifest, warnings);
    refuseNewerManifest(manifest);
    makeFolder(root);
    const std::shared_ptr<FolderLock> lock = FolderLock::shared(root);
    if (!lock) {
        throw InputError(root, ProjectText::tr("Another Penumbra has this project open."),
                         ProjectText::tr("Close it there, or save into another folder."));
    }
    AssetStore store(root, warnings, progress);
    store.removeUnfinishedCopies();
    adoptAssets(stored, store);
    progress.throwIfCancelled();
    writeManifest(manifest, stored);
    return rootedAt(std::move(stored), root);
}

} // namespace penumbra
