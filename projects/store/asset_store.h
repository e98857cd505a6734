#pragma once

#include "core/error.h"
#include "core/progress.h"

#include <map>

namespace penumbra {

/// Copies assets into a project's folder. It never changes a file that is there, so the old manifest stays true
/// until the new one replaces it.
class AssetStore {
public:
    enum class Kind { Plain, SequenceFrame, Model };

    /// The folder must exist.
    AssetStore(const Path& folder, Warnings& warnings, const Progress& progress);

    /// Returns the asset's path relative to the folder; or, with a warning, the same path if it cannot be read.
    /// Throws InputError and Cancelled.
    Path adopt(const Path& file, Kind kind);

    /// Frees the room that saves took which were cut off over an hour ago.
    void removeUnfinishedCopies() const;

private:
    /// Files to copy together, each under its path in the copy.
    using Bundle = std::map<Path, Path>;

    Path place(const Path& file, Kind kind);
    [[nodiscard]] bool holds(const Path& file) const;
    [[nodiscard]] bool fits(const Bundle& bundle, const Path& shelf) const;
    [[nodiscard]] bool sameContent(const Path& first, const Path& second) const;
    void copy(const Path& from, const Path& to) const;

    Path folder_; ///< with links resolved
    Warnings& warnings_;
    const Progress& progress_;
    std::map<Path, Path> adopted_;
};

} // namespace penumbra
