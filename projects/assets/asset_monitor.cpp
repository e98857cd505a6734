#include "projects/assets/asset_monitor.h"

#include "core/io/model_file.h"
#include "projects/assets/model_import.h"

#include <sys/stat.h>

#include <algorithm>
#include <utility>

namespace penumbra {

AssetMonitor::Stamps AssetMonitor::stampsOf(const std::vector<Path>& bundle) {
    Stamps stamps;
    for (const Path& file : bundle) {
        struct stat status{};
        stamps.emplace_back();
        if (::stat(file.c_str(), &status) == 0) {
            stamps.back() =
                Stamp{status.st_mtim.tv_sec * 1'000'000'000 + status.st_mtim.tv_nsec, status.st_size, status.st_ino};
        }
    }
    return stamps;
}

/// Side files are never forgotten, so that one which is gone for a while is noticed when it comes back.
void AssetMonitor::learn(const Path& file, Entry& entry) {
    std::vector<Path> added;
    try {
        for (const auto& [name, side] : isModelFile(file) ? modelSideFiles(file) : std::map<Path, Path>()) {
            if (std::ranges::count(entry.bundle, side) == 0) {
                added.push_back(side);
            }
        }
    } catch (const std::exception&) {
        // Whoever loads the model tells the user what is wrong with it.
        added.clear();
    }
    const Stamps stamps = stampsOf(added);
    entry.bundle.insert(entry.bundle.end(), added.begin(), added.end());
    entry.last.insert(entry.last.end(), stamps.begin(), stamps.end());
    entry.told = entry.last;
}

AssetMonitor::News AssetMonitor::look(const std::vector<Path>& files) {
    News news;
    std::map<Path, Entry> before = std::exchange(entries_, {});
    for (const Path& file : files) {
        if (entries_.contains(file)) {
            continue;
        }
        const bool isNew = !before.contains(file);
        Entry& entry = entries_[file] = isNew ? Entry{.bundle = {file}} : std::move(before[file]);
        const Stamps previous = std::exchange(entry.last, stampsOf(entry.bundle));
        const bool settled = entry.last == previous && entry.last != entry.told;
        if (settled && entry.last.front()) {
            news.changed.push_back(file);
        }
        if (isNew || settled) {
            learn(file, entry);
        }
        if (!entry.told.front()) {
            news.missing.push_back(file);
        }
    }
    return news;
}

} // namespace penumbra
