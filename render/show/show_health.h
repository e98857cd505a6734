#pragma once

#include "capture/devices/device_meter.h"
#include "render/show/show_log.h"

namespace penumbra {

class LiveLoop;

/// Watches the devices and the renderer during a show. It logs each loss and return, and has a renderer that failed
/// try again; the devices do that by themselves.
class ShowHealth {
public:
    ShowHealth(LiveLoop& live, ShowLog& log);

    /// To be called a few times a second.
    void look();
    void countPicture() { ++pictures_; }
    void followShowcase(const Warnings& problems);

    [[nodiscard]] DeviceStatus::State camera() const { return camera_.state; }
    [[nodiscard]] DeviceStatus::State tracker() const { return tracker_.state; }

    /// Of the last two seconds; 0 while nothing in the picture changes.
    [[nodiscard]] double framesPerSecond() const { return framesPerSecond_; }

    /// What is wrong now, a line for each thing; empty if nothing is.
    [[nodiscard]] QString trouble() const;

private:
    struct Watched {
        DeviceStatus::State state = DeviceStatus::State::Absent;
        int losses = -1; ///< as the device counts them; -1 before the first look
        double lostSeconds = 0;
        QString complaint;
    };

    void follow(Watched& watched, const DeviceStatus& now, const QString& lost, const QString& absent,
                const QString& back);
    void followRenderer(double seconds);
    void followDaylight();

    LiveLoop& live_;
    ShowLog& log_;
    Watched camera_;
    Watched tracker_;
    std::optional<Problem> problem_;
    QString skyTrouble_;
    QString lightTrouble_;
    Warnings showcaseProblems_;
    double triedSeconds_ = 0;
    int pictures_ = 0;
    double countedSeconds_;
    double framesPerSecond_ = 0;
};

} // namespace penumbra
