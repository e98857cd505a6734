#pragma once

#include "widgets/wizards/rig/rig_page.h"

class QComboBox;

namespace penumbra {

class FixpointChooser;
class RigVideo;

/// Frames are frozen, or a photograph is opened, and fixpoints are clicked in them.
class RigClicksPage : public RigPage {
    Q_OBJECT

public:
    explicit RigClicksPage(RigWork& work);

    void initializePage() override;
    [[nodiscard]] bool isComplete() const override;

private:
    void refresh() override;
    void addFrameButtons();
    void followHead();
    void showFrame(int frame);
    void addFrame(const QImage& picture, const HeadReading& reading);
    void takePicture(const Video& video);
    void place(const Vec2d& pixel);
    void nudge(const Vec2d& step);
    void chooseNextInView();
    void paintMarks(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toView) const;

    /// The reading of the live frame if it may be frozen now.
    [[nodiscard]] std::optional<HeadReading> freezable() const;

    /// Where the observations so far put a fixpoint, if that is inside the picture on show.
    [[nodiscard]] std::optional<Vec2d> expected(const Fixpoint& point) const;

    int frame_ = -1; ///< on show, or -1 for the live video
    std::optional<Fixpoint> lastPlaced_;
    FixpointChooser* chooser_;
    RigVideo* video_;
    QComboBox* frames_;
    QLabel* state_;
    QPushButton* freeze_ = nullptr;
    QPushButton* photograph_ = nullptr;
    QPushButton* ownPicture_ = nullptr;
    QPushButton* removeFrame_ = nullptr;
    QPushButton* forget_;
};

} // namespace penumbra
