#pragma once

#include "widgets/timeline/key_commands.h"
#include "widgets/timeline/track_sheet.h"

#include <QAbstractScrollArea>

namespace penumbra {

/// The tracks on screen, worked by the mouse. The shortcuts of its actions come before the window's.
class TrackView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit TrackView(KeyCommands& keys, QWidget* parent = nullptr);

    [[nodiscard]] TrackSheet sheet() const;

    /// Keeps a time where it is.
    void zoom(double factor, double aboutSeconds);
    /// Shows every key, and a cycle of every motion.
    void fit();

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Drag { None, Playhead, Key, Cycle };

    void follow();
    void scrollTo(double firstSeconds);
    void scrub(int x);
    void stretch(double seconds);
    [[nodiscard]] QString hintAt(const QPoint& point) const;

    KeyCommands& keys_;
    double pixelsPerSecond_ = 80;
    double followedSeconds_ = 0;
    int followedTrack_ = -1;
    Drag drag_ = Drag::None;
    std::optional<int> pressedX_; ///< until the mouse has moved far enough for a drag
    std::size_t draggedLane_ = 0;
};

} // namespace penumbra
