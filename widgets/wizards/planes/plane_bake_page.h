#pragma once

#include "widgets/wizards/planes/plane_draft.h"

#include <QWizardPage>

class QComboBox;
class QFormLayout;
class QPushButton;
class QSlider;

namespace penumbra {

class PictureView;
class VerdictBox;

/// Bakes the basis images, and shows them.
class PlaneBakePage : public QWizardPage {
    Q_OBJECT

public:
    explicit PlaneBakePage(PlaneDraft& draft);

    void initializePage() override;
    [[nodiscard]] bool isComplete() const override { return bake_.has_value(); }

private:
    void bake();
    void refresh();

    PlaneDraft& draft_;
    std::optional<PlaneBake> bake_;
    QFormLayout* form_ = nullptr;
    QComboBox* plane_;
    QComboBox* light_;
    QSlider* azimuth_;
    QSlider* elevation_;
    QPushButton* again_;
    PictureView* picture_;
    VerdictBox* verdict_;
};

} // namespace penumbra
