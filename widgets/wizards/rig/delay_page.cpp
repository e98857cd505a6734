#include "widgets/wizards/rig/delay_page.h"

#include "widgets/forms/number_box.h"
#include "widgets/wizards/rig/rig_video.h"

#include <QBoxLayout>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>

namespace penumbra {

RigDelayPage::RigDelayPage(RigWork& work)
    : RigPage(
          work, tr("Delay"),
          tr("The video comes later than the tracker's readings. Unless that is made up for, the overlay runs ahead "
             "in a pan."),
          300),
      delay_(new NumberBox({-5000, 5000, 1, 1, tr(" ms")})), verdict_(new VerdictBox), video_(new RigVideo(work)),
      swinging_(button("swing", tr("&Swing the Head to Check"), [] {})), export_(exportButton()) {
    const bool steerable = work.feed().rig() != nullptr && work.feed().rig()->canAim();
    delay_->setObjectName("delay");
    connect(delay_, &NumberBox::valueChanged, this, [this](double typed) {
        this->work().edit(tr("Change the Delay"), [&](RigDraft& draft) { draft.videoDelayMs = typed; }, true);
    });
    swinging_->setCheckable(true);
    connect(swinging_, &QPushButton::toggled, this, [this](bool on) {
        swing_.reset();
        if (on) {
            swing_.emplace(*this->work().feed().rig());
        }
    });
    auto* form = new QFormLayout;
    form->addRow(tr("&Delay"), delay_);
    side().addWidget(note("", steerable
                                  ? tr("Face something with sharp detail that does not move. For five seconds the "
                                       "head will swing by 12 degrees either way.")
                                  : tr("Face something with sharp detail that does not move. Press Measure, and for "
                                       "five seconds swing the camera left and right, about once a second.")));
    side().addWidget(button("measureDelay", tr("&Measure"), [this] { measure(); }));
    side().addWidget(verdict_);
    side().addLayout(form);
    side().addWidget(note("", tr("With the right delay, the edges stay on the picture during a pan.")));
    side().addWidget(swinging_);
    side().addStretch();
    side().addWidget(export_);
    swinging_->setVisible(steerable);
    stage().addWidget(video_);
}

void RigDelayPage::measure() {
    const std::optional<Camera> camera = work().finishedCamera();
    if (!camera) {
        return;
    }
    swinging_->setChecked(false);
    VideoDelay found;
    attempt(
        tr("Measuring the Delay"),
        [&](Warnings& /*warnings*/, const Progress& progress) {
            found = measureVideoDelay(*work().feed().rig(), *camera, progress);
        },
        [&] {
            measured_ = found;
            work().edit(tr("Measure the Delay"), [&](RigDraft& draft) { draft.videoDelayMs = found.delayMs; });
            refresh();
        });
}

void RigDelayPage::hideEvent(QHideEvent* event) {
    swinging_->setChecked(false);
    RigPage::hideEvent(event);
}

void RigDelayPage::refresh() {
    const RigDraft& draft = work().draft();
    delay_->display(draft.videoDelayMs);
    if (!draft.delayOnly && work().refusal()) {
        verdict_->setProblem(*work().refusal());
    } else if (measured_ && measured_->delayMs == draft.videoDelayMs) {
        verdict_->setVerdict(measured_->verdict);
    } else {
        verdict_->clear();
    }
    export_->setEnabled(!draft.delayOnly && work().result());
    video_->showEdgesFor(work().finishedCamera());
}

} // namespace penumbra
