#pragma once

#include "calibration/rig/site_outline.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/rig/rig_work.h"

#include <QElapsedTimer>

namespace penumbra {

/// A picture of the pan-tilt wizard, in the lens's pixels: the live video or a frozen frame. Where the head can be
/// aimed, the live one is steered by dragging it, by clicking the place to turn to, and by the arrow keys.
class RigVideo : public PictureView {
    Q_OBJECT

public:
    explicit RigVideo(RigWork& work, QWidget* parent = nullptr);

    void showLive();
    void showFrozen(const FrozenFrame& frame);
    [[nodiscard]] bool live() const { return !frozen_; }

    /// Of the picture on show, by the draft's delay.
    [[nodiscard]] const std::optional<HeadReading>& reading() const { return reading_; }

    /// Draws the site's edges as this camera would see them, or with nothing, none.
    void showEdgesFor(const std::optional<Camera>& camera);

    /// What the page draws over the picture and the edges.
    void setMarks(Overlay marks) { marks_ = std::move(marks); }

    /// Where the edges' camera puts a point in the picture on show.
    [[nodiscard]] std::optional<Vec2d> overlayPixel(const Vec3d& point) const;

    /// The rig must be one that can be aimed.
    void turnTo(const PanTilt& reading);

    static FrozenFrame freeze(const QImage& picture, const HeadReading& reading);

Q_SIGNALS:
    void liveFrameShown();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void followFeed();
    void followEye();
    void steer(const Vec2d& from, const Vec2d& to, const PanTilt& base);
    void steerOn(const Vec2d& from, const Vec2d& to);
    [[nodiscard]] Pose pose() const;

    RigWork& work_;
    std::optional<FrozenFrame> frozen_;
    std::optional<HeadReading> reading_;
    Overlay marks_;
    PanTilt target_;
    QElapsedTimer sinceSteered_;

    std::optional<Camera> camera_;
    std::optional<Vec3d> eye_; ///< from which the edges were, or are being, found visible
    std::vector<SiteEdge> edges_;
    bool findingEdges_ = false;
    std::jthread edgeFinder_;
};

} // namespace penumbra
