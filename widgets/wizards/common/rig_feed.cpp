#include "widgets/wizards/common/rig_feed.h"

#include "core/frame_colour.h"
#include "widgets/viewport/frame_image.h"

namespace penumbra {

RigFeed::RigFeed(std::shared_ptr<ConnectedRig> rig, QObject* parent) : QObject(parent), rig_(std::move(rig)) {
    if (rig_) {
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    }
}

void RigFeed::run(const std::stop_token& stop) {
    std::int64_t seen = 0;
    while (!stop.stop_requested()) {
        const std::optional<RigFrame> next = rig_->newestFrame(seen, 0.05);
        if (!next) {
            continue;
        }
        seen = next->number;
        if (posted_.exchange(true)) {
            continue;
        }
        const QImage picture = toImage(colourFrame(*next->frame, next->bayer));
        QMetaObject::invokeMethod(
            this,
            [this, next, picture] {
                frame_ = next;
                picture_ = picture;
                posted_ = false;
                Q_EMIT frameArrived();
            },
            Qt::QueuedConnection);
    }
}

} // namespace penumbra
