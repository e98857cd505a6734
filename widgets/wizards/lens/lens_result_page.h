#pragma once

#include "widgets/wizards/lens/lens_draft.h"

#include <QWizardPage>

class QComboBox;
class QFormLayout;
class QPushButton;
class QTabWidget;

namespace penumbra {

class ConnectedRig;
class LensResidualsTab;
class PictureView;
class VerdictBox;

/// The lens that was solved for or imported, and how far it can be trusted.
class LensResultPage : public QWizardPage {
    Q_OBJECT

public:
    /// The rig may be null.
    LensResultPage(LensDraft& draft, std::shared_ptr<ConnectedRig> rig);

    void initializePage() override;
    void cleanupPage() override;

    /// Asks before a bad lens is taken.
    bool validatePage() override;

private:
    [[nodiscard]] const Lens& lens() const {
        return draft_.imported ? draft_.imported->lens : draft_.calibration()->lens;
    }
    QWidget* makeComparison();
    [[nodiscard]] Verdict verdict() const;
    void showComparison();
    void solveOtherModel();

    LensDraft& draft_;
    std::shared_ptr<ConnectedRig> rig_;
    QImage cameraPicture_;
    VerdictBox* verdict_;
    QFormLayout* figures_;
    QPushButton* otherModel_;
    QTabWidget* tabs_;
    LensResidualsTab* residuals_;
    QComboBox* compared_;
    PictureView* before_;
    PictureView* after_;
    PictureView* uncertainty_;
};

} // namespace penumbra
