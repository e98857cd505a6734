#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class ReflectanceDraft;

/// From a model of the real parts to their captured colours: the camera's and a projector's geometry, the projector's
/// light, and the captures.
class ReflectanceWizard : public Wizard {
    Q_OBJECT

public:
    ReflectanceWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr);
    ~ReflectanceWizard() override;

    void accept() override;

    [[nodiscard]] bool hasWorkToLose() const override;
    void noteDraft(Project& draft) const override;
    void resume(const Project& draft) override;

private:
    std::unique_ptr<ReflectanceDraft> draft_;
};

} // namespace penumbra
