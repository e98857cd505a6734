#include "widgets/site/site_view.h"

#include "calibration/rig/site_picture.h"
#include "widgets/forms/key_pointer.h"
#include "widgets/site/site_marks.h"
#include "widgets/window/task.h"
#include "widgets/window/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace penumbra {
namespace {

constexpr double siteSnapPx = 10;

QImage siteImage(const SiteModel& site, const Lens& lens, const Pose& cameraFromWorld, bool withEdges,
                 const Progress& progress) {
    const Rgba8Image drawn = drawSite(site, lens, cameraFromWorld, progress);
    QImage image = QImage(drawn.pixels.front().data(), drawn.width, drawn.height, QImage::Format_RGBA8888)
                       .convertToFormat(QImage::Format_ARGB32_Premultiplied);
    if (withEdges) {
        const auto edges =
            site.edgesSeenFrom(cameraFromWorld.inverse().translation(), SiteModel::Walls::CutAway, progress);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        paintSiteEdges(painter, projectEdges(edges, lens, cameraFromWorld), theme::base,
                       [](const Vec2d& pixel) { return QPointF(pixel.x() + 0.5, pixel.y() + 0.5); });
    }
    return image;
}

} // namespace

std::shared_ptr<const SiteModel> loadSiteModel(QWidget* parent, const Project& project) {
    std::shared_ptr<const SiteModel> site;
    Task::run(parent, SiteView::tr("Reading the Site Model"),
              [&, models = project.realModels](const Progress& progress) {
                  Warnings listedByTheWindow;
                  site = std::make_shared<SiteModel>(models, listedByTheWindow, progress);
              });
    return site;
}

Lens SiteView::Viewpoint::lens(double scale) const {
    const double focal = 0.85 * scale * std::max(size.width(), size.height());
    const QSize pixels = (size * scale).expandedTo({1, 1});
    return {pixels.width(), pixels.height(), focal, focal, (pixels.width() - 1) / 2.0, (pixels.height() - 1) / 2.0};
}

SiteView::SiteView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(200, 150);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setAccessibleName(tr("Site model"));
    setToolTip(tr("Drag to orbit, drag with the right button to slide, and turn the wheel to go nearer.\n"
                  "0 shows the whole site, and Home returns to the camera.") +
               '\n' + KeyPointer::hint());
    new KeyPointer(*this);
}

void SiteView::setSite(std::shared_ptr<const SiteModel> site, const Camera& camera) {
    site_ = std::move(site);
    drawn_ = {};
    home_ = {camera.position, camera.lookAt};
    lookFrom(camera.position, camera.lookAt);
    if (hasSite() && !site_->cast(eye_, directionOf(aim_), SiteModel::Walls::Solid)) {
        showAll();
    }
}

void SiteView::setMarks(std::vector<Fixpoint> marks, int chosen) {
    marks_ = std::move(marks);
    chosen_ = chosen;
    update();
}

void SiteView::lookFrom(const Vec3d& eye, const Vec3d& target) {
    eye_ = eye;
    aim_ = panTiltOf(target - eye);
    update();
}

void SiteView::reveal(const Vec3d& point) {
    const std::optional<QPointF> place = toWidget(point);
    if (!place || !QRectF(rect()).adjusted(30, 30, -30, -30).contains(*place)) {
        lookFrom(eye_, point);
    }
}

void SiteView::showAll() {
    if (hasSite()) {
        const Box bounds = site_->model().bounds();
        const Vec3d centre = bounds.center().cast<double>();
        lookFrom(centre - 1.4 * bounds.diagonal().norm() * directionOf({aim_.panDeg, -35}), centre);
    }
}

std::optional<QPointF> SiteView::toWidget(const Vec3d& point) const {
    const std::optional<Vec2d> pixel = viewpoint().lens().pixelOf(viewpoint().cameraFromWorld() * point);
    return pixel && pixel->norm() < 1e6 ? std::optional(QPointF(pixel->x() + 0.5, pixel->y() + 0.5)) : std::nullopt;
}

Vec3d SiteView::rayThrough(const QPointF& point) const {
    return viewpoint().cameraFromWorld().linear().transpose() *
           viewpoint().lens().ray({point.x() - 0.5, point.y() - 0.5});
}

Vec3d SiteView::surfaceUnder(const QPointF& point) const {
    const Vec3d ray = rayThrough(point);
    const std::optional<RayHit> hit = hasSite() ? site_->cast(eye_, ray, SiteModel::Walls::CutAway) : std::nullopt;
    return eye_ + ray * (hit ? hit->distance : std::max(1.0, (pivot_ - eye_).norm()));
}

std::optional<SitePick> SiteView::pickAt(const QPointF& point, Qt::KeyboardModifiers modifiers) const {
    const double snapDeg = modifiers.testFlag(Qt::ShiftModifier) ? 0 : degrees(siteSnapPx / viewpoint().lens().fx);
    return picking_ && hasSite() ? site_->pick(eye_, rayThrough(point), snapDeg, SiteModel::Walls::CutAway)
                                 : std::nullopt;
}

void SiteView::orbit(const Vec3d& pivot, const QPointF& drag) {
    const Vec3d inCamera = viewpoint().cameraFromWorld() * pivot;
    aim_ = {aim_.panDeg + 0.3 * drag.x(), std::clamp(aim_.tiltDeg - 0.3 * drag.y(), -89.0, 89.0)};
    eye_ = pivot - viewpoint().cameraFromWorld().linear().transpose() * inCamera;
    update();
}

void SiteView::approach(const QPointF& point, double steps) {
    pivot_ = surfaceUnder(point);
    // A least stride lets the eye pass through a wall, into a room that is closed.
    const double distance = std::clamp((pivot_ - eye_).norm(), 0.3, 1e4);
    eye_ += rayThrough(point) * distance * (1 - std::pow(0.85, steps));
    update();
}

void SiteView::requestPicture() {
    const Viewpoint wanted = viewpoint();
    if (drawing_) {
        if (fine_ && wanted != drawn_) {
            painter_.request_stop();
        }
        return;
    }
    if (wanted == drawn_ && fine_) {
        return;
    }
    // A coarse picture keeps up with a drag, and the fine one follows once the view rests.
    fine_ = wanted == drawn_;
    drawn_ = wanted;
    drawing_ = true;
    const Lens lens = wanted.lens(fine_ ? devicePixelRatioF() : 1.0 / 3);
    painter_ = std::jthread([this, site = site_, wanted, lens, fine = fine_](const std::stop_token& stop) {
        QImage image;
        try {
            image = siteImage(*site, lens, wanted.cameraFromWorld(), fine, {.stop = stop});
        } catch (const Cancelled&) {
            image = {};
        }
        const auto deliver = [this, image] {
            drawing_ = false;
            fine_ = fine_ && !image.isNull();
            picture_ = image.isNull() ? picture_ : image;
            update();
        };
        QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
    });
}

void SiteView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::backdrop);
    if (!hasSite()) {
        painter.setPen(theme::faintText);
        painter.drawText(rect().adjusted(24, 24, -24, -24), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("The project has no real geometry to show. Add the site's model to pick points on it."));
        return;
    }
    requestPicture();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.drawImage(rect(), picture_);
    for (int i = 0; i < std::ssize(marks_); ++i) {
        if (const std::optional<QPointF> place = toWidget(marks_[i].position)) {
            painter.setOpacity(
                i == chosen_ || site_->visible(marks_[i].position, eye_, SiteModel::Walls::CutAway) ? 1 : 0.4);
            paintFixpointMark(painter, *place, QString::fromStdString(marks_[i].name),
                              i == chosen_ ? theme::warning : theme::text, i == chosen_);
        }
    }
    painter.setOpacity(1);
    if (const std::optional<QPointF> place = hovered_ ? toWidget(hovered_->position) : std::nullopt) {
        paintFixpointMark(painter, *place, hovered_->corner ? tr("corner") : QString(), theme::good);
    }
}

void SiteView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
    pivot_ = surfaceUnder(pointer_);
    dragging_ = false;
}

void SiteView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF drag = event->position() - pointer_;
    dragging_ = event->buttons() != Qt::NoButton && (dragging_ || drag.manhattanLength() > 3);
    hovered_ = dragging_ ? std::nullopt : pickAt(event->position(), event->modifiers());
    if (dragging_) {
        const Pose cameraFromWorld = viewpoint().cameraFromWorld();
        if (event->buttons().testFlag(Qt::LeftButton)) {
            orbit(pivot_, drag);
        } else {
            eye_ -= cameraFromWorld.linear().transpose() * Vec3d(drag.x(), drag.y(), 0) *
                    (cameraFromWorld * pivot_).z() / viewpoint().lens().fx;
        }
        pointer_ = event->position();
    }
    update();
}

void SiteView::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(dragging_, false) || event->button() != Qt::LeftButton) {
        return;
    }
    const std::optional<SitePick> pick = pickAt(event->position(), event->modifiers());
    for (int i = 0; i < std::ssize(marks_); ++i) {
        const std::optional<QPointF> place = toWidget(marks_[i].position);
        const bool onMark = pick && pick->corner ? (pick->position - marks_[i].position).norm() < 1e-3
                                                 : place && QLineF(*place, event->position()).length() < siteSnapPx;
        if (onMark) {
            Q_EMIT markChosen(i);
            return;
        }
    }
    if (pick) {
        hovered_.reset();
        Q_EMIT picked(pick->position);
    }
}

void SiteView::wheelEvent(QWheelEvent* event) {
    approach(event->position(), event->angleDelta().y() / 120.0);
}

void SiteView::keyPressEvent(QKeyEvent* event) {
    const QPointF middle = QRectF(rect()).center();
    const int key = event->key();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        orbit(surfaceUnder(middle), {key == Qt::Key_Left ? 20.0 : -20.0, 0});
    } else if (key == Qt::Key_Up || key == Qt::Key_Down) {
        orbit(surfaceUnder(middle), {0, key == Qt::Key_Up ? 20.0 : -20.0});
    } else if (key == Qt::Key_Plus || key == Qt::Key_Minus) {
        approach(middle, key == Qt::Key_Plus ? 1 : -1);
    } else if (key == Qt::Key_0) {
        showAll();
    } else if (key == Qt::Key_Home) {
        lookFrom(home_[0], home_[1]);
    } else {
        QWidget::keyPressEvent(event);
    }
}

void SiteView::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

} // namespace penumbra
