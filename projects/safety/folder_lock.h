#pragma once

#include "core/error.h"

#include <memory>

namespace penumbra {

/// The system's lock on a folder. It leaves no file behind, and ends with its process however that ends.
class FolderLock {
public:
    /// Does not wait. A folder that cannot be locked at all, as on some network drives, counts as free.
    explicit FolderLock(const Path& folder);
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

    /// Whether another lock came first.
    [[nodiscard]] bool refused() const { return refused_; }

    /// The lock that all of this process shares. Null if another process has the folder.
    static std::shared_ptr<FolderLock> shared(const Path& folder);

private:
    int descriptor_;
    bool refused_;
};

} // namespace penumbra
