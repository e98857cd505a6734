#pragma once

#include "capture/panning.h"
#include "widgets/wizards/rig/rig_page.h"

namespace penumbra {

class NumberBox;
class RigVideo;

/// The delay between video and tracker, measured or typed, and tried on the live picture.
class RigDelayPage : public RigPage {
    Q_OBJECT

public:
    explicit RigDelayPage(RigWork& work);

    [[nodiscard]] bool isComplete() const override { return work().finishedCamera().has_value(); }

protected:
    void hideEvent(QHideEvent* event) override;

private:
    void refresh() override;
    void measure();

    NumberBox* delay_;
    VerdictBox* verdict_;
    RigVideo* video_;
    QPushButton* swinging_;
    QPushButton* export_;
    std::optional<VideoDelay> measured_;
    std::optional<HeadSwing> swing_;
};

} // namespace penumbra
