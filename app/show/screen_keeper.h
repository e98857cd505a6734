#pragma once

#include <QObject>
#include <QTimer>

#include <optional>

namespace penumbra {

class ShowControl;

/// Keeps the screen saver, the lock and the monitor's sleep away while a show runs. It changes no setting, so nothing
/// stays switched off after a crash.
class ScreenKeeper : public QObject {
    Q_OBJECT

public:
    explicit ScreenKeeper(ShowControl& show);

private:
    void hold();
    void release();

    QTimer nudging_;
    std::optional<uint> cookie_; ///< with which the desktop knows our request
};

} // namespace penumbra
