#include "projects/assets/revisions.h"

#include <map>
#include <mutex>

namespace penumbra {
namespace {

int advanceRevision(const Path& file, int steps) {
    static std::mutex mutex;
    static std::map<Path, int> revisions;
    const std::scoped_lock lock(mutex);
    return steps == 0 && !revisions.contains(file) ? 0 : revisions[file] += steps;
}

} // namespace

void noteAssetChanged(const Path& file) {
    advanceRevision(file, 1);
}

int assetRevision(const Path& file) {
    return advanceRevision(file, 0);
}

} // namespace penumbra
