#pragma once

#include "render/session/live_loop.h"
#include "widgets/document/document.h"

#include <QWidget>

class QLabel;
class QPainter;

namespace penumbra {

/// The live picture. A drag, or Alt with an arrow, pans and tilts. In a comparison, the divider is moved by a drag on
/// it or by the arrows alone.
class Viewport : public QWidget {
    Q_OBJECT

public:
    Viewport(Document& document, LiveLoop& live, QWidget* parent = nullptr);

    /// How a comparison is shown, while the live loop draws one.
    void setComparison(const QString& otherName, bool asDifference);

    /// In a show the audience sees the picture alone, on black.
    void setShowing(bool showing);

    /// Says which devices are lost. An audience is not told while there is a picture to hold.
    void showLoss(const QString& text, bool pictureHeld);

    /// Where the picture is in the widget.
    [[nodiscard]] QRect pictureRect() const;

    /// Whether there is a picture, and no audience.
    [[nodiscard]] bool takesEdits() const { return !image_.isNull() && !showing_; }
    [[nodiscard]] bool turnsCamera() const { return drag_ == Drag::Camera; }
    [[nodiscard]] bool onDivider(const QPointF& point) const;

    /// Paints over the picture while it takes edits.
    void setOverlay(std::function<void(QPainter&)> overlay) { overlay_ = std::move(overlay); }

Q_SIGNALS:
    void showingChanged(bool showing);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    enum class Drag { None, Camera, Divider };

    void takePicture();
    void showStatus();
    void paintComparison(QPainter& painter, const Comparison& comparison) const;
    void beginTurn();
    void moveDivider(double share);
    void turnCamera(const QPointF& from, const QPointF& to);
    [[nodiscard]] int dividerX() const;

    Document& document_;
    LiveLoop& live_;
    QLabel* problem_;
    QLabel* loss_;
    QLabel* message_;
    QImage image_;
    QImage otherImage_;
    QString otherName_;
    bool asDifference_ = false;
    bool showing_ = false;
    double dividerShare_ = 0.5;
    Drag drag_ = Drag::None;
    QPointF lastPoint_;
    std::optional<PanTilt> headAim_; ///< where this drag has sent a motorised head
    std::function<void()> undoTurn_; ///< brings the camera back to where this drag found it
    std::function<void(QPainter&)> overlay_;
};

} // namespace penumbra
