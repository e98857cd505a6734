#include "capture/trackers/wire.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"

#include <QHostAddress>
#include <fcntl.h>
#include <netdb.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cmath>
#include <cstring>
#include <map>
#include <utility>

namespace penumbra {
namespace {

const sockaddr* asAddress(const QByteArray& bytes) {
    return reinterpret_cast<const sockaddr*>(bytes.constData());
}

void switchOn(int descriptor, int level, int option) {
    const int on = 1;
    setsockopt(descriptor, level, option, &on, sizeof(on));
}

QString remedyFor(int error) {
    switch (error) {
    case EACCES:
        return DeviceText::tr("For a serial port, add yourself to the group \"dialout\"; for a network port, choose "
                              "one above 1023.");
    case EADDRINUSE:
    case EBUSY:
    case EWOULDBLOCK:
        return DeviceText::tr("Close the other program that uses it, or choose another port.");
    case EADDRNOTAVAIL:
        return DeviceText::tr("Listen on an address of this computer, not on the tracker's.");
    case ENOTTY:
        return DeviceText::tr("Name a serial port, such as /dev/ttyUSB0.");
    default:
        return DeviceText::tr("Check the cable, the power and the address.");
    }
}

} // namespace

Wire::Wire(Wire&& other) noexcept : kind_(other.kind_) {
    *this = std::move(other);
}

Wire& Wire::operator=(Wire&& other) noexcept {
    kind_ = other.kind_;
    name_ = other.name_;
    peer_ = other.peer_;
    secondsPerByte_ = other.secondsPerByte_;
    std::swap(descriptor_, other.descriptor_);
    std::swap(heldOpen_, other.heldOpen_);
    return *this;
}

Wire::~Wire() {
    for (const int descriptor : {descriptor_, heldOpen_}) {
        if (descriptor >= 0) {
            close(descriptor);
        }
    }
}

void Wire::check(bool succeeded) const {
    if (!succeeded) {
        const int error = errno;
        throw InputError({}, DeviceText::tr("%1 cannot be used: %2.").arg(name_, qt_error_string(error)),
                         remedyFor(error));
    }
}

Wire Wire::openSocket(Kind kind, const std::string& address, int port) {
    const QString host = QString::fromStdString(address).trimmed();
    Wire wire(kind, QString("%1:%2").arg(host).arg(port));
    const int type = kind == Kind::Tcp ? SOCK_STREAM : SOCK_DGRAM;
    const addrinfo hints{
        .ai_flags = AI_NUMERICSERV, .ai_family = host.contains(':') ? AF_INET6 : AF_INET, .ai_socktype = type};
    addrinfo* found = nullptr;
    if (host.isEmpty() || getaddrinfo(qPrintable(host), std::to_string(port).c_str(), &hints, &found) != 0) {
        throw InputError({},
                         host.isEmpty() ? DeviceText::tr("The tracker has no address.")
                                        : DeviceText::tr("The address \"%1\" is unknown.").arg(host),
                         DeviceText::tr("Give one such as 192.168.0.100, and the port apart from it."));
    }
    wire.peer_ = QByteArray(reinterpret_cast<const char*>(found->ai_addr), found->ai_addrlen);
    freeaddrinfo(found);
    wire.descriptor_ = socket(hints.ai_family, type | SOCK_NONBLOCK | SOCK_CLOEXEC, 0);
    wire.check(wire.descriptor_ >= 0);
    if (kind == Kind::Tcp) {
        switchOn(wire.descriptor_, IPPROTO_TCP, TCP_NODELAY);
    } else {
        switchOn(wire.descriptor_, SOL_SOCKET, SO_TIMESTAMP);
    }
    return wire;
}

void Wire::bindToPeer() {
    check(bind(descriptor_, asAddress(peer_), peer_.size()) == 0);
    peer_.clear();
}

Wire Wire::listenUdp(const std::string& address, int port) {
    Wire wire = openSocket(Kind::UdpListener, address, port);
    wire.bindToPeer();
    return wire;
}

Wire Wire::connectUdp(const std::string& address, int port, int localPort) {
    // Connecting a UDP socket sends nothing, but tells which of our addresses leads there. Only that one is opened.
    const Wire route = openSocket(Kind::UdpCaller, address, port);
    sockaddr_in6 local{};
    socklen_t length = sizeof(local);
    auto* localAddress = reinterpret_cast<sockaddr*>(&local);
    route.check(::connect(route.descriptor_, asAddress(route.peer_), route.peer_.size()) == 0 &&
                getsockname(route.descriptor_, localAddress, &length) == 0);
    Wire wire = openSocket(Kind::UdpCaller, address, port);
    // The port lies at the same place in both families' addresses.
    local.sin6_port = QHostAddress(localAddress).isLoopback() ? 0 : htons(localPort);
    if (bind(wire.descriptor_, localAddress, length) != 0) {
        local.sin6_port = 0;
        wire.check(bind(wire.descriptor_, localAddress, length) == 0);
    }
    return wire;
}

Wire Wire::connectTcp(const std::string& address, int port) {
    Wire wire = openSocket(Kind::Tcp, address, port);
    wire.check(::connect(wire.descriptor_, asAddress(wire.peer_), wire.peer_.size()) == 0 || errno == EINPROGRESS);
    int error = ETIMEDOUT;
    socklen_t length = sizeof(error);
    if (wire.await(POLLOUT, 2)) {
        getsockopt(wire.descriptor_, SOL_SOCKET, SO_ERROR, &error, &length);
    }
    errno = error;
    wire.check(error == 0);
    return wire;
}

Wire Wire::listenTcp(const std::string& address, int port) {
    Wire wire = openSocket(Kind::Tcp, address, port);
    switchOn(wire.descriptor_, SOL_SOCKET, SO_REUSEADDR);
    wire.bindToPeer();
    wire.check(listen(wire.descriptor_, 1) == 0);
    return wire;
}

std::optional<Wire> Wire::accept(double waitSeconds) {
    Wire caller(Kind::Tcp, name_);
    if (await(POLLIN, waitSeconds)) {
        caller.descriptor_ = accept4(descriptor_, nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC);
    }
    if (caller.descriptor_ < 0) {
        return std::nullopt;
    }
    switchOn(caller.descriptor_, IPPROTO_TCP, TCP_NODELAY);
    return caller;
}

Wire Wire::openSerial(const std::string& file, int baud, Parity parity) {
    const std::map<int, speed_t> speeds{{1200, B1200},      {2400, B2400},     {4800, B4800},     {9600, B9600},
                                        {19200, B19200},    {38400, B38400},   {57600, B57600},   {115200, B115200},
                                        {230400, B230400},  {460800, B460800}, {500000, B500000}, {921600, B921600},
                                        {1000000, B1000000}};
    if (!speeds.contains(baud)) {
        throw InputError({}, DeviceText::tr("A serial port cannot run at %1 baud.").arg(baud),
                         DeviceText::tr("Choose a standard rate, such as 9600, 38400 or 115200."));
    }
    Wire wire(Kind::Serial, QString::fromStdString(file).trimmed());
    if (wire.name_.isEmpty()) {
        throw InputError({}, DeviceText::tr("The tracker has no serial port."), remedyFor(ENOTTY));
    }
    wire.descriptor_ = open(qPrintable(wire.name_), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    termios line{};
    wire.check(wire.descriptor_ >= 0 && tcgetattr(wire.descriptor_, &line) == 0 &&
               flock(wire.descriptor_, LOCK_EX | LOCK_NB) == 0);
    // A pseudo-terminal has neither parity nor a speed.
    const bool real = !toQString(std::filesystem::weakly_canonical(toPath(wire.name_))).startsWith("/dev/pts/");
    cfmakeraw(&line);
    cfsetspeed(&line, speeds.at(baud));
    line.c_cflag = (line.c_cflag & ~(CSTOPB | CRTSCTS)) | CLOCAL | CREAD;
    line.c_iflag &= ~(IXOFF | IXANY);
    line.c_cflag |= real && parity == Parity::Odd ? PARENB | PARODD : 0;
    wire.check(tcsetattr(wire.descriptor_, TCSANOW, &line) == 0);
    tcflush(wire.descriptor_, TCIFLUSH);
    wire.secondsPerByte_ = real ? (parity == Parity::Odd ? 11.0 : 10.0) / baud : 0;
    return wire;
}

Wire Wire::openPseudoTerminal() {
    Wire wire(Kind::Serial, "/dev/ptmx");
    wire.descriptor_ = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    std::array<char, 128> file{};
    wire.check(wire.descriptor_ >= 0 && grantpt(wire.descriptor_) == 0 && unlockpt(wire.descriptor_) == 0 &&
               ptsname_r(wire.descriptor_, file.data(), file.size()) == 0);
    wire.name_ = file.data();
    wire.heldOpen_ = open(file.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios line{};
    wire.check(wire.heldOpen_ >= 0 && tcgetattr(wire.heldOpen_, &line) == 0);
    cfmakeraw(&line);
    wire.check(tcsetattr(wire.heldOpen_, TCSANOW, &line) == 0);
    return wire;
}

int Wire::localPort() const {
    sockaddr_in6 local{};
    socklen_t length = sizeof(local);
    return getsockname(descriptor_, reinterpret_cast<sockaddr*>(&local), &length) == 0 ? ntohs(local.sin6_port) : 0;
}

bool Wire::await(short events, double waitSeconds) const {
    pollfd wanted{.fd = descriptor_, .events = events};
    return poll(&wanted, 1, static_cast<int>(std::ceil(std::max(waitSeconds, 0.0) * 1000))) > 0;
}

std::optional<Arrival> Wire::receive(double waitSeconds) {
    if (!await(POLLIN, waitSeconds)) {
        return std::nullopt;
    }
    if (datagrams()) {
        return receiveDatagram();
    }
    std::array<char, 4096> buffer{};
    const ssize_t count = read(descriptor_, buffer.data(), buffer.size());
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) {
        return std::nullopt;
    }
    if (count <= 0) {
        throw InputError({}, DeviceText::tr("%1 was disconnected.").arg(name_), remedyFor(0));
    }
    return Arrival{QByteArray(buffer.data(), count), deviceSeconds()};
}

std::optional<Arrival> Wire::receiveDatagram() {
    std::array<char, 4096> buffer{};
    sockaddr_storage sender{};
    alignas(cmsghdr) std::array<char, CMSG_SPACE(sizeof(timeval))> control{};
    iovec part{buffer.data(), buffer.size()};
    msghdr message{&sender, sizeof(sender), &part, 1, control.data(), control.size()};
    const ssize_t count = recvmsg(descriptor_, &message, 0);
    const QByteArray from(reinterpret_cast<const char*>(&sender), message.msg_namelen);
    if (count < 0 || (kind_ == Kind::UdpCaller && QHostAddress(asAddress(from)) != QHostAddress(asAddress(peer_)))) {
        return std::nullopt;
    }
    if (kind_ == Kind::UdpListener) {
        peer_ = from;
    }
    Arrival arrival{QByteArray(buffer.data(), count), deviceSeconds()};
    if (const cmsghdr* header = CMSG_FIRSTHDR(&message); header != nullptr && header->cmsg_type == SCM_TIMESTAMP) {
        timeval stamp{};
        std::memcpy(&stamp, CMSG_DATA(header), sizeof(stamp));
        arrival.seconds = deviceSecondsOfWallClock(stamp.tv_sec * 1'000'000 + stamp.tv_usec);
    }
    return arrival;
}

void Wire::send(const QByteArray& bytes) {
    const auto size = static_cast<std::size_t>(bytes.size());
    ssize_t sent = 0;
    if (datagrams()) {
        sent = sendto(descriptor_, bytes.data(), size, 0, asAddress(peer_), peer_.size());
    } else if (kind_ == Kind::Tcp) {
        sent = ::send(descriptor_, bytes.data(), size, MSG_NOSIGNAL);
    } else {
        sent = write(descriptor_, bytes.data(), size);
    }
    check(sent >= 0 || errno == EAGAIN || errno == EINTR);
}

} // namespace penumbra
