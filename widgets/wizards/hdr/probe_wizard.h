#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class ProbeDraft;

/// From a card of photographs, or a sweep of the rig, to a probe that is turned to the site and in the video's units.
class ProbeWizard : public Wizard {
    Q_OBJECT

public:
    ProbeWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    [[nodiscard]] bool hasWorkToLose() const override;
    void noteDraft(Project& draft) const override;
    void resume(const Project& draft) override;

private:
    void refreshSoon();

    ProbeDraft* draft_;
    bool refreshPosted_ = false;
};

} // namespace penumbra
