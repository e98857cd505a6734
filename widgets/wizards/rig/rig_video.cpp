#include "widgets/wizards/rig/rig_video.h"

#include "calibration/rig/site_model.h"
#include "widgets/site/site_marks.h"

#include <QBuffer>
#include <QPainter>

namespace penumbra {

RigVideo::RigVideo(RigWork& work, QWidget* parent) : PictureView(parent), work_(work) {
    setObjectName("video");
    setOverlay([this](QPainter& painter, const auto& toView) {
        if (camera_) {
            paintSiteEdges(painter, projectEdges(edges_, camera_->lens, pose()), QColor(0x30, 0xff, 0x70), toView);
        }
        if (marks_) {
            marks_(painter, toView);
        }
    });
    connect(&work.feed(), &RigFeed::frameArrived, this, &RigVideo::followFeed);
    const auto centre = [this] { return Vec2d(work_.session().lens.cx, work_.session().lens.cy); };
    connect(this, &PictureView::dragged, this, [this](const Vec2d& from, const Vec2d& to) { steerOn(to, from); });
    connect(this, &PictureView::nudged, this,
            [this, centre](const Vec2d& step) { steerOn(centre(), centre() + step); });
    connect(this, &PictureView::clicked, this, [this, centre](const Vec2d& place) {
        if (reading_) {
            steer(centre(), place, {reading_->panDeg, reading_->tiltDeg});
        }
    });
    showLive();
}

void RigVideo::showLive() {
    if (std::exchange(frozen_, std::nullopt)) {
        reading_.reset();
        setPicture({});
    }
    setPlaceholder(work_.feed().rig() != nullptr
                       ? tr("Waiting for the camera…")
                       : tr("No camera is connected. You can still work from photographs and tables."));
    followFeed();
}

void RigVideo::showFrozen(const FrozenFrame& frame) {
    if (frozen_ == frame) {
        return;
    }
    frozen_ = frame;
    reading_ = frame.reading;
    const Lens& lens = work_.session().lens;
    QImage decoded = frame.jpegBase64
                         ? QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(*frame.jpegBase64)), "JPG")
                         : QImage();
    // Clicks from a table have no picture, but can still be shown in their places.
    if (decoded.isNull()) {
        decoded = QImage(lens.width, lens.height, QImage::Format_RGB32);
        decoded.fill(Qt::darkGray);
    }
    setPicture(decoded);
    followEye();
}

FrozenFrame RigVideo::freeze(const QImage& picture, const HeadReading& reading) {
    QBuffer jpeg;
    picture.save(&jpeg, "JPG", 92);
    return {reading, Record(jpeg.data().toBase64().toStdString())};
}

void RigVideo::showEvent(QShowEvent* event) {
    PictureView::showEvent(event);
    followFeed();
}

void RigVideo::followFeed() {
    const RigFeed& feed = work_.feed();
    if (!live() || !isVisible() || !feed.frame()) {
        return;
    }
    const Lens& lens = work_.session().lens;
    reading_ = feed.rig()->readingAt(feed.frame()->seconds - work_.draft().videoDelayMs / 1000);
    setPicture(feed.picture().scaled(lens.width, lens.height, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    followEye();
    Q_EMIT liveFrameShown();
}

void RigVideo::showEdgesFor(const std::optional<Camera>& camera) {
    camera_ = camera;
    followEye();
    update();
}

Pose RigVideo::pose() const {
    return reading_ && !work_.session().fixedCamera ? cameraFromWorld(*camera_, *reading_)
                                                    : cameraFromWorld(*camera_, 0.0);
}

std::optional<Vec2d> RigVideo::overlayPixel(const Vec3d& point) const {
    return camera_ ? camera_->lens.pixelOf(pose() * point) : std::nullopt;
}

void RigVideo::followEye() {
    if (!camera_ || !work_.site() || findingEdges_) {
        return;
    }
    // What hides what changes little while the lens only circles the head's axes.
    const Vec3d eye = pose().inverse().translation();
    if (eye_ && (eye - *eye_).norm() < 0.03) {
        return;
    }
    eye_ = eye;
    findingEdges_ = true;
    edgeFinder_ = std::jthread([this, eye, site = work_.site()](const std::stop_token& stop) {
        try {
            const auto deliver = [this, found = site->edgesSeenFrom(eye, SiteModel::Walls::Solid, {.stop = stop})] {
                edges_ = found;
                findingEdges_ = false;
                followEye();
                update();
            };
            QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
        } catch (const Cancelled&) {
            return;
        }
    });
}

void RigVideo::steerOn(const Vec2d& from, const Vec2d& to) {
    if (!reading_) {
        return;
    }
    // The picture lags, and a step may be less than a count, so steps in quick succession add up from the last target.
    const bool continuing = sinceSteered_.isValid() && sinceSteered_.elapsed() < 1500;
    steer(from, to, continuing ? target_ : PanTilt{reading_->panDeg, reading_->tiltDeg});
}

void RigVideo::steer(const Vec2d& from, const Vec2d& to, const PanTilt& base) {
    if (!live() || !work_.liveHead() || !work_.feed().rig()->canAim()) {
        return;
    }
    const Lens& lens = work_.session().lens;
    const Pose worldFromCamera =
        aimedCameraFromWorld(Vec3d::Zero(), {0, std::clamp(base.tiltDeg, -60.0, 60.0)}).inverse();
    const PanTilt before = panTiltOf(worldFromCamera * lens.ray(from));
    const PanTilt after = panTiltOf(worldFromCamera * lens.ray(to));
    turnTo({base.panDeg + after.panDeg - before.panDeg, base.tiltDeg + after.tiltDeg - before.tiltDeg});
}

void RigVideo::turnTo(const PanTilt& reading) {
    target_ = reading;
    sinceSteered_.start();
    work_.feed().rig()->aim(target_, 0);
}

} // namespace penumbra
