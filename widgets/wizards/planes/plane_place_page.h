#pragma once

#include "widgets/wizards/planes/plane_draft.h"

#include <QWizardPage>

class QPushButton;
class QTreeWidget;

namespace penumbra {

class VerdictBox;

/// The planes on the stage, with the shadows that they miss.
class PlanePlacePage : public QWizardPage {
    Q_OBJECT

public:
    explicit PlanePlacePage(PlaneDraft& draft);

    [[nodiscard]] bool isComplete() const override;

private:
    QWidget* makeButtons();
    QWidget* makeStage();
    void refresh();

    PlaneDraft& draft_;
    QTreeWidget* list_;
    QWidget* buttons_ = nullptr;
    QPushButton* remove_ = nullptr;
    VerdictBox* verdict_;
};

} // namespace penumbra
