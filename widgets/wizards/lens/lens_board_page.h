#pragma once

#include "widgets/wizards/lens/lens_draft.h"

#include <QWizardPage>

class QComboBox;
class QFormLayout;
class QLabel;
class QPushButton;
class QSpinBox;

namespace penumbra {

class NumberBox;
class PictureView;
class VerdictBox;

/// Says which board and which kind of lens, and prints the board. A lens file leads past the rest.
class LensBoardPage : public QWizardPage {
    Q_OBJECT

public:
    /// `current` is the project's lens, and `cameraSize` what a lens file that gives no size is taken to be for.
    LensBoardPage(LensDraft& draft, const Lens& current, double currentErrorPx, const QSize& cameraSize);

    [[nodiscard]] bool isComplete() const override { return valid_; }
    bool validatePage() override;

private:
    [[nodiscard]] Board board() const;
    void display(const Board& shown);
    void displayDraft();
    void refresh();

    /// Photographs are searched again; other views of another board are lost.
    bool changeBoard();

    LensDraft& draft_;
    QFormLayout* form_;
    QComboBox* model_;
    QComboBox* pattern_;
    QSpinBox* columns_;
    QSpinBox* rows_;
    NumberBox* spacingMm_;
    NumberBox* markerMm_;
    QComboBox* dictionary_;
    QLabel* hint_;
    QComboBox* paper_;
    QPushButton* print_;
    VerdictBox* notice_;
    PictureView* preview_;
    QLabel* size_;
    bool valid_ = true;
};

} // namespace penumbra
