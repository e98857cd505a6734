#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class LensWizard : public Wizard {
    Q_OBJECT

public:
    LensWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr)
        : Wizard(document, live, tr("Camera Intrinsics"), parent) {}

protected:
    [[nodiscard]] bool hasWorkToLose() const override { return false; }
};

} // namespace penumbra
