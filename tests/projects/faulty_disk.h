#pragma once

#include <functional>

namespace penumbra::test {

/// Stands between this program and the system calls by which a file is made, written, flushed and named.
struct FaultyDisk {
    /// Gets each call's name before it is made, and returns the error that it is to fail with, or 0.
    static inline std::function<int(std::string_view call)> fault;
};

} // namespace penumbra::test
