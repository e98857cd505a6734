#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class PlaneDraft;

/// Places and bakes the shadowing planes.
class PlaneWizard : public Wizard {
    Q_OBJECT

public:
    PlaneWizard(Document& document, LiveLoop& live, QWidget* parent);

    [[nodiscard]] bool hasWorkToLose() const override;
    void noteDraft(Project& draft) const override;
    void resume(const Project& draft) override;

private:
    PlaneDraft* draft_;
};

} // namespace penumbra
