#pragma once

#include "widgets/stage/stage_frame.h"
#include "widgets/stage/stage_picking.h"

#include <QImage>
#include <QObject>

namespace penumbra {

/// Draws the stage's models with Qt 3D, on a thread of its own and only when asked.
class StageRenderer {
public:
    /// `deliver` is called on the thread of `receiver`, once for each `draw`. The picture is null without OpenGL.
    StageRenderer(QObject* receiver, std::function<void(const QImage&)> deliver);
    ~StageRenderer();
    StageRenderer(const StageRenderer&) = delete;
    StageRenderer& operator=(const StageRenderer&) = delete;

    void draw(const StageFrame& frame, const CutAway& cut);

private:
    struct Drawer;

    QObject* receiver_;
    std::function<void(const QImage&)> deliver_;
    std::unique_ptr<Drawer> drawer_;
};

} // namespace penumbra
