#pragma once

#include "calibration/rig/site_model.h"
#include "widgets/wizards/hdr/probe_page.h"

namespace penumbra {

class HdrInspector;
class ProbeSightings;

/// Turns the probe to the site, and brings it to the video's units.
class ProbeRegisterPage : public ProbePage {
    Q_OBJECT

public:
    ProbeRegisterPage(ProbeDraft& draft, HdrInspector* inspector);

protected:
    bool display() override;

private:
    QWidget* videoTab();
    QWidget* handTab();

    /// Reads the site, and finds its edges as seen from where the probe stood.
    std::optional<Problem> prepareSite();
    void matchVideo(bool turn);
    void paintEdges(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget) const;
    [[nodiscard]] Vec3d gainInUse() const;

    HdrInspector* inspector_;
    ProbeSightings* sightings_;
    QCheckBox* findPosition_;
    QCheckBox* showEdges_;
    std::shared_ptr<const SiteModel> site_;
    std::vector<SiteEdge> edges_;
    std::optional<Vec3d> edgesSeenFrom_;
    std::optional<Verdict> failure_; ///< of the last match, to show once
};

} // namespace penumbra
