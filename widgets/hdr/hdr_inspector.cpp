#include "widgets/hdr/hdr_inspector.h"

#include "widgets/forms/number_box.h"
#include "widgets/forms/part_names.h"
#include "widgets/window/theme.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>

namespace penumbra {
namespace {

constexpr int ballSidePx = 84;

QImage imageOfExposed(const Rgba8Image& picture) {
    return QImage(picture.pixels.front().data(), picture.width, picture.height, QImage::Format_RGBX8888)
        .convertToFormat(QImage::Format_RGB32);
}

QPixmap falseColourLegend(const QFont& font) {
    const QFontMetrics metrics(font);
    const int cell = metrics.horizontalAdvance("+88");
    QPixmap legend(cell * (2 * hdr::falseColourStops + 1), metrics.height() + 2);
    QPainter painter(&legend);
    painter.setFont(font);
    for (int stops = -hdr::falseColourStops; stops <= hdr::falseColourStops; ++stops) {
        const Rgba8 colour = hdr::falseColourOf(stops);
        const QRect area((stops + hdr::falseColourStops) * cell, 0, cell, legend.height());
        painter.fillRect(area, QColor(colour[0], colour[1], colour[2]));
        painter.setPen(stops > 1 ? Qt::black : Qt::white);
        painter.drawText(area, Qt::AlignCenter, QString::asprintf(stops > 0 ? "+%d" : "%d", stops));
    }
    return legend;
}

QString radianceText(double value) {
    return QLocale().toString(value, value >= 1000 && value < 1e7 ? 'f' : 'g', value >= 1000 && value < 1e7 ? 0 : 3);
}

} // namespace

HdrInspector::HdrInspector(QWidget* parent)
    : QWidget(parent), view_(new PictureView), exposure_(new NumberSlider({-24, 24, 0.5, 1, tr(" stops")})),
      falseColour_(new QCheckBox(tr("False colour"))), marks_(new QCheckBox(tr("Mark clipped and unseen"))),
      ballPicture_(new QLabel), legend_(new QLabel), rangeText_(new QLabel), readOut_(new QLabel) {
    view_->setObjectName("hdrPicture");
    exposure_->setObjectName("hdrExposure");
    nameParts(*exposure_, tr("Exposure"));
    exposure_->display(0);
    falseColour_->setObjectName("falseColour");
    marks_->setChecked(true);
    ballPicture_->setObjectName("balls");
    ballPicture_->setToolTip(tr("A ball of 18% grey and a mirror ball, lit by the probe"));
    legend_->setPixmap(falseColourLegend(font()));
    legend_->setToolTip(tr("Stops above middle grey, at this exposure"));
    rangeText_->setObjectName("dynamicRange");
    readOut_->setObjectName("readOut");
    for (QLabel* label : {legend_, rangeText_, readOut_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    }
    auto* automatic = new QPushButton(tr("Auto"));
    automatic->setAutoDefault(false);

    auto* controls = new QHBoxLayout;
    controls->addWidget(new QLabel(tr("View at")));
    controls->addWidget(exposure_, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{automatic, falseColour_, marks_}) {
        controls->addWidget(control);
    }
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->addWidget(view_, 0, 0, 1, 2);
    grid->addLayout(controls, 1, 0);
    grid->addWidget(legend_, 2, 0);
    grid->addWidget(rangeText_, 3, 0);
    grid->addWidget(readOut_, 4, 0);
    grid->addWidget(ballPicture_, 1, 1, 4, 1);
    grid->setRowStretch(0, 1);
    grid->setColumnStretch(0, 1);

    connect(exposure_, &NumberSlider::edited, this, &HdrInspector::setStops);
    connect(automatic, &QPushButton::clicked, this, &HdrInspector::exposeAutomatically);
    connect(falseColour_, &QCheckBox::toggled, this, &HdrInspector::redraw);
    connect(marks_, &QCheckBox::toggled, this, &HdrInspector::redraw);
    connect(view_, &PictureView::hovered, this, &HdrInspector::readOut);
    setOverlay({});
    redraw();
}

void HdrInspector::inspect(const Subject& subject) {
    if (subject == subject_) {
        return;
    }
    if (subject.map != subject_.map) {
        lamps_ = subject.map ? hdr::clippedLampsOf(*subject.map) : std::vector<hdr::ClippedLamp>();
        range_ = subject.map ? hdr::luminanceRangeOf(*subject.map) : hdr::LuminanceRange();
        readOut_->setText(subject.map ? tr("Point at the picture to read a pixel. The wheel zooms.") : QString());
    }
    subject_ = subject;
    balls_ = subject.map && subject.latLong
                 ? hdr::ballsLitBy(subject.map->radiance, subject.ballView, subject.ballUp, ballSidePx)
                 : hdr::RadianceMap();
    const float gain = luminance(subject.gain);
    const QString range = lamps_.empty() ? tr("Dynamic range: %1 stops, from %2 to %3")
                                         : tr("Dynamic range: over %1 stops, from %2 to %3, where it clips");
    rangeText_->setText(range_.darkest > 0
                            ? range.arg(std::log2(range_.brightest / range_.darkest), 0, 'f', 1)
                                  .arg(radianceText(gain * range_.darkest), radianceText(gain * range_.brightest))
                            : QString());
    redraw();
}

void HdrInspector::exposeAutomatically() {
    if (const float median = subject_.map ? hdr::medianLuminance(subject_.map->radiance) : 0; median > 0) {
        setStops(std::round(2 * std::log2(0.18 / (median * luminance(subject_.gain)))) / 2);
    }
}

void HdrInspector::setStops(double stops) {
    stops_ = stops;
    exposure_->display(stops);
    redraw();
}

void HdrInspector::setOverlay(PictureView::Overlay overlay) {
    view_->setOverlay([this, own = std::move(overlay)](QPainter& painter, const auto& toWidget) {
        paintLamps(painter, toWidget);
        if (own) {
            own(painter, toWidget);
        }
    });
}

void HdrInspector::redraw() {
    legend_->setVisible(falseColour_->isChecked());
    ballPicture_->setVisible(!balls_.empty());
    if (!subject_.map) {
        view_->setPicture({});
        return;
    }
    const Rgb gain = subject_.gain * std::exp2(stops_);
    const int hatchPx = marks_->isChecked() ? subject_.map->width() / 400 + 1 : 0;
    view_->setPicture(imageOfExposed(hdr::exposed(*subject_.map, {gain, falseColour_->isChecked(), hatchPx})));
    if (!balls_.empty()) {
        ballPicture_->setPixmap(QPixmap::fromImage(imageOfExposed(hdr::exposed(balls_, {gain}))));
    }
}

void HdrInspector::readOut(const Vec2d& place) {
    if (!subject_.map ||
        !QRectF(-0.5, -0.5, subject_.map->width(), subject_.map->height()).contains(place.x(), place.y())) {
        return;
    }
    const Rgb value = hdr::nearestAt(subject_.map->radiance, place).cwiseProduct(subject_.gain);
    const std::array notes{QString(), tr("(lost in noise)"), tr("(not seen: filled in)"), tr("(clipped: really more)")};
    readOut_->setText(tr("Pixel %1, %2:   R %3   G %4   B %5   luminance %6   %7")
                          .arg(qRound(place.x()))
                          .arg(qRound(place.y()))
                          .arg(radianceText(value.x()), radianceText(value.y()), radianceText(value.z()),
                               radianceText(luminance(value)),
                               notes.at(static_cast<int>(hdr::nearestAt(subject_.map->measure, place)))));
}

void HdrInspector::paintLamps(QPainter& painter, const std::function<QPointF(const Vec2d&)>& toWidget) const {
    constexpr std::size_t mostMarked = 12;
    for (std::size_t i = 0; marks_->isChecked() && i < std::min(lamps_.size(), mostMarked); ++i) {
        const QPointF centre = toWidget(lamps_[i].centre);
        const double radius = toWidget(lamps_[i].centre + Vec2d(lamps_[i].radiusPx, 0)).x() - centre.x() + 8;
        for (const auto& [pen, offset] : {std::pair(QPen(Qt::black, 4), 1), std::pair(QPen(theme::failure, 2), 0)}) {
            painter.setPen(pen);
            painter.drawEllipse(centre, radius, radius);
            painter.drawText(centre + QPointF(radius + 4 + offset, 4 + offset), tr("clipped"));
        }
    }
}

} // namespace penumbra
