#pragma once

#include "projects/records/rig_session.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/hdr/probe_draft.h"

class QListWidget;

namespace penumbra {

class SiteModel;
class SiteView;

/// The known points that can be clicked in the probe: the rig's fixpoints, and any that are picked on the site's model.
class ProbeSightings : public QWidget {
    Q_OBJECT

public:
    explicit ProbeSightings(ProbeDraft& draft);

    void setSite(const std::shared_ptr<const SiteModel>& site);
    void setFindsPosition(bool finds) { findsPosition_ = finds; }
    void display();

    /// Says that the probe shows the chosen point in this direction, turns the probe to fit, and chooses the next.
    void sight(const Vec3d& inProbe);

    /// Where each point was clicked and where the placement puts it, on a map of that width.
    void paint(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget, int mapWidth) const;

private:
    void addPoint(const Vec3d& position);
    void changeSighting(const QString& name, const std::optional<Vec3d>& inProbe);
    [[nodiscard]] const ProbeSighting* sightingOf(const Fixpoint& point) const;

    ProbeDraft& draft_;
    SiteView* siteView_;
    QListWidget* list_;
    std::vector<Fixpoint> points_;
    bool findsPosition_ = false;
};

} // namespace penumbra
