#pragma once

#include "widgets/viewport/picture_tool.h"

#include <QCoreApplication>

namespace penumbra {

/// A click in the live picture selects, the selection is marked, and an object can be dragged along the floor.
class PickTool : public PictureTool {
    Q_DECLARE_TR_FUNCTIONS(PickTool)

public:
    PickTool(Viewport& viewport, LiveThings& things);

    void paint(QPainter& painter) override;

    /// While another tool is at work.
    void setResting(bool resting) { resting_ = resting; }

protected:
    [[nodiscard]] bool active() const override { return !resting_; }
    [[nodiscard]] bool claims(const QKeyEvent& key) const override;
    void keyPressed(const QKeyEvent& key) override;
    void hovered(const QMouseEvent& mouse) override;
    void clicked(const QMouseEvent& mouse) override;
    bool pressed(const QMouseEvent& mouse) override;
    void dragged(const QMouseEvent& mouse) override;
    void released() override;

private:
    [[nodiscard]] std::optional<StageThing> thingUnder(const QMouseEvent& mouse) const;
    [[nodiscard]] bool slides(const StageThing& thing) const;
    void mark(bool marked);

    bool resting_ = false;
    bool marked_ = false; ///< the picture stays clean until the user has chosen something
    bool moving_ = false;
    std::optional<ThingDrag> drag_;
};

} // namespace penumbra
