#include "widgets/wizards/rig/clicks_page.h"

#include "calibration/rig/rig_edits.h"
#include "capture/frame_source.h"
#include "capture/panning.h"
#include "core/frame_colour.h"
#include "core/io/picture_file.h"
#include "core/io/turned_picture.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/site/site_marks.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/theme.h"
#include "widgets/wizards/rig/fixpoint_chooser.h"
#include "widgets/wizards/rig/rig_video.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QShortcut>

namespace penumbra {

RigClicksPage::RigClicksPage(RigWork& work)
    : RigPage(work, tr("Clicks"), {}, 300), chooser_(new FixpointChooser(work)), video_(new RigVideo(work)),
      frames_(new QComboBox), state_(note("clicksState")), forget_(button("forgetClick", tr("&Forget Click"), [this] {
          const Fixpoint point = *this->work().chosenFixpoint();
          this->work().edit(tr("Forget Click"), [&](RigDraft& draft) { forget(draft.session, point, frame_); });
      })) {
    frames_->setObjectName("frames");
    frames_->setAccessibleName(tr("Picture on show"));
    frames_->setFocusPolicy(Qt::TabFocus);
    frames_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(frames_, &QComboBox::activated, this, [this] { showFrame(frames_->currentData().toInt()); });
    video_->setMarks([this](QPainter& painter, const auto& toView) { paintMarks(painter, toView); });
    connect(video_, &RigVideo::liveFrameShown, this, &RigClicksPage::followHead);
    connect(video_, &PictureView::clicked, this, &RigClicksPage::place);
    connect(video_, &PictureView::nudged, this, &RigClicksPage::nudge);
    connect(video_, &PictureView::hovered, this, [this] { video_->setLoupe(frame_ >= 0); });
    side().addWidget(chooser_, 1);
    addFrameButtons();
    stage().addWidget(video_);
    stage().addWidget(state_);
}

void RigClicksPage::addFrameButtons() {
    freeze_ = button("freeze", tr("Free&ze"), [this] {
        if (frame_ >= 0) {
            showFrame(-1);
        } else if (const std::optional<HeadReading> reading = freezable()) {
            addFrame(work().feed().picture(), *reading);
        }
    });
    connect(new QShortcut(Qt::Key_Space, this), &QShortcut::activated, freeze_, &QPushButton::click);
    photograph_ = button("openPhotograph", tr("&Open a Photograph…"), [this] {
        if (const Path file = FileChooser::open(this, tr("Open a Photograph"), FileKind::Pictures); !file.empty()) {
            takePicture({.file = file});
        }
    });
    ownPicture_ =
        button("ownPicture", tr("Use the &Project's Picture"), [this] { takePicture(work().project().video); });
    removeFrame_ = button("removeFrame", tr("Re&move Frame"), [this] {
        work().edit(tr("Remove Frame"), [frame = frame_](RigDraft& draft) { removeFrame(draft.session, frame); });
    });
    auto* row = new QHBoxLayout;
    for (QWidget* each : QList<QWidget*>{frames_, freeze_, photograph_, ownPicture_, removeFrame_}) {
        row->addWidget(each);
    }
    row->addStretch();
    row->addWidget(forget_);
    stage().addLayout(row);
}

std::optional<HeadReading> RigClicksPage::freezable() const {
    const RigFeed& feed = work().feed();
    if (!feed.frame()) {
        return std::nullopt;
    }
    return work().session().fixedCamera
               ? HeadReading()
               : restingReading(*feed.rig(), *feed.frame(), work().session().lens, work().draft().videoDelayMs);
}

void RigClicksPage::followHead() {
    freeze_->setEnabled(work().feed().rig() != nullptr && (frame_ >= 0 || freezable()));
}

void RigClicksPage::showFrame(int frame) {
    frame_ = frame;
    lastPlaced_.reset();
    refresh();
    chooseNextInView();
    video_->setFocus();
}

void RigClicksPage::takePicture(const Video& video) {
    Frame colour;
    const Camera& camera = work().project().camera;
    const auto read = [&](Warnings& warnings, const Progress& progress) {
        // A still is read by itself, as a source would insist on the size of the project's lens.
        colour = colourFrame(
            !video.file.empty() && isPictureFile(video.file)
                ? readCameraPicture(video.file, video.bayer != Bayer::None, {camera.lens.width, camera.lens.height},
                                    warnings)
                : *openFrameSource(video, camera, warnings, progress)->frameAt(0, cameraFromWorld(camera, 0.0)),
            video.bayer);
    };
    attempt(tr("Reading the Picture"), read, [&] { addFrame(toImage(colour), {}); });
}

void RigClicksPage::addFrame(const QImage& picture, const HeadReading& reading) {
    const bool anySize = work().draft().findFocalLength && work().session().observations.empty();
    const Lens lens = anySize ? guessedLens(picture.width(), picture.height()) : work().session().lens;
    if (const std::optional<Problem> mismatch = pictureMismatch(lens, picture.width(), picture.height())) {
        notice().setProblem(*mismatch);
        return;
    }
    const QImage scaled = picture.scaled(lens.width, lens.height, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    work().edit(tr("Add Frame"), [&](RigDraft& draft) {
        changeLens(draft.session, lens);
        draft.session.frames.push_back(RigVideo::freeze(scaled, reading));
    });
    showFrame(static_cast<int>(work().session().frames.size()) - 1);
}

std::optional<Vec2d> RigClicksPage::expected(const Fixpoint& point) const {
    const std::optional<HeadReading> reading = work().session().fixedCamera ? HeadReading() : video_->reading();
    const Lens& lens = work().session().lens;
    const std::optional<Head>& head = work().provisional();
    const auto pixel = head && reading ? lens.pixelOf(head->cameraFromWorld(*reading) * point.position) : std::nullopt;
    const Eigen::AlignedBox2d picture(Vec2d::Zero(), Vec2d(lens.width - 1, lens.height - 1));
    return pixel && picture.contains(*pixel) ? pixel : std::nullopt;
}

void RigClicksPage::chooseNextInView() {
    work().chooseNext([this](const Fixpoint& point) {
        return frame_ >= 0 && observationOf(work().session(), point, frame_) == nullptr &&
               (!work().provisional() || expected(point));
    });
}

void RigClicksPage::place(const Vec2d& pixel) {
    if (frame_ < 0 || work().chosenFixpoint() == nullptr) {
        return;
    }
    const RigObservation seen{*work().chosenFixpoint(), work().session().frames.at(frame_).reading, pixel, frame_};
    work().edit(tr("Click Fixpoint"), [&](RigDraft& draft) { observe(draft.session, seen); });
    lastPlaced_ = seen.point;
    chooseNextInView();
}

void RigClicksPage::nudge(const Vec2d& step) {
    const RigSession& session = work().session();
    if (frame_ < 0 || work().chosenFixpoint() == nullptr) {
        return;
    }
    // A click moves the choice on, and yet it is that click which the user means.
    const RigObservation* click = observationOf(session, *work().chosenFixpoint(), frame_);
    click = click == nullptr && lastPlaced_ ? observationOf(session, *lastPlaced_, frame_) : click;
    if (click != nullptr) {
        RigObservation moved = *click;
        moved.pixel += step;
        work().edit(
            tr("Move the Click on %1").arg(moved.point.name.c_str()),
            [&](RigDraft& draft) { observe(draft.session, moved); }, true);
        video_->setLoupe(true, moved.pixel);
    }
}

void RigClicksPage::paintMarks(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toView) const {
    for (const Fixpoint& point : work().session().fixpoints) {
        const bool chosen = &point == work().chosenFixpoint();
        const QString name = QString::fromStdString(point.name);
        if (const RigObservation* click = frame_ >= 0 ? observationOf(work().session(), point, frame_) : nullptr) {
            paintFixpointMark(painter, toView(click->pixel), name, chosen ? theme::warning : theme::good, chosen);
        } else if (const std::optional<Vec2d> pixel = expected(point)) {
            // Wide and broken, so that it says where to look and not where to click.
            const QPointF centre = toView(*pixel);
            const double radius = std::max(16.0, toView(*pixel + Vec2d(12, 0)).x() - centre.x());
            for (const QPen& pen :
                 {QPen(QColor(0, 0, 0, 130), 3), QPen(chosen ? theme::warning : theme::text, 1.2, Qt::DashLine)}) {
                painter.setPen(pen);
                painter.drawEllipse(centre, radius, radius);
            }
            paintFixpointName(painter, centre + QPointF(0.7 * radius, -0.7 * radius), name, chosen);
        }
    }
}

void RigClicksPage::refresh() {
    const RigSession& session = work().session();
    const bool connected = work().feed().rig() != nullptr;
    const auto count = static_cast<int>(session.frames.size());
    frame_ = std::min(frame_ < 0 && !connected ? 0 : frame_, count - 1);
    frames_->clear();
    if (connected) {
        frames_->addItem(tr("Live video"), -1);
    }
    for (int frame = 0; frame < count; ++frame) {
        const auto clicks = std::ranges::count(session.observations, frame, &RigObservation::frame);
        frames_->addItem(tr("Frame %1 (%2 clicked)").arg(frame + 1).arg(clicks), frame);
    }
    frames_->setCurrentIndex(frames_->findData(frame_));
    frames_->setVisible(frames_->count() > 0);
    frame_ < 0 ? video_->showLive() : video_->showFrozen(session.frames[frame_]);
    video_->setLoupe(frame_ >= 0);
    chooser_->refresh(frame_ < 0 ? std::nullopt : std::optional(frame_));
    freeze_->setText(frame_ < 0 ? tr("Free&ze") : tr("&Live Again"));
    freeze_->setVisible(connected);
    followHead();
    photograph_->setVisible(session.fixedCamera);
    ownPicture_->setVisible(session.fixedCamera && !connected && !work().project().video.empty());
    removeFrame_->setEnabled(frame_ >= 0);
    const Fixpoint* chosen = work().chosenFixpoint();
    forget_->setEnabled(frame_ >= 0 && chosen != nullptr && observationOf(session, *chosen, frame_) != nullptr);
    const std::optional<Problem> lack = whatRigLacks(session, {.findFocalLength = work().draft().findFocalLength});
    state_->setText(lack ? lack->text() : tr("There is enough to solve. More clicks make the result more certain."));
}

void RigClicksPage::initializePage() {
    setSubTitle(
        work().session().fixedCamera
            ? tr("Take one picture, and click in it each fixpoint that you can see. The arrow keys move the last "
                 "click.")
            : tr("Freeze a frame with Space, and click each fixpoint in it, out to the corners. The arrow keys move "
                 "the last click. Do so in three directions."));
}

bool RigClicksPage::isComplete() const {
    return !whatRigLacks(work().session(), {.findFocalLength = work().draft().findFocalLength});
}

} // namespace penumbra
