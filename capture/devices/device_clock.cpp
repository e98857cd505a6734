#include "capture/devices/device_clock.h"

#include <chrono>
#include <condition_variable>
#include <mutex>

namespace penumbra {

double deviceSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

double deviceSecondsOfWallClock(std::int64_t microseconds) {
    // The two clocks are read again if the thread was held up between them.
    for (int attempt = 0;; ++attempt) {
        const double now = deviceSeconds();
        const std::chrono::duration<double> age =
            std::chrono::system_clock::now().time_since_epoch() - std::chrono::microseconds(microseconds);
        if (deviceSeconds() - now < 1e-4 || attempt == 3) {
            return now - (age.count() >= 0 && age.count() < 5 ? age.count() : 0);
        }
    }
}

bool sleepUntil(double seconds, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, std::chrono::duration<double>(seconds - deviceSeconds()),
                                           [] { return false; });
    return !stop.stop_requested();
}

} // namespace penumbra
