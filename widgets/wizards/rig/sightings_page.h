#pragma once

#include "widgets/wizards/rig/rig_page.h"

namespace penumbra {

class FixpointChooser;
class RigVideo;

/// The cross hair is aimed at each fixpoint, and the tracker is read.
class RigSightingsPage : public RigPage {
    Q_OBJECT

public:
    explicit RigSightingsPage(RigWork& work);

    void initializePage() override;

private:
    void refresh() override;
    void followHead();
    void record();
    void chooseNextUnsighted();
    [[nodiscard]] std::optional<HeadReading> resting() const;

    FixpointChooser* chooser_;
    RigVideo* video_;
    QLabel* state_;
    QPushButton* record_;
    QPushButton* turn_;
    QPushButton* forget_;
};

} // namespace penumbra
