#pragma once

#include "projects/safety/folder_lock.h"

namespace penumbra {

/// Keeps other instances from saving into a project that is open, and notices if one did so all the same.
class ProjectClaim {
public:
    /// Of nothing.
    ProjectClaim() = default;

    /// An empty folder is nothing too. `stamp` is that of an earlier claim, whose work is taken up again.
    explicit ProjectClaim(const Path& folder, const QString& stamp = {});

    /// What to tell the user, if another instance had the project first.
    [[nodiscard]] Warnings warnings() const;

    /// Whether the folder holds another manifest than it did when it was claimed.
    [[nodiscard]] bool overtaken() const;

    [[nodiscard]] const QString& stamp() const { return stamp_; }

private:
    Path folder_;
    std::shared_ptr<FolderLock> lock_;
    QString stamp_;
};

} // namespace penumbra
