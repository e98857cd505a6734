#pragma once

#include "widgets/wizards/rig/rig_page.h"

class QCheckBox;
class QRadioButton;

namespace penumbra {

class RigVideo;

/// What kind of camera there is, and observations that were made elsewhere.
class RigSetupPage : public RigPage {
    Q_OBJECT

public:
    explicit RigSetupPage(RigWork& work);

    [[nodiscard]] bool isComplete() const override;
    bool validatePage() override;

private:
    void refresh() override;
    void addKinds();
    void addImports();
    void findFocalLength(bool wanted);
    [[nodiscard]] QString lensState() const;

    /// Nothing while the live picture can be scaled to the lens's size.
    [[nodiscard]] std::optional<Problem> shapeMismatch() const;

    QRadioButton* onHead_ = nullptr;
    QRadioButton* fixed_ = nullptr;
    QRadioButton* delayOnly_ = nullptr;
    QCheckBox* findFocal_;
    QLabel* lens_;
    QLabel* holdings_;
    QPushButton* importSightings_ = nullptr;
    RigVideo* video_;
    QSize liveSize_;
};

} // namespace penumbra
