#include "widgets/wizards/lens/lens_residuals_tab.h"

#include "calibration/lens/board_finder.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/lens/lens_drawing.h"
#include "widgets/wizards/lens/lens_parts.h"
#include "widgets/wizards/lens/lens_view_list.h"

#include <QGridLayout>
#include <QScatterSeries>
#include <QValueAxis>

namespace penumbra {
namespace {

/// The next of 1, 2, 5, 10 and so on.
double roundedUpToSeries(double value) {
    const double decade = std::pow(10, std::floor(std::log10(value)));
    return decade * (value > 5 * decade ? 10 : value > 2 * decade ? 5 : 2);
}

} // namespace

LensResidualCloud::LensResidualCloud() : Plot(nullptr), dots_(new QScatterSeries) {
    setAccessibleName(tr("Residuals"));
    setRenderHint(QPainter::Antialiasing);
    dots_->setMarkerSize(3);
    dots_->setColor(theme::warning);
    dots_->setBorderColor(Qt::transparent);
    addSeries(dots_);
    across().setTitleText(tr("Right (px)"));
    up().setTitleText(tr("Up (px)"));
}

void LensResidualCloud::display(const std::vector<ViewFit>& fits, double reachPx) {
    QList<QPointF> places;
    for (const ViewFit& fit : fits) {
        for (const Vec2d& residual : fit.residualsPx) {
            places.emplace_back(residual.x(), -residual.y());
        }
    }
    dots_->replace(places);
    across().setRange(-reachPx, reachPx);
    up().setRange(-reachPx, reachPx);
}

LensResidualsTab::LensResidualsTab(const LensDraft& draft)
    : draft_(draft), picture_(new PictureView), cloud_(new LensResidualCloud), list_(new LensViewList(draft)),
      caption_(lens_parts::note()) {
    list_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    cloud_->setFixedSize(280, 250);
    list_->setFixedWidth(280);
    auto* grid = new QGridLayout(this);
    grid->addWidget(picture_, 0, 0, 2, 1);
    grid->addWidget(list_, 0, 1);
    grid->addWidget(cloud_, 1, 1);
    grid->addWidget(caption_, 2, 0, 1, 2);
    grid->setRowStretch(0, 1);
    connect(list_, &LensViewList::itemSelectionChanged, this, &LensResidualsTab::refresh);
}

void LensResidualsTab::refresh() {
    const LensCalibration& calibration = *draft_.calibration();
    const std::vector<int> chosen = list_->chosen();
    std::vector<ViewFit> fits = chosen.empty() ? calibration.views : std::vector<ViewFit>();
    for (const int number : chosen) {
        fits.push_back(calibration.views[number]);
    }
    const double errorPx = std::max(calibration.errorPx, 0.001);
    const double magnification = roundedUpToSeries(0.012 * calibration.lens.width / errorPx);
    picture_->setPicture(chosen.size() == 1 ? previewOf(draft_.session().views[chosen[0]])
                                            : blankPicture({calibration.lens.width, calibration.lens.height}));
    picture_->setOverlay([=](QPainter& painter, const PictureToWidget& toWidget) {
        for (const ViewFit& fit : fits) {
            drawResiduals(painter, toWidget, fit, magnification);
        }
    });
    cloud_->display(fits, roundedUpToSeries(3 * errorPx));
    caption_->setText(
        chosen.size() == 1 && !fits[0].used()
            ? list_->describe(chosen[0])
            : tr("Strokes are %1 times as long as the residuals. Where neighbours agree, the cause is not noise.")
                  .arg(magnification));
}

} // namespace penumbra
