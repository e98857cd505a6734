#pragma once

#include "widgets/wizards/rig/rig_page.h"

class QTableWidget;

namespace penumbra {

class FixpointSite;

/// The fixpoints: picked on the site model, typed or imported.
class RigFixpointsPage : public RigPage {
    Q_OBJECT

public:
    explicit RigFixpointsPage(RigWork& work);

    [[nodiscard]] bool isComplete() const override;

private:
    void refresh() override;
    void add(const Vec3d& position);
    void takeCell(int row, int column);

    QTableWidget* table_;
    FixpointSite* site_;
    QPushButton* remove_;
    QLabel* count_;
};

} // namespace penumbra
