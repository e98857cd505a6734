#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class PlaneDraft;

/// Places and bakes the shadowing planes.
class PlaneWizard : public Wizard {
    Q_OBJECT

public:
    PlaneWizard(Document& document, LiveLoop& live, QWidget* parent);

protected:
    [[nodiscard]] bool hasWorkToLose() const override;

private:
    PlaneDraft* draft_;
};

} // namespace penumbra
