#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class RigWizard : public Wizard {
    Q_OBJECT

public:
    RigWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr)
        : Wizard(document, live, tr("Pan-Tilt Fixpoints"), parent) {}

protected:
    [[nodiscard]] bool hasWorkToLose() const override { return false; }
};

} // namespace penumbra
