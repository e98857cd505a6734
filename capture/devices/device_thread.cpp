#include "capture/devices/device_thread.h"

#include "capture/devices/device_clock.h"
#include "capture/devices/device_text.h"

namespace penumbra {
namespace {

void serveDevice(DeviceMeter& meter, const DeviceThread::Session& session, const std::stop_token& stop) {
    constexpr double retrySeconds = 0.5;
    do {
        try {
            session(stop);
        } catch (const InputError& error) {
            meter.fail(error.problem());
        } catch (const std::exception& error) {
            meter.fail({{},
                        DeviceText::tr("The device's driver failed: %1").arg(QString::fromUtf8(error.what()).trimmed()),
                        DeviceText::tr("Check the device and its settings.")});
        }
    } while (sleepUntil(deviceSeconds() + retrySeconds, stop));
}

} // namespace

DeviceThread::DeviceThread(std::shared_ptr<DeviceMeter> meter, Session session) {
    std::packaged_task<void(std::stop_token)> task(
        [counts = std::move(meter), work = std::move(session)](const std::stop_token& stop) {
            serveDevice(*counts, work, stop);
        });
    finished_ = task.get_future();
    thread_ = std::jthread(std::move(task));
}

DeviceThread::~DeviceThread() {
    thread_.request_stop();
    if (finished_.wait_for(std::chrono::seconds(4)) != std::future_status::ready) {
        thread_.detach();
    }
}

} // namespace penumbra
