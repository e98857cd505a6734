#pragma once

#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/rig_feed.h"

namespace penumbra {

/// A small picture of what the rig sees. It takes frames only while it is on screen.
class RigMonitor : public PictureView {
    Q_OBJECT

public:
    explicit RigMonitor(std::shared_ptr<ConnectedRig> rig) : rig_(std::move(rig)) {
        setFixedHeight(170);
        setPlaceholder(tr("No camera is connected."));
    }

protected:
    void showEvent(QShowEvent* /*event*/) override {
        feed_ = std::make_unique<RigFeed>(rig_);
        connect(feed_.get(), &RigFeed::frameArrived, this, [this] { setPicture(feed_->picture()); });
    }

    void hideEvent(QHideEvent* /*event*/) override { feed_.reset(); }

private:
    std::shared_ptr<ConnectedRig> rig_;
    std::unique_ptr<RigFeed> feed_;
};

} // namespace penumbra
