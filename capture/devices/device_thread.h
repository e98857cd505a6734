#pragma once

#include "capture/devices/device_meter.h"

#include <functional>
#include <future>
#include <thread>

namespace penumbra {

/// Runs one device, and opens it again whenever it fails.
class DeviceThread {
public:
    /// Opens the device and serves it until it is stopped, or throws InputError. It must own all that it uses, since a
    /// driver that never returns is left behind rather than waited for.
    using Session = std::function<void(const std::stop_token& stop)>;

    DeviceThread(std::shared_ptr<DeviceMeter> meter, Session session);
    ~DeviceThread();
    DeviceThread(const DeviceThread&) = delete;
    DeviceThread& operator=(const DeviceThread&) = delete;

private:
    std::future<void> finished_;
    std::jthread thread_;
};

} // namespace penumbra
