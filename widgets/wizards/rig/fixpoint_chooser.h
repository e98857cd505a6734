#pragma once

#include "widgets/site/site_view.h"
#include "widgets/wizards/rig/rig_work.h"

class QListWidget;

namespace penumbra {

/// The site model with the work's fixpoints on it. A click on one chooses it.
class FixpointSite : public SiteView {
    Q_OBJECT

public:
    explicit FixpointSite(RigWork& work);
    void refresh();

private:
    RigWork& work_;
    const SiteModel* shown_ = nullptr;
    int revealed_ = -1;
};

/// The fixpoints as a list that ticks off those that are done, over the site model to show which is meant.
class FixpointChooser : public QWidget {
    Q_OBJECT

public:
    explicit FixpointChooser(RigWork& work);

    /// Ticks the fixpoints that are observed in this frame, or for a negative one, sighted. Nothing ticks none.
    void refresh(std::optional<int> frame);

private:
    RigWork& work_;
    QListWidget* list_;
    FixpointSite* site_;
};

} // namespace penumbra
