#pragma once

#include "widgets/wizards/hdr/probe_page.h"

class QComboBox;

namespace penumbra {

class HdrInspector;
class ResponsePlot;

/// Each direction as radiance, with the camera's response and the image circle.
class ProbeMergePage : public ProbePage {
    Q_OBJECT

public:
    ProbeMergePage(ProbeDraft& draft, HdrInspector* inspector);

protected:
    bool display() override;

private:
    void addCircleControls();
    void addResponseControls();

    /// Null until the brackets are merged.
    [[nodiscard]] const hdr::MergedView* shownView() const;

    /// In the photographs' pixels. Where none was found, one that fits the frame, to start from.
    [[nodiscard]] ImageCircle shownCircle() const;
    void setCircle(ProbeSession& edited, const ImageCircle& circle) const;
    void dragCircle(const Vec2d& from, const Vec2d& to);
    void paintCircle(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget) const;
    void loadResponse();
    void saveResponse();
    [[nodiscard]] Verdict judgeView(const hdr::MergedView& view) const;

    HdrInspector* inspector_;
    QComboBox* direction_;
    ResponsePlot* plot_;
    QWidget* circleControls_ = nullptr;
    QWidget* filterRow_ = nullptr;

    QPushButton* recover_ = nullptr;
    std::shared_ptr<const std::vector<hdr::MergedView>> views_;
    bool holdsRim_ = false;
};

} // namespace penumbra
