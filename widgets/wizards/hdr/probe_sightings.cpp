#include "widgets/wizards/hdr/probe_sightings.h"

#include "calibration/hdr/register/sighting_fit.h"
#include "widgets/site/site_marks.h"
#include "widgets/site/site_view.h"
#include "widgets/window/theme.h"

#include <QGridLayout>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>

namespace penumbra {

ProbeSightings::ProbeSightings(ProbeDraft& draft) : draft_(draft), siteView_(new SiteView), list_(new QListWidget) {
    if (draft.project().rigSession) {
        points_ = draft.project().rigSession->fixpoints;
    }
    siteView_->setObjectName("siteView");
    siteView_->setFixedHeight(190);
    list_->setObjectName("fixpoints");
    list_->setAccessibleName(tr("Fixpoints"));
    list_->setFixedHeight(84);
    list_->setIconSize({14, 14});
    auto* hint = new QLabel(tr("Pick a corner here or in the list, then click it in the probe."));
    hint->setWordWrap(true);
    auto* forget = new QPushButton(tr("For&get Click"));
    forget->setObjectName("forgetClick");
    forget->setAutoDefault(false);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(6, 6, 6, 6);
    grid->addWidget(hint, 0, 0, 1, 2);
    grid->addWidget(siteView_, 1, 0, 1, 2);
    grid->addWidget(list_, 2, 0);
    grid->addWidget(forget, 2, 1, Qt::AlignTop);

    connect(siteView_, &SiteView::picked, this, &ProbeSightings::addPoint);
    connect(siteView_, &SiteView::markChosen, this, [this](int index) { list_->setCurrentRow(index); });
    connect(list_, &QListWidget::currentRowChanged, this, [this](int index) {
        siteView_->setMarks(points_, index);
        if (index >= 0) {
            siteView_->reveal(points_.at(index).position);
        }
        Q_EMIT draft_.changed();
    });
    connect(forget, &QPushButton::clicked, this, [this] { changeSighting(tr("Forget a Click"), std::nullopt); });
}

void ProbeSightings::setSite(const std::shared_ptr<const SiteModel>& site) {
    siteView_->setSite(site, draft_.project().camera);
}

const ProbeSighting* ProbeSightings::sightingOf(const Fixpoint& point) const {
    const std::vector<ProbeSighting>& sightings = draft_.session().sightings;
    const auto found = std::ranges::find(sightings, point.position, &ProbeSighting::inWorld);
    return found == sightings.end() ? nullptr : &*found;
}

void ProbeSightings::display() {
    for (const ProbeSighting& sighting : draft_.session().sightings) {
        if (std::ranges::count(points_, sighting.inWorld, &Fixpoint::position) == 0) {
            points_.push_back({sighting.name, sighting.inWorld});
        }
    }
    for (int i = 0; i < std::ssize(points_); ++i) {
        QListWidgetItem* item = i < list_->count() ? list_->item(i) : new QListWidgetItem(list_);
        const QString name = QString::fromStdString(points_[i].name);
        const ProbeSighting* sighting = sightingOf(points_[i]);
        item->setIcon(theme::icon(sighting != nullptr ? theme::Symbol::Done : theme::Symbol::ToDo));
        item->setText(
            sighting != nullptr
                ? tr("%1: off by %2°").arg(name).arg(hdr::missDeg(*sighting, draft_.session().placement), 0, 'f', 2)
                : name);
    }
    siteView_->setMarks(points_, list_->currentRow());
}

void ProbeSightings::addPoint(const Vec3d& position) {
    const auto index = std::ranges::find(points_, position, &Fixpoint::position) - points_.begin();
    if (index == std::ssize(points_)) {
        points_.push_back({tr("Point %1").arg(index + 1).toStdString(), position});
    }
    display();
    list_->setCurrentRow(static_cast<int>(index));
}

void ProbeSightings::sight(const Vec3d& inProbe) {
    const int index = list_->currentRow();
    changeSighting(tr("Click a Fixpoint"), inProbe);
    if (index >= 0 && index + 1 < std::ssize(points_) && sightingOf(points_[index + 1]) == nullptr) {
        list_->setCurrentRow(index + 1);
    }
}

void ProbeSightings::changeSighting(const QString& name, const std::optional<Vec3d>& inProbe) {
    if (list_->currentRow() < 0) {
        return;
    }
    const Fixpoint point = points_.at(list_->currentRow());
    std::optional<hdr::PlacementFit> fit;
    draft_.edit(name, [&](ProbeSession& edited) {
        std::erase_if(edited.sightings,
                      [&](const ProbeSighting& sighting) { return sighting.inWorld == point.position; });
        if (inProbe) {
            edited.sightings.push_back({point.name, point.position, *inProbe});
        }
        if (!edited.sightings.empty()) {
            fit = hdr::fitToSightings(edited.sightings, edited.placement, findsPosition_);
            edited.placement = fit->placement;
            edited.turned = true;
        }
    });
    if (fit) {
        draft_.judgePlacement(fit->verdict);
    }
}

void ProbeSightings::paint(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget,
                           int mapWidth) const {
    const ProbeSession& session = draft_.session();
    for (int i = 0; i < std::ssize(points_); ++i) {
        const Vec2d expected = hdr::latLongPixel(hdr::inProbeFrame(points_[i].position, session.placement), mapWidth);
        const QString name = QString::fromStdString(points_[i].name);
        const bool chosen = i == list_->currentRow();
        if (const ProbeSighting* sighting = sightingOf(points_[i])) {
            const Vec2d clicked = hdr::latLongPixel(sighting->inProbe, mapWidth);
            painter.setPen(QPen(theme::warning, 2));
            painter.drawLine(toWidget(clicked),
                             toWidget(clicked + Vec2d(std::remainder(expected.x() - clicked.x(), mapWidth),
                                                      expected.y() - clicked.y())));
            paintFixpointMark(painter, toWidget(clicked), name, theme::good, chosen);
        } else if (chosen && session.turned) {
            paintFixpointMark(painter, toWidget(expected), tr("%1, about here").arg(name), theme::warning, true);
        }
    }
}

} // namespace penumbra
