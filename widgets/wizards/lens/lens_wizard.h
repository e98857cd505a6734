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

protected:
    [[nodiscard]] bool hasWorkToLose() const override;

private:
    void giveLensToProject();

    LensDraft* draft_;
};

} // namespace penumbra
