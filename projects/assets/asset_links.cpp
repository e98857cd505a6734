#include "projects/assets/asset_links.h"

#include "projects/assets/model_import.h"
#include "projects/store/asset_store.h"

#include <set>

namespace penumbra {

std::vector<Path> assetsOf(Project project) {
    std::vector<Path> files;
    std::set<Path> listed;
    std::vector<Path*> paths = assetPaths(project);
    for (const bool early : {true, false}) {
        for (const Path* path : paths) {
            if ((!early || isModelFile(*path) || path == &project.environment.file) && listed.insert(*path).second) {
                files.push_back(*path);
            }
        }
    }
    return files;
}

void replaceAsset(Project& project, const Path& old, const Path& replacement) {
    for (Path* path : assetPaths(project)) {
        if (*path == old) {
            *path = replacement;
        }
    }
}

int relinkAssets(Project& project, const Path& missing, const Path& found) {
    std::error_code unreadable;
    const auto isThere = [&](const Path& file) { return std::filesystem::is_regular_file(file, unreadable); };
    const std::vector<Path> assets = assetsOf(project);
    const std::set<Path> known(assets.begin(), assets.end());
    std::map<Path, int> namesakes;
    for (const Path& file : assets) {
        ++namesakes[file.filename()];
    }
    std::map<Path, Path> moves{{missing, found}};
    for (const Path& file : assets) {
        if (file == missing || isThere(file)) {
            continue;
        }
        const Path moved = (found.parent_path() / file.lexically_relative(missing.parent_path())).lexically_normal();
        const Path beside = found.parent_path() / file.filename();
        // Two files of one name, or one that is in use already, would be a guess, and a wrong one goes unnoticed.
        if (isThere(moved) && moved != found && !known.contains(moved)) {
            moves.emplace(file, moved);
        } else if (isThere(beside) && beside != found && namesakes[file.filename()] == 1) {
            moves.emplace(file, beside);
        }
    }
    for (Path* path : assetPaths(project)) {
        if (const auto move = moves.find(*path); move != moves.end()) {
            *path = move->second;
        }
    }
    return static_cast<int>(moves.size());
}

Path copyIntoProject(const Path& file, const Path& folder, const Progress& progress) {
    Warnings reportedOnReading;
    AssetStore store(folder, reportedOnReading, progress);
    return (folder / store.adopt(file, isModelFile(file) ? AssetStore::Kind::Model : AssetStore::Kind::Plain))
        .lexically_normal();
}

} // namespace penumbra
