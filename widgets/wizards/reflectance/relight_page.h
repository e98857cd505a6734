#pragma once

#include "calibration/projector/coverage.h"
#include "widgets/wizards/reflectance/reflectance_page.h"

#include <thread>

namespace penumbra {

/// The blended captures on the model: relit by a lamp that the user drags, or with what is not covered.
class ReflectanceRelightPage : public ReflectancePage {
    Q_OBJECT

public:
    explicit ReflectanceRelightPage(ReflectanceDraft& draft);

protected:
    void enter() override;
    bool display() override;

private:
    void moveLamp(const Vec2d& place);
    void paintSoon();

    QComboBox* shown_ = nullptr;
    PanTilt aim_;
    double lampDepth_ = 0.6;
    Vec2d lampPlace_{240, 130};
    std::optional<std::pair<PanTilt, Showcase>> viewed_;
    std::shared_ptr<const AlbedoView> albedoView_;
    double covered_ = 0;
    bool painting_ = false;
    bool paintOwed_ = false;
    std::jthread painter_;
};

} // namespace penumbra
