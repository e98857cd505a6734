#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class ProbeWizard : public Wizard {
    Q_OBJECT

public:
    ProbeWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr)
        : Wizard(document, live, tr("HDR Light Probe"), parent) {}

protected:
    [[nodiscard]] bool hasWorkToLose() const override { return false; }
};

} // namespace penumbra
