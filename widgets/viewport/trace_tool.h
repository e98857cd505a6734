#pragma once

#include "projects/placing/part_tracer.h"
#include "widgets/viewport/picture_tool.h"

namespace penumbra {

/// Blocks in a real part by clicks in the live picture.
class TraceTool : public PictureTool {
    Q_OBJECT

public:
    TraceTool(Viewport& viewport, LiveThings& things);

    void start(Shape shape);

    /// Ends the tracing with a usual size for what has not been clicked, as where there is no picture to trace.
    void addUsualPart();

    void paint(QPainter& painter) override;

    /// What to click next. Empty while nothing is being traced.
    [[nodiscard]] QString instruction() const;

Q_SIGNALS:
    void tracingChanged(bool tracing);

protected:
    [[nodiscard]] bool active() const override { return tracer_.has_value(); }
    [[nodiscard]] bool claims(const QKeyEvent& key) const override;
    void keyPressed(const QKeyEvent& key) override;
    void hovered(const QMouseEvent& mouse) override;
    void clicked(const QMouseEvent& mouse) override;

private:
    void stop();
    void finish(PlacedModel part);
    void paintDraft(QPainter& painter, const PartTracer& draft);

    std::optional<PartTracer> tracer_;
    std::optional<Vec3d> next_; ///< what a click would add
    bool onCorner_ = false;
    QString complaint_;
    StageModels draftModels_;
};

} // namespace penumbra
