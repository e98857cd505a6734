#include "widgets/import/preview_view.h"

#include "widgets/forms/key_pointer.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/theme.h"

#include <QKeyEvent>
#include <QPainter>

namespace penumbra {

QString lengthText(double metres) {
    const auto number = [](double value) { return QLocale().toString(value, 'g', value < 999 ? 3 : 8); };
    if (metres < 0.009995) {
        return PreviewView::tr("%1 mm").arg(number(std::round(metres * 1e5) / 100));
    }
    return metres < 0.9995 ? PreviewView::tr("%1 cm").arg(number(metres * 100))
                           : PreviewView::tr("%1 m").arg(number(metres < 999 ? metres : std::round(metres)));
}

PreviewView::PreviewView(const Model& model, QWidget* parent)
    : QWidget(parent), model_(model), thread_([this](const std::stop_token& stop) { run(stop); }) {
    setObjectName("importPreview");
    setAccessibleName(tr("Preview"));
    setToolTip(tr("Drag, or use the arrow keys, to walk round it"));
    setMinimumSize(500, 400);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
}

void PreviewView::display(const Affine& uprightFromModel, double heightMetres) {
    request_.uprightFromModel = uprightFromModel;
    heightMetres_ = heightMetres;
    redraw();
}

void PreviewView::turn(double panDeg, double tiltDeg) {
    request_.aim = {request_.aim.panDeg + panDeg, std::clamp(request_.aim.tiltDeg + tiltDeg, -85.0, -2.0)};
    redraw();
}

void PreviewView::redraw() {
    request_.width = width();
    request_.height = height();
    const std::scoped_lock lock(mutex_);
    job_ = {request_, heightMetres_, ++serial_};
    refining_.request_stop();
    wanted_.notify_one();
}

void PreviewView::run(const std::stop_token& stop) {
    const std::stop_callback onEnd(stop, [this] {
        const std::scoped_lock lock(mutex_);
        refining_.request_stop();
    });
    const SizePreviewer previewer(model_);
    while (true) {
        std::unique_lock lock(mutex_);
        if (!wanted_.wait(lock, stop, [&] { return job_.has_value(); }) || !job_ || stop.stop_requested()) {
            return;
        }
        const Job job = *job_;
        job_.reset();
        refining_ = {};
        const Progress untilOutdated{.stop = refining_.get_token()};
        lock.unlock();
        const auto hand = [&](const SizePreview& preview, bool fine) {
            const auto take = [this, preview, job, fine] {
                shown_ = preview;
                shownHeightMetres_ = job.heightMetres;
                finishedSerial_ = fine ? job.serial : finishedSerial_;
                setAccessibleDescription(caption());
                update();
            };
            QMetaObject::invokeMethod(this, take, Qt::QueuedConnection);
        };
        // The rough picture is always finished, or a drag would show none.
        SizePreviewer::Request rough = job.request;
        rough.width /= 2;
        rough.height /= 2;
        hand(previewer.draw(rough), false);
        try {
            SizePreviewer::Request fine = job.request;
            fine.samplesEachWay = 2;
            hand(previewer.draw(fine, untilOutdated), true);
        } catch (const Cancelled&) {
            continue;
        }
    }
}

QString PreviewView::caption() const {
    if (!shown_) {
        return tr("Drawing…");
    }
    const QStringList yardsticks{tr("The mug is 10 cm high."), tr("The person is 1.75 m tall."),
                                 tr("The bus is 12 m long.")};
    return tr("%1 A square is %2.")
        .arg(yardsticks.at(static_cast<int>(shown_->yardstick)), lengthText(shown_->gridMetres));
}

void PreviewView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
    painter.fillRect(rect(), theme::backdrop);
    if (shown_) {
        painter.drawImage(rect(), toImage(shown_->picture));
        const double scale = static_cast<double>(width()) / shown_->picture.width;
        const QPointF foot(scale * shown_->footPx.x() - 8, scale * shown_->footPx.y());
        const QPointF top(scale * shown_->topPx.x() - 8, scale * shown_->topPx.y());
        painter.setPen(QPen(theme::warning, 2, Qt::SolidLine, Qt::RoundCap));
        painter.drawLines(QList<QLineF>{{foot, top},
                                        {foot - QPointF(5, 0), foot + QPointF(5, 0)},
                                        {top, top + QPointF(-5, 8)},
                                        {top, top + QPointF(5, 8)}});
        const QString words = tr("Up, %1").arg(lengthText(shownHeightMetres_));
        painter.drawText(QPointF(std::max(top.x() - fontMetrics().horizontalAdvance(words) + 4, 6.0), top.y() - 7),
                         words);
    }
    painter.setPen(theme::text);
    painter.drawText(rect().adjusted(8, 0, -8, -6), Qt::AlignBottom | Qt::AlignHCenter, caption());
    if (hasFocus()) {
        painter.setPen(theme::accent);
        painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
}

void PreviewView::resizeEvent(QResizeEvent* /*event*/) {
    redraw();
}

void PreviewView::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->pos();
}

void PreviewView::mouseMoveEvent(QMouseEvent* event) {
    const QPoint moved = event->pos() - std::exchange(pressed_, event->pos());
    turn(0.5 * moved.x(), -0.5 * moved.y());
}

void PreviewView::keyPressEvent(QKeyEvent* event) {
    if (const std::optional<QPointF> way = arrowWay(*event)) {
        turn(15 * way->x(), 15 * way->y());
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace penumbra
