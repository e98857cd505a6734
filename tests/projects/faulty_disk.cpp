#include "tests/projects/faulty_disk.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>
#include <cstdio>

namespace {

bool callFails(const char* call) {
    const auto& fault = penumbra::test::FaultyDisk::fault;
    const int error = fault ? fault(call) : 0;
    errno = error != 0 ? error : errno;
    return error != 0;
}

} // namespace

// The libraries find these before the C library's own. Each goes on to the kernel directly.
// NOLINTBEGIN(readability-identifier-naming)
extern "C" int open64(const char* path, int flags, ...) {
    va_list more;
    va_start(more, flags);
    const bool makes = (flags & O_CREAT) != 0 || (flags & O_TMPFILE) == O_TMPFILE;
    const mode_t mode = makes ? va_arg(more, mode_t) : 0;
    va_end(more);
    return makes && callFails("open") ? -1 : static_cast<int>(syscall(SYS_openat, AT_FDCWD, path, flags, mode));
}

extern "C" ssize_t write(int descriptor, const void* bytes, size_t count) {
    if (descriptor <= STDERR_FILENO || !penumbra::test::FaultyDisk::fault) {
        return syscall(SYS_write, descriptor, bytes, count);
    }
    // A part at a time, so that a fault can come in the middle of a file.
    return callFails("write") ? -1 : syscall(SYS_write, descriptor, bytes, std::min<size_t>(count, 4096));
}

extern "C" int fsync(int descriptor) {
    // Nothing here outlives a power cut, so the disk need not be waited for.
    return penumbra::test::FaultyDisk::fault ? -static_cast<int>(callFails("fsync"))
                                             : static_cast<int>(syscall(SYS_fsync, descriptor));
}

extern "C" int rename(const char* from, const char* to) noexcept {
    return callFails("rename") ? -1 : static_cast<int>(syscall(SYS_renameat2, AT_FDCWD, from, AT_FDCWD, to, 0));
}

extern "C" int mkdir(const char* path, mode_t mode) noexcept {
    return callFails("mkdir") ? -1 : static_cast<int>(syscall(SYS_mkdirat, AT_FDCWD, path, mode));
}
// NOLINTEND(readability-identifier-naming)
