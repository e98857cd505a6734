#include "core/parallel.h"

#include <QThread>

#include <algorithm>
#include <atomic>
#include <future>
#include <vector>

namespace penumbra {

void parallelFor(int count, const std::function<void(int)>& work, const Progress& progress) {
    const int threads = std::clamp(QThread::idealThreadCount(), 1, std::max(count, 1));
    const int chunk = std::clamp(count / (threads * 16), 1, 64);
    std::atomic<int> next = 0;
    const auto drain = [&] {
        for (int first = next.fetch_add(chunk); first < count; first = next.fetch_add(chunk)) {
            progress.throwIfCancelled();
            for (int i = first; i < std::min(first + chunk, count); ++i) {
                work(i);
            }
        }
    };
    std::vector<std::future<void>> others;
    for (int i = 1; i < threads; ++i) {
        others.push_back(std::async(std::launch::async, drain));
    }
    drain();
    for (auto& other : others) {
        other.get();
    }
}

} // namespace penumbra
