#pragma once

#include "core/io/files.h"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace penumbra::test {

/// The device's end of a serial line, made without the product's code. The line has a name that outlives unplugging.
class FarEnd {
public:
    explicit FarEnd(Path name) : name_(std::move(name)) { plugIn(); }
    ~FarEnd() { unplug(); }
    FarEnd(const FarEnd&) = delete;
    FarEnd& operator=(const FarEnd&) = delete;

    void plugIn() {
        descriptor_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
        std::array<char, 64> file{};
        if (grantpt(descriptor_) != 0 || unlockpt(descriptor_) != 0 ||
            ptsname_r(descriptor_, file.data(), file.size()) != 0) {
            throw std::runtime_error("no pseudo-terminal");
        }
        makeFolder(name_.parent_path());
        std::filesystem::create_symlink(file.data(), name_);
    }

    /// The name goes first, since the system may give the number to another program's terminal.
    void unplug() {
        std::error_code absent;
        std::filesystem::remove(name_, absent);
        close(std::exchange(descriptor_, -1));
    }

    [[nodiscard]] std::string name() const { return name_.string(); }
    bool send(const QByteArray& bytes) const { return write(descriptor_, bytes.data(), bytes.size()) == bytes.size(); }

    /// What has come, after a short wait.
    [[nodiscard]] QByteArray receive() const {
        pollfd wanted{.fd = descriptor_, .events = POLLIN};
        std::array<char, 256> buffer{};
        const ssize_t count = poll(&wanted, 1, 10) > 0 ? read(descriptor_, buffer.data(), buffer.size()) : 0;
        return {buffer.data(), std::max<ssize_t>(count, 0)};
    }

private:
    Path name_;
    int descriptor_ = -1;
};

} // namespace penumbra::test
