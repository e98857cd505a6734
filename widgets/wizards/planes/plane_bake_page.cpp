#include "widgets/wizards/planes/plane_bake_page.h"

#include "widgets/viewport/frame_image.h"
#include "widgets/window/task.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSlider>
#include <QTimer>

namespace penumbra {

PlaneBakePage::PlaneBakePage(PlaneDraft& draft)
    : draft_(draft), plane_(new QComboBox), light_(new QComboBox), azimuth_(new QSlider(Qt::Horizontal)),
      elevation_(new QSlider(Qt::Horizontal)), again_(new QPushButton(tr("Ba&ke"))), picture_(new PictureView),
      verdict_(new VerdictBox) {
    setTitle(tr("Bake"));
    setSubTitle(tr("Each plane gets a basis image for each light of a dome. Live, they are weighted by the sky of the "
                   "moment, and the sun gets a sharper image of its own."));
    light_->addItems({tr("All, weighted by the probe"), tr("One light of the dome")});
    azimuth_->setRange(0, 360);
    azimuth_->setValue(200);
    elevation_->setRange(0, 90);
    elevation_->setValue(40);
    again_->setObjectName("bakePlanes");
    picture_->setObjectName("basisPicture");
    picture_->setAccessibleName(tr("The shadows on the plane"));
    picture_->setPlaceholder(tr("Nothing is baked yet."));

    auto* side = new QWidget;
    side->setFixedWidth(400);
    form_ = new QFormLayout(side);
    form_->setContentsMargins({});
    const auto add = [this](const char* name, const QString& label, QWidget* editor) {
        editor->setObjectName(name);
        form_->addRow(label, editor);
    };
    add("basisPlane", tr("&Plane"), plane_);
    add("basisLight", tr("&Lights"), light_);
    add("basisAzimuth", tr("&Azimuth"), azimuth_);
    add("basisElevation", tr("&Elevation"), elevation_);
    form_->addRow(verdict_);
    form_->addRow(again_);
    auto* row = new QHBoxLayout(this);
    row->addWidget(side);
    row->addWidget(picture_, 1);

    connect(again_, &QPushButton::clicked, this, &PlaneBakePage::bake);
    for (QComboBox* choice : {plane_, light_}) {
        connect(choice, &QComboBox::currentIndexChanged, this, &PlaneBakePage::refresh);
    }
    for (QSlider* slider : {azimuth_, elevation_}) {
        slider->setSingleStep(8);
        connect(slider, &QSlider::valueChanged, this, &PlaneBakePage::refresh);
    }
}

void PlaneBakePage::initializePage() {
    bake_.reset();
    plane_->clear();
    for (const ShadowPlane& plane : draft_.planes()) {
        plane_->addItem(PlaneDraft::nameOf(plane, plane_->count()));
    }
    verdict_->clear();
    again_->hide();
    refresh();
    QTimer::singleShot(0, this, &PlaneBakePage::bake);
}

void PlaneBakePage::bake() {
    std::optional<PlaneBake> baked;
    const auto work = [&, subject = draft_.workshop()->subject, planes = draft_.planes()](const Progress& progress) {
        baked = bakePlanes(subject, planes, progress);
    };
    Task::run(this, tr("Baking the Shadowing Planes"), work);
    bake_ = std::move(baked);
    again_->setVisible(!bake_);
    if (bake_) {
        Verdict verdict = verdictOn(draft_.cover());
        verdict.summary = tr("Baked. %1").arg(verdict.summary);
        verdict.advice =
            QStringList(tr("The bake holds under any sky and from any viewpoint. Bake again after moving a "
                           "plane, a real part or an object without an animation."));
        verdict_->setVerdict(verdict);
    } else {
        verdict_->setVerdict({Verdict::Grade::Doubtful,
                              tr("The bake was stopped."),
                              {tr("Press Bake to go on. The planes that were finished are kept.")}});
    }
    refresh();
    Q_EMIT completeChanged();
}

void PlaneBakePage::refresh() {
    const bool lone = light_->currentIndex() == 1;
    form_->setRowVisible(azimuth_, lone);
    form_->setRowVisible(elevation_, lone);
    if (!bake_ || plane_->currentIndex() < 0) {
        picture_->setPicture({});
        return;
    }
    const PlaneFrame chosen = PlaneFrame::of(draft_.planes().at(plane_->currentIndex()).placement);
    const Vec3d towards =
        directionOf({static_cast<double>(azimuth_->value()), static_cast<double>(elevation_->value())});
    picture_->setPicture(
        toImage(planePicture(*std::ranges::find(bake_->bases, chosen, &DomeBasis::plane),
                             lone ? loneLight(towards.cast<float>()) : draft_.workshop()->probeLight)));
}

} // namespace penumbra
