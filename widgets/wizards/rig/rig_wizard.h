#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class RigWork;

/// Calibrates a pan-tilt head or a fixed camera from fixpoints, and measures the video's delay.
class RigWizard : public Wizard {
    Q_OBJECT

public:
    RigWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    [[nodiscard]] int nextId() const override;
    void accept() override;

    [[nodiscard]] bool hasWorkToLose() const override;
    void noteDraft(Project& draft) const override;
    void resume(const Project& draft) override;

private:
    enum Page : int { Setup, Fixpoints, Sightings, Clicks, Result, Delay };

    void followWork();

    RigWork* work_;
    std::pair<bool, bool> kind_; ///< whether the camera is fixed, and whether only the delay is wanted
};

} // namespace penumbra
