#pragma once

#include "widgets/stage/stage_frame.h"
#include "widgets/stage/thing_drag.h"

#include <QImage>
#include <QWidget>

namespace penumbra {

class StageRenderer;

/// Things seen from any side, to pick and to place. It changes nothing itself: its owner follows the signals and gives
/// it the things again. `StagePanel` does so for a document, and adds the tools.
class StageView : public QWidget {
    Q_OBJECT

public:
    explicit StageView(QWidget* parent = nullptr);
    ~StageView() override;

    /// With their models attached by `StageModels`.
    void setThings(StageThings things);
    void select(const std::optional<Selection>& part);
    void setTool(GizmoTool tool);
    void setSeesThrough(bool seesThrough);

    /// The steps apply while `on`, or while Ctrl is held, but not both.
    void setSnap(bool on, const SnapSteps& steps);

    void lookAlong(const PanTilt& aim, bool parallel);

    // Each goes on holding as things arrive, until the view or a thing is moved.
    void frameAll() { frameWithin(3); }
    void frameRigAndObjects() { frameWithin(closeReach); }

    void frameSelection();
    void dropSelection();

    /// Picks the thing after the selected one, or with -1 the one before. The probe's lights are passed over.
    void pickNext(int step);

    /// Ends a drag without a signal.
    void abandonDrag();

    [[nodiscard]] const StageFrame& frame() const { return wanted_; }
    [[nodiscard]] std::vector<GizmoHandle> handles() const { return handlesIn(wanted_); }

    /// Whether what is on screen answers the latest change.
    [[nodiscard]] bool upToDate() const { return !drawing_ && shown_ == wanted_; }
    [[nodiscard]] int picturesDrawn() const { return picturesDrawn_; }
    [[nodiscard]] QSize sizeHint() const override { return {560, 420}; }

Q_SIGNALS:
    void picked(const penumbra::StageThing& thing);

    /// `change` counts from the start of the drag. `dragEnded` always follows.
    void dragged(const penumbra::Selection& part, const penumbra::PlacementChange& change);
    void dragEnded(bool keep);

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    enum class Gesture { None, Orbit, Pan, Place };

    static constexpr float closeReach = 0.2F;

    [[nodiscard]] static const StageThing* selectedIn(const StageFrame& frame);
    [[nodiscard]] std::vector<GizmoHandle> handlesIn(const StageFrame& frame) const;
    [[nodiscard]] CutAway cutAway() const;
    [[nodiscard]] QString hint() const;
    void changeView(const std::function<void(OrbitView&)>& change);
    void frameWithin(float reach);
    void hover(const Vec2d& pixel);
    void nudge(const Vec3d& way);
    void refresh();
    void requestPicture();
    void takePicture(const QImage& picture);

    StageFrame wanted_;
    StageFrame shown_; ///< what `picture_` is of, so that the marks lie true on it
    std::optional<StageFrame> drawing_;
    QImage picture_;
    int picturesDrawn_ = 0;
    std::unique_ptr<StageRenderer> renderer_;
    bool refreshPosted_ = false;
    bool withoutOpenGl_ = false;
    std::optional<float> framedReach_ = closeReach;

    GizmoTool tool_ = GizmoTool::Move;
    bool snaps_ = false;
    SnapSteps steps_{0.1, 15, 0.1};
    Gesture gesture_ = Gesture::None;
    bool travelled_ = false; ///< whether the press has become a drag
    Vec2d pointerPx_ = Vec2d::Zero();
    std::optional<ThingDrag> drag_;
    std::optional<GizmoHandle> hovered_;
    QString hoveredName_;
};

} // namespace penumbra
