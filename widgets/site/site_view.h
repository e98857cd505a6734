#pragma once

#include "calibration/rig/site_model.h"
#include "projects/records/rig_session.h"

#include <QImage>
#include <QWidget>

#include <thread>

namespace penumbra {

/// Reads a project's real geometry while the user waits. Null if that failed, which has then been shown.
std::shared_ptr<const SiteModel> loadSiteModel(QWidget* parent, const Project& project);

/// The site model, to look round and to pick points in. A drag or the arrow keys orbit, a drag with the right or middle
/// button slides, the wheel, + and - go nearer and further, 0 shows it all, and Home returns to the first view.
class SiteView : public QWidget {
    Q_OBJECT

public:
    explicit SiteView(QWidget* parent = nullptr);

    /// Null for none. The first view is from the camera.
    void setSite(std::shared_ptr<const SiteModel> site, const Camera& camera);

    void setMarks(std::vector<Fixpoint> marks, int chosen = -1);

    /// While this is off, a click only chooses among the marks.
    void setPicking(bool picking) { picking_ = picking; }

    void lookFrom(const Vec3d& eye, const Vec3d& target);

    /// Turns to a point, from where the eye is, unless the point is well in view.
    void reveal(const Vec3d& point);
    void showAll();

    /// Nothing for a point behind the eye.
    [[nodiscard]] std::optional<QPointF> toWidget(const Vec3d& point) const;

    [[nodiscard]] QSize sizeHint() const override { return {560, 420}; }

Q_SIGNALS:
    /// A click on the model. It snaps to a corner nearby unless Shift is held.
    void picked(const penumbra::Vec3d& position);
    void markChosen(int index);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Viewpoint {
        Vec3d eye{0, -4, 1.6};
        PanTilt aim;
        QSize size;

        /// Of a picture with so many pixels to each of the widget's.
        [[nodiscard]] Lens lens(double scale = 1) const;
        [[nodiscard]] Pose cameraFromWorld() const { return aimedCameraFromWorld(eye, aim); }
        bool operator==(const Viewpoint&) const = default;
    };

    [[nodiscard]] bool hasSite() const { return site_ && !site_->empty(); }
    [[nodiscard]] Viewpoint viewpoint() const { return {eye_, aim_, size()}; }
    [[nodiscard]] Vec3d rayThrough(const QPointF& point) const;
    [[nodiscard]] Vec3d surfaceUnder(const QPointF& point) const;
    [[nodiscard]] std::optional<SitePick> pickAt(const QPointF& point, Qt::KeyboardModifiers modifiers) const;
    void orbit(const Vec3d& pivot, const QPointF& drag);
    void approach(const QPointF& point, double steps);
    void requestPicture();

    std::shared_ptr<const SiteModel> site_;
    std::vector<Fixpoint> marks_;
    int chosen_ = -1;
    bool picking_ = true;
    Vec3d eye_{0, -4, 1.6};
    PanTilt aim_;
    std::array<Vec3d, 2> home_{eye_, Vec3d::Zero()};
    Vec3d pivot_ = Vec3d::Zero();
    QPointF pointer_;
    bool dragging_ = false;
    std::optional<SitePick> hovered_;
    QImage picture_;
    Viewpoint drawn_; ///< of the picture, or of the one on its way
    bool fine_ = false;
    bool drawing_ = false;
    std::jthread painter_;
};

} // namespace penumbra
