#pragma once

#include "render/show/show_control.h"

namespace penumbra {

/// What a supervised show tells its supervisor, as a line on standard output. It comes from the window's thread, so
/// its absence means that the window hangs.
struct Heartbeat {
    /// Set for a supervised show: to the last line of the one before it, or to "first".
    static constexpr const char* variable = "PENUMBRA_SUPERVISED";

    bool showing = true; ///< false in the workstation, which is nobody's to restart
    ShowStart place;
    bool loading = false;
    double silentSeconds = 0; ///< of the renderer's thread

    static Heartbeat of(const ShowControl& show);
    [[nodiscard]] QByteArray line() const;

    /// Nothing for any other line.
    static std::optional<Heartbeat> parse(const QByteArray& line);
};

/// Sends heartbeats for as long as `owner` lives: twice a second, and at every change.
void sendHeartbeats(ShowControl& show, QObject& owner);

} // namespace penumbra
