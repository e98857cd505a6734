#pragma once

#include "widgets/lighting/plot.h"
#include "widgets/wizards/lens/lens_draft.h"

class QLabel;
class QScatterSeries;

namespace penumbra {

class LensViewList;
class PictureView;

/// Every residual as a dot about the origin. Noise makes a round cloud.
class LensResidualCloud : public Plot {
    Q_OBJECT

public:
    LensResidualCloud();
    void display(const std::vector<ViewFit>& fits, double reachPx);

private:
    QScatterSeries* dots_;
};

/// The residuals of all views, or of the one that is chosen in its list, over the picture and as a cloud.
class LensResidualsTab : public QWidget {
    Q_OBJECT

public:
    explicit LensResidualsTab(const LensDraft& draft);

    /// The draft must have a calibration.
    void refresh();

private:
    const LensDraft& draft_;
    PictureView* picture_;
    LensResidualCloud* cloud_;
    LensViewList* list_;
    QLabel* caption_;
};

} // namespace penumbra
