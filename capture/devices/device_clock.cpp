#include "capture/devices/device_clock.h"

#include <chrono>
#include <condition_variable>
#include <mutex>

namespace penumbra {

double deviceSeconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

bool sleepUntil(double seconds, const std::stop_token& stop) {
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any().wait_for(lock, stop, std::chrono::duration<double>(seconds - deviceSeconds()),
                                           [] { return false; });
    return !stop.stop_requested();
}

} // namespace penumbra
