#pragma once

#include "projects/records/devices.h"

namespace penumbra {

/// Something that a project from a stranger must not do unasked: open a network address, or run a pipeline.
class Connection {
public:
    /// Nothing for a device that reaches no further than this computer's own ports.
    static std::optional<Connection> of(const CameraDevice& device);
    static std::optional<Connection> of(const TrackerDevice& device);

    /// Nothing for a loopback address.
    static std::optional<Connection> ofRemoteControl(const std::string& address, int port);

    /// What it would do, in words for the user, without any password.
    [[nodiscard]] const QString& description() const { return description_; }

    [[nodiscard]] bool agreed() const;

    /// Remembered for this user.
    void agree() const;

    /// Throws InputError unless it is agreed.
    void require() const;

    /// Agrees to every connection until the program ends.
    static void allowAll();

    bool operator==(const Connection&) const = default;

private:
    Connection(const QString& identity, QString description);

    QString key_; ///< a digest, so that the settings hold no password
    QString description_;
};

/// An address as it may be shown.
QString withoutPassword(const std::string& address);

} // namespace penumbra
