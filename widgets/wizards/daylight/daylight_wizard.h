#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

struct DaylightDraft;

/// From a probe and a site model to light that follows the day: place and times, north, trusted surfaces, and the
/// all-sky camera.
class DaylightWizard : public Wizard {
    Q_OBJECT

public:
    DaylightWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr);
    ~DaylightWizard() override;

    void accept() override;

    [[nodiscard]] bool hasWorkToLose() const override;
    void noteDraft(Project& draft) const override;
    void resume(const Project& draft) override;

private:
    std::unique_ptr<DaylightDraft> draft_;
};

} // namespace penumbra
