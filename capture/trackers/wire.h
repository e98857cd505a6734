#pragma once

#include "core/error.h"

#include <QByteArray>

#include <optional>

namespace penumbra {

/// Bytes as they came: a datagram, or whatever a stream held.
struct Arrival {
    QByteArray bytes;
    double seconds = 0; ///< when the last of them arrived; for UDP by the kernel's stamp, however late they are read
};

/// A UDP or TCP socket or a serial line. Qt's classes would hide the kernel's time stamps, and refuse parity on a
/// pseudo-terminal. Everything throws InputError.
class Wire {
public:
    enum class Parity { None, Odd };

    /// What is sent goes to whoever was last heard.
    static Wire listenUdp(const std::string& address, int port);

    /// Hears that host alone, from any of its ports. Some heads answer only to `localPort`; it is used if free.
    static Wire connectUdp(const std::string& address, int port, int localPort = 0);
    static Wire connectTcp(const std::string& address, int port);
    static Wire listenTcp(const std::string& address, int port);
    static Wire openSerial(const std::string& file, int baud, Parity parity);

    /// The far end of a serial line that another program opens under `name()`.
    static Wire openPseudoTerminal();

    Wire(Wire&& other) noexcept;
    Wire& operator=(Wire&& other) noexcept;
    ~Wire();

    [[nodiscard]] std::optional<Arrival> receive(double waitSeconds);

    /// Never waits: what the line cannot take is lost.
    void send(const QByteArray& bytes);

    /// The next caller of a TCP listener.
    [[nodiscard]] std::optional<Wire> accept(double waitSeconds);

    [[nodiscard]] const QString& name() const { return name_; }
    [[nodiscard]] int localPort() const;

    /// How long a byte takes on a serial line; 0 elsewhere.
    [[nodiscard]] double secondsPerByte() const { return secondsPerByte_; }
    [[nodiscard]] bool datagrams() const { return kind_ == Kind::UdpListener || kind_ == Kind::UdpCaller; }

private:
    enum class Kind { UdpListener, UdpCaller, Tcp, Serial };

    Wire(Kind kind, QString name) : kind_(kind), name_(std::move(name)) {}
    static Wire openSocket(Kind kind, const std::string& address, int port);
    void bindToPeer();
    [[nodiscard]] bool await(short events, double waitSeconds) const;
    std::optional<Arrival> receiveDatagram();
    void check(bool succeeded) const;

    Kind kind_;
    QString name_;
    int descriptor_ = -1;
    int heldOpen_ = -1; ///< a pseudo-terminal's other end, without which it would hang up between users
    QByteArray peer_;   ///< a sockaddr
    double secondsPerByte_ = 0;
};

} // namespace penumbra
