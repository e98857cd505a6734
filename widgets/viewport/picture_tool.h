#pragma once

#include "widgets/stage/live_things.h"
#include "widgets/stage/thing_drag.h"

class QKeyEvent;
class QMouseEvent;
class QPainter;

namespace penumbra {

class Viewport;

/// Something to do in the live picture with the mouse. What a tool leaves alone goes on to turn the camera.
class PictureTool : public QObject {
public:
    PictureTool(Viewport& viewport, LiveThings& things);

    virtual void paint(QPainter& painter) = 0;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

    [[nodiscard]] virtual bool active() const { return true; }

    /// Whether the keys are all its own for now, shortcuts too.
    [[nodiscard]] virtual bool claims(const QKeyEvent& key) const = 0;
    virtual void keyPressed(const QKeyEvent& key) = 0;
    virtual void hovered(const QMouseEvent& mouse) = 0;
    virtual void clicked(const QMouseEvent& mouse) = 0;

    /// Returns whether it takes the drag that may follow. Only then are the next two called.
    virtual bool pressed(const QMouseEvent& /*mouse*/) { return false; }
    virtual void dragged(const QMouseEvent& /*mouse*/) {}
    virtual void released() {}

    [[nodiscard]] Vantage vantage() const;
    [[nodiscard]] Viewport& viewport() const { return viewport_; }
    [[nodiscard]] LiveThings& things() const { return things_; }
    [[nodiscard]] Document& document() const { return things_.document(); }

private:
    bool filterMouse(const QMouseEvent& mouse);

    Viewport& viewport_;
    LiveThings& things_;
    std::optional<QPointF> press_;
    bool travelled_ = false;
    bool taken_ = false;
};

} // namespace penumbra
