#pragma once

#include "core/error.h"

#include <cstdint>
#include <map>
#include <optional>

namespace penumbra {

/// Finds out which files have changed, by looking at them again and again. Unlike the system's notices, that works on
/// network drives, and for a file that is saved by renaming another over it.
class AssetMonitor {
public:
    struct News {
        std::vector<Path> changed; ///< each told once, when it and its side files have stayed the same for one look
        std::vector<Path> missing; ///< all that are; one that was there must be gone for two looks
    };

    /// A file that is new to it counts as unchanged. It reads a model to learn of its side files, which may be slow.
    News look(const std::vector<Path>& files);

private:
    struct Stamp {
        std::int64_t changedNs;
        std::int64_t bytes;
        std::uint64_t inode;
        bool operator==(const Stamp&) const = default;
    };
    /// The file's own comes first.
    using Stamps = std::vector<std::optional<Stamp>>;

    struct Entry {
        std::vector<Path> bundle;
        Stamps told;
        Stamps last;
    };

    static Stamps stampsOf(const std::vector<Path>& bundle);
    static void learn(const Path& file, Entry& entry);

    std::map<Path, Entry> entries_;
};

} // namespace penumbra
