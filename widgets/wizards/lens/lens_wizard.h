#pragma once

#include "widgets/wizards/common/wizard.h"

namespace penumbra {

class LensDraft;

/// Finds the camera's lens from views of a board, or takes it from a file.
class LensWizard : public Wizard {
    Q_OBJECT

public:
    enum Page { BoardPage, ViewsPage, ResultPage };

    LensWizard(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    [[nodiscard]] int nextId() const override;

    [[nodiscard]] bool hasWorkToLose() const override;
    void noteDraft(Project& draft) const override;
    void resume(const Project& draft) override;

private:
    void giveLensToProject();

    LensDraft* draft_;
};

} // namespace penumbra
