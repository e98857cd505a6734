#include "widgets/wizards/rig/sightings_page.h"

#include "calibration/rig/rig_edits.h"
#include "capture/panning.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/rig/fixpoint_chooser.h"
#include "widgets/wizards/rig/rig_video.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QShortcut>
#include <QTimer>

namespace penumbra {
namespace {

/// Open in the middle, so as not to hide what it is aimed at.
void paintCrossHair(QPainter& painter, const QPointF& centre) {
    painter.setRenderHint(QPainter::Antialiasing, false);
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 160), 3), QPen(theme::warning, 1)}) {
        painter.setPen(pen);
        for (const QPointF& arm : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
            painter.drawLine(centre + 6 * arm, centre + 70 * arm);
        }
    }
}

} // namespace

RigSightingsPage::RigSightingsPage(RigWork& work)
    : RigPage(work, tr("Sightings"), {}, 300), chooser_(new FixpointChooser(work)), video_(new RigVideo(work)),
      state_(note("headState")), record_(button("recordSighting", tr("Record &Sighting"), [this] { record(); })),
      turn_(button("turnToFixpoint", tr("&Turn Near It"),
                   [this] {
                       const RigWork& now = this->work();
                       video_->turnTo(
                           readingToward(*now.provisional(), now.chosenFixpoint()->position, *video_->reading()));
                   })),
      forget_(button("forgetSighting", tr("&Forget"), [this] {
          const Fixpoint point = *this->work().chosenFixpoint();
          this->work().edit(tr("Forget Sighting"), [&](RigDraft& draft) { forget(draft.session, point, -1); });
      })) {
    const bool steerable = work.feed().rig() != nullptr && work.feed().rig()->canAim();
    setSubTitle(
        steerable
            ? tr("Bring each fixpoint onto the cross hair and press Space. Click it or drag the picture to "
                 "turn the head; the arrow keys step a pixel, or a tenth with Shift.")
            : tr("Turn the head until each fixpoint lies on the cross hair in the loupe, let go, and press Space."));
    turn_->setVisible(steerable);
    turn_->setToolTip(tr("Turns to where the sightings so far put the fixpoint. It needs four of them."));
    connect(new QShortcut(Qt::Key_Space, this), &QShortcut::activated, record_, &QPushButton::click);
    video_->setMarks([this](QPainter& painter, const auto& toView) {
        const RigWork& now = this->work();
        paintCrossHair(painter, toView({now.session().lens.cx, now.session().lens.cy}));
    });
    connect(video_, &RigVideo::liveFrameShown, this, &RigSightingsPage::followHead);
    // A camera that is lost sends no frame to tell of it.
    auto* watch = new QTimer(this);
    connect(watch, &QTimer::timeout, this, &RigSightingsPage::followHead);
    watch->start(500);

    side().addWidget(chooser_, 1);
    auto* row = new QHBoxLayout;
    row->addWidget(state_, 1);
    for (QPushButton* each : {turn_, forget_, record_}) {
        row->addWidget(each);
    }
    stage().addWidget(video_);
    stage().addLayout(row);
}

std::optional<HeadReading> RigSightingsPage::resting() const {
    const RigFeed& feed = work().feed();
    return feed.frame() ? restingReading(*feed.rig(), *feed.frame(), work().session().lens, work().draft().videoDelayMs)
                        : std::nullopt;
}

void RigSightingsPage::followHead() {
    if (!isVisible()) {
        return;
    }
    const std::optional<HeadReading>& reading = video_->reading();
    const bool chosen = work().chosenFixpoint() != nullptr;
    const auto& rig = work().feed().rig();
    const bool rests = resting().has_value();
    record_->setEnabled(chosen && rests);
    turn_->setEnabled(chosen && reading && work().provisional());
    state_->setText(!reading || (rig != nullptr && rig->trackerLoss())
                        ? tr("Waiting for the tracker…")
                        : (rests ? tr("Pan %L1°, tilt %L2°: at rest") : tr("Pan %L1°, tilt %L2°: not yet at rest"))
                              .arg(reading->panDeg, 0, 'f', 3)
                              .arg(reading->tiltDeg, 0, 'f', 3));
}

void RigSightingsPage::record() {
    const std::optional<HeadReading> reading = resting();
    if (!reading) {
        return;
    }
    const RigSession& session = work().session();
    const RigObservation seen{*work().chosenFixpoint(), *reading, {session.lens.cx, session.lens.cy}};
    for (const RigObservation& other : session.observations) {
        if (other.sighting() && other.reading == seen.reading && other.point != seen.point) {
            notice().setProblem({{},
                                 tr("The tracker reads just as it did for \"%1\".").arg(other.point.name.c_str()),
                                 tr("Turn the head to the next fixpoint. If you did, the tracker is not following.")});
            return;
        }
    }
    work().edit(tr("Record Sighting"), [&](RigDraft& draft) { observe(draft.session, seen); });
    chooseNextUnsighted();
}

void RigSightingsPage::chooseNextUnsighted() {
    work().chooseNext([this](const Fixpoint& point) { return observationOf(work().session(), point, -1) == nullptr; });
}

void RigSightingsPage::initializePage() {
    work().choose(0);
    chooseNextUnsighted();
}

void RigSightingsPage::refresh() {
    const RigSession& session = work().session();
    const Fixpoint* chosen = work().chosenFixpoint();
    chooser_->refresh(-1);
    video_->setLoupe(true, Vec2d(session.lens.cx, session.lens.cy));
    forget_->setEnabled(chosen != nullptr && observationOf(session, *chosen, -1) != nullptr);
    followHead();
}

} // namespace penumbra
