#pragma once

#include "widgets/wizards/reflectance/reflectance_page.h"

namespace penumbra {

/// Measures the projector's intensity, response and black level on a card.
class ReflectanceCardPage : public ReflectancePage {
    Q_OBJECT

public:
    explicit ReflectanceCardPage(ReflectanceDraft& draft);

protected:
    void enter() override;
    bool display() override;

private:
    void showCard();
    void drawArea();
    void readCard();
    void readCovered();

    QPointF corner_; ///< where the drag began
    QRect area_;
    QRect areaRead_;
};

} // namespace penumbra
