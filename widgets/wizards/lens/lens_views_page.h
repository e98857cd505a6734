#pragma once

#include "widgets/wizards/lens/lens_drawing.h"
#include "widgets/wizards/lens/live_board.h"

#include <QWizardPage>

class QCheckBox;
class QLabel;
class QProgressBar;
class QPushButton;

namespace penumbra {

class LensViewList;
class PictureView;

/// Gathers views of the board: live, from photographs and from videos. Leaving it solves for the lens.
class LensViewsPage : public QWizardPage {
    Q_OBJECT

public:
    /// The rig may be null.
    LensViewsPage(LensDraft& draft, std::shared_ptr<ConnectedRig> rig);

    [[nodiscard]] bool isComplete() const override;
    bool validatePage() override;

    /// The camera is watched only while this is the wizard's page.
    void setWatching(bool watching);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QLayout* makeSide();
    void addFiles(const std::vector<Path>& files);
    void removeChosen();
    void followDraft();
    void showChoice();
    void showGuidance();
    void drawOver(QPainter& painter, const PictureToWidget& toWidget) const;

    /// The live one, or else that for the photographs.
    [[nodiscard]] const std::optional<ViewGuide>& guide() const;

    LensDraft& draft_;
    std::shared_ptr<ConnectedRig> rig_;
    std::unique_ptr<LiveBoard> live_;
    std::optional<ViewGuide> photographGuide_;
    std::optional<int> shown_; ///< the view that is shown in place of the camera or the coverage
    LensViewList* list_;
    PictureView* picture_;
    QLabel* instruction_;
    QLabel* state_;
    QProgressBar* progress_;
    QCheckBox* automatic_;
    QPushButton* take_;
    QPushButton* remove_;
    QPushButton* overview_;
};

} // namespace penumbra
