#include "projects/safety/folder_lock.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <map>
#include <mutex>

namespace penumbra {

FolderLock::FolderLock(const Path& folder)
    : descriptor_(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC)),
      refused_(descriptor_ >= 0 && ::flock(descriptor_, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) {}

FolderLock::~FolderLock() {
    if (descriptor_ >= 0) {
        ::close(descriptor_);
    }
}

std::shared_ptr<FolderLock> FolderLock::shared(const Path& folder) {
    static std::mutex guard;
    // By the folder's identity, since it may be reached through a link, or be renamed while it is open.
    static std::map<std::pair<dev_t, ino_t>, std::weak_ptr<FolderLock>> held;
    struct stat identity{};
    ::stat(folder.c_str(), &identity);
    const std::scoped_lock lock(guard);
    std::erase_if(held, [](const auto& entry) { return entry.second.expired(); });
    std::weak_ptr<FolderLock>& known = held[{identity.st_dev, identity.st_ino}];
    std::shared_ptr<FolderLock> found = known.lock();
    if (!found) {
        found = std::make_shared<FolderLock>(folder);
        if (found->refused()) {
            return nullptr;
        }
        known = found;
    }
    return found;
}

} // namespace penumbra
