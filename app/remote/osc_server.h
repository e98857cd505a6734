#pragma once

#include "projects/records/show_plan.h"

#include <QObject>
#include <QTimer>

class QUdpSocket;

namespace penumbra {

class ShowControl;

/// Takes OSC over UDP while a show runs, if its project or the command line has switched that on.
class OscServer : public QObject {
    Q_OBJECT

public:
    /// More messages are dropped, and so are larger datagrams.
    static constexpr int mostPerSecond = 100;
    static constexpr int mostBytes = 4096;

    /// `chosen` replaces the project's setup, and needs no consent since the user gave it.
    explicit OscServer(ShowControl& show, std::optional<OscSetup> chosen = {});

    /// 0 while it does not listen.
    [[nodiscard]] int port() const;

private:
    void open();
    void close();
    void receive();
    bool admit();
    void complain(const QString& event);

    ShowControl& show_;
    std::optional<OscSetup> chosen_;
    OscSetup setup_;
    QUdpSocket* socket_;
    QTimer retrying_;
    double allowance_ = mostPerSecond;
    double refilledSeconds_ = 0;
    std::optional<double> complainedSeconds_;
};

} // namespace penumbra
