#pragma once

#include "widgets/wizards/rig/rig_page.h"

class QTreeWidget;

namespace penumbra {

class RigVideo;

/// The verdict, the values, how each observation fares, and the site's edges over the picture.
class RigResultPage : public RigPage {
    Q_OBJECT

public:
    explicit RigResultPage(RigWork& work);

    [[nodiscard]] bool isComplete() const override { return work().result().has_value(); }

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh() override;
    void fillObservations();
    void showChosen();
    void paintChosen(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toView) const;

    /// An index among the observations, or -1.
    [[nodiscard]] int chosenObservation() const;

    VerdictBox* verdict_;
    QTreeWidget* observations_;
    QTreeWidget* values_;
    RigVideo* video_;
    QPushButton* live_;
    QPushButton* remove_;
    QPushButton* export_;
};

} // namespace penumbra
