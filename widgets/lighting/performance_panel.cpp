#include "widgets/lighting/performance_panel.h"

#include "widgets/forms/form.h"
#include "widgets/lighting/frame_time_plot.h"
#include "widgets/lighting/tune_plot.h"
#include "widgets/window/task.h"

#include <QBoxLayout>
#include <QLabel>

namespace penumbra {

PerformancePanel::PerformancePanel(Document& document, LiveLoop& live, QWidget* parent)
    : QWidget(parent), document_(document), live_(live), frameTimes_(new FrameTimePlot(live)), tuning_(new TunePlot),
      verdict_(new QLabel) {
    auto* legend = new QLabel;
    legend->setObjectName("passLegend");
    legend->setTextFormat(Qt::RichText);
    legend->setWordWrap(true);
    verdict_->setObjectName("verdict");
    verdict_->setWordWrap(true);
    verdict_->hide();
    tuning_->hide();

    auto* plots = new QHBoxLayout;
    plots->addWidget(frameTimes_, 1);
    plots->addWidget(tuning_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 6, 4);
    layout->setSpacing(4);
    layout->addLayout(controlRow());
    layout->addWidget(verdict_);
    layout->addLayout(plots, 1);
    layout->addWidget(legend);

    connect(frameTimes_, &FrameTimePlot::legendChanged, this, [this, legend, layout](const QString& text) {
        legend->setText(text);
        // A dock does not make room for text that wraps.
        setMinimumHeight(layout->minimumHeightForWidth(width()));
    });
    connect(tuning_, &TunePlot::chosen, this, [this](const Quality& quality) {
        document_.edit(tr("Use a Measured Setting"), [&](Project& project) { project.settings.quality = quality; });
    });
    connect(&document, &Document::changed, this, &PerformancePanel::showProject);
    connect(&document, &Document::replaced, tuning_, &QWidget::hide);
    connect(&document, &Document::replaced, verdict_, &QWidget::hide);
    showProject();
}

QLayout* PerformancePanel::controlRow() {
    const auto settings = wholeProject() / &Project::settings;
    auto* row = new QHBoxLayout;
    row->setSpacing(12);
    const auto cell = [&]() -> Form& {
        auto* form = new Form(document_);
        form->layout()->setContentsMargins({});
        row->addWidget(form, 0, Qt::AlignVCenter);
        return *form;
    };
    cell().addNumber({"targetFps", tr("Target"), tr("The frame rate that the tuner and the governor hold")},
                     settings / &RenderSettings::targetFps, {1, 1000, 1, 1, tr(" fps")});
    cell().addButton({"tune", tr("Tune"), tr("Measures settings on this machine and applies the best for the target")},
                     [this] { runTuner(); });
    cell().addFlag({"governor", tr("Governor: hold the target while playing"),
                    tr("Lowers the map size, the soft light and the layer's scale when frames are late")},
                   settings / &RenderSettings::governor);
    row->addStretch();
    return row;
}

void PerformancePanel::showProject() {
    frameTimes_->setTargetFps(document_.project().settings.targetFps);
    tuning_->markInUse(document_.project().settings.quality);
}

void PerformancePanel::runTuner() {
    const Project project = document_.project();
    TuneResult result;
    const auto measure = [&](const Progress& progress) {
        Warnings alreadyListed;
        result = tune(project, project.settings.targetFps, alreadyListed, progress);
    };
    if (!Task::runAlone(this, live_, tr("Tune"), measure)) {
        return;
    }
    tuning_->setResult(result);
    tuning_->show();
    verdict_->setText(result.verdict());
    verdict_->show();
    setMinimumHeight(layout()->minimumHeightForWidth(width()));
    document_.edit(tr("Tune"), [&](Project& tuned) { applyTuning(tuned, result); });
    showProject();
}

} // namespace penumbra
