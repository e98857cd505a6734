#include "widgets/daylight/daylight_panel.h"

#include "projects/records/daylight_setup.h"
#include "render/session/live_loop.h"
#include "render/survey/daylight_pictures.h"
#include "render/survey/daylight_words.h"
#include "widgets/daylight/daylight_plot.h"
#include "widgets/daylight/sample_marks.h"
#include "widgets/forms/wrapped_text.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/window/commands.h"
#include "widgets/window/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QSlider>

namespace penumbra {
namespace {

/// The first four are those of DaylightMap.
enum PanelPicture { RelitPicture = 4, SkyPicture, SamplePicture };

/// Painting takes time from the frames.
constexpr int panelRedrawMs = 400;

bool litOutdoors(Project& project) {
    return project.lighting == Lighting::Outdoor;
}

} // namespace

DaylightPanel::DaylightPanel(Document& document, LiveLoop& live, QWidget* parent)
    : Form(document, parent), live_(live), state_(new WrappedText), skyState_(new WrappedText), strengths_(new QLabel),
      plot_(new DaylightPlot), span_(new QComboBox),
      previews_(new QCheckBox(tr("Preview a clear day at another time"))), previewMinute_(new QSlider(Qt::Horizontal)),
      sunText_(new QLabel), shown_(new QComboBox), picture_(new PictureView), legend_(new QLabel) {
    showWhile(std::not_fn(litOutdoors));
    addNote(tr("The light is now the probe's, and never changes. Outdoors it can follow sun and cloud all day, "
               "measured in the video."));
    showWhile({});
    addButton({"setUpDaylight", tr("Set Up Daylight…"), tr("Place, times, north, trusted surfaces and the sky camera")},
              [this] { triggerCommand(*this, "daylightWizard"); });
    showWhile([](Project& project) { return project.place.has_value(); });
    addFlag({"outdoor", tr("Follow the daylight"), tr("Otherwise the light is the probe's")},
            {litOutdoors, [](Project& project, bool outdoors) {
                 project.lighting = outdoors ? Lighting::Outdoor : Lighting::Indoor;
             }});
    showWhile(litOutdoors);
    addStateRows();
    addPreviewRows();
    addPictureRows();
    showWhile([](Project& project) {
        const Video& video = project.video;
        return litOutdoors(project) && (!video.simulatedSite.empty() || (video.device && video.device->simulation));
    });
    addNumber({"simulatedCloud", tr("Simulated cloud"), tr("From 0 for a clear sky to 1 for an overcast one")},
              Field<double>{[](Project& project) -> double& { return project.daylight.edit().simulatedCloud; }},
              {0, 1, 0.1, 2});

    redrawDue_.setSingleShot(true);
    redrawDue_.setInterval(panelRedrawMs);
    connect(&redrawDue_, &QTimer::timeout, this, &DaylightPanel::redraw);
    connect(&live, &LiveLoop::pictureChanged, this, &DaylightPanel::record);
    connect(&live, &LiveLoop::controlsChanged, this, &DaylightPanel::followControls);
    connect(&document, &Document::changed, this, [this, &document] {
        const Project& project = document.project();
        const bool relevant = project.lighting == Lighting::Outdoor || project.place;
        if (std::exchange(relevant_, relevant) != relevant) {
            Q_EMIT relevanceChanged(relevant);
        }
    });
    connect(&document, &Document::replaced, this, [this] {
        plot_->forget();
        filmed_.reset();
    });
}

void DaylightPanel::addStateRows() {
    addRow({"daylightState"}, state_);
    skyState_->setStyleSheet("color: " + theme::warning.name());
    showWhile([](Project& project) { return litOutdoors(project) && project.daylight && project.daylight->skyCamera; });
    addRow({"skyCameraState"}, skyState_);
    showWhile(litOutdoors);
    span_->setObjectName("daylightSpan");
    span_->setAccessibleName(tr("Span of the plot"));
    span_->addItems({tr("Last minute"), tr("Whole day")});
    connect(span_, &QComboBox::currentIndexChanged, this, &DaylightPanel::redraw);
    strengths_->setObjectName("daylightStrengths");
    strengths_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    addRow({"plotHeading",
            {},
            tr("Irradiance in the video's units: of a surface that faces the sun, and of open ground from the sky")},
           inRow({strengths_, span_}));
    plot_->setFixedHeight(170);
    addRow({"daylightPlot"}, plot_);
}

void DaylightPanel::addPreviewRows() {
    addRow({"previewDay",
            {},
            tr("Lights the virtual objects, and casts their shadows, as at that time. The video stays as it is")},
           previews_);
    previewMinute_->setRange(0, 24 * 60 - 1);
    previewMinute_->setSingleStep(5);
    previewMinute_->setPageStep(60);
    previewMinute_->setTickInterval(3 * 60);
    previewMinute_->setTickPosition(QSlider::TicksBelow);
    previewMinute_->setAccessibleName(tr("Time of day"));
    addRow({"previewTime", {}, tr("From midnight to midnight")}, previewMinute_);
    addRow({"sunNow"}, sunText_);
    connect(previews_, &QCheckBox::clicked, this, &DaylightPanel::preview);
    connect(previewMinute_, &QSlider::valueChanged, this, [this] {
        previews_->setChecked(true);
        preview();
    });
}

void DaylightPanel::addPictureRows() {
    const std::array<std::pair<QString, int>, 7> choices{
        {{tr("Samples"), SamplePicture},
         {tr("Relit map"), RelitPicture},
         {tr("Trusted surfaces"), static_cast<int>(DaylightMap::Trust)},
         {tr("Albedo"), static_cast<int>(DaylightMap::Albedo)},
         {tr("Normals"), static_cast<int>(DaylightMap::Normals)},
         {tr("Sky exposure"), static_cast<int>(DaylightMap::SkyExposure)},
         {tr("Sky camera"), SkyPicture}}};
    for (const auto& [name, value] : choices) {
        shown_->addItem(name, value);
    }
    connect(shown_, &QComboBox::currentIndexChanged, this, &DaylightPanel::redrawPicture);
    addRow({"daylightShown", tr("Show")}, shown_);
    picture_->setFixedHeight(220);
    addRow({"daylightPicture", {}, tr("The wheel zooms")}, picture_);
    legend_->setTextFormat(Qt::RichText);
    strengths_->setTextFormat(Qt::RichText);
    addRow({"daylightLegend"}, legend_);
}

void DaylightPanel::showEvent(QShowEvent* event) {
    Form::showEvent(event);
    redraw();
}

Moment DaylightPanel::videoMoment() const {
    return filmed_.value_or(parseMoment(document().project().environment.time).value_or(Moment::now()));
}

void DaylightPanel::record() {
    if (const auto& live = live_.picture(); live && live->daylight) {
        plot_->record(*live->daylight);
        if (live->daylight->state != DaylightEstimate::State::Preview) {
            filmed_ = live->daylight->moment;
        }
    }
    if (isVisible() && !redrawDue_.isActive()) {
        redrawDue_.start();
    }
}

void DaylightPanel::preview() {
    const Moment chosen = midnightBefore(videoMoment()).after(60.0 * previewMinute_->value());
    const std::optional<Moment> wanted = previews_->isChecked() ? std::optional(chosen) : std::nullopt;
    live_.changeControls([&](LiveControls& controls) { controls.previewMoment = wanted; });
}

void DaylightPanel::followControls() {
    const std::optional<Moment> previewed = live_.controls().previewMoment;
    const Moment moment = previewed.value_or(videoMoment());
    previews_->setChecked(previewed.has_value());
    if (!previewMinute_->isSliderDown()) {
        const QSignalBlocker quiet(previewMinute_);
        previewMinute_->setValue(static_cast<int>(moment.unixSeconds - midnightBefore(moment).unixSeconds) / 60);
    }
    sunText_->setText(describeSun(moment, document().project().place.value_or(GeoPlace())));
}

void DaylightPanel::redraw() {
    const std::shared_ptr<const LivePicture>& live = live_.picture();
    const DaylightEstimate* estimate = live ? live->daylight.get() : nullptr;
    if (estimate != nullptr) {
        const Verdict verdict = describeEstimate(*estimate);
        const std::array colours{theme::text, theme::warning, theme::failure};
        QPalette inks = state_->palette();
        inks.setColor(QPalette::WindowText, colours.at(static_cast<std::size_t>(verdict.grade)));
        state_->setPalette(inks);
        state_->display(verdict.text());
        strengths_->setText(QString("<span style='color:%1'>━</span> %2 &nbsp; <span style='color:%3'>╍</span> %4")
                                .arg(sunColour.name(), tr("Sun %L1").arg(luminance(estimate->light.sun), 0, 'f', 2),
                                     skyColour.name(), tr("Sky %L1").arg(luminance(estimate->light.sky), 0, 'f', 2)));
    } else {
        state_->display(tr("No frame has been measured yet."));
        strengths_->clear();
    }
    skyState_->display(live && live->skyProblem ? live->skyProblem->text() : QString());
    plot_->redraw(static_cast<DaylightPlot::Span>(span_->currentIndex()));
    followControls();
    redrawPicture();
}

void DaylightPanel::redrawPicture() {
    const std::shared_ptr<const LivePicture>& live = live_.picture();
    const auto& maps = live_.status().loaded.daylightMaps;
    const int choice = shown_->currentData().toInt();
    const bool measured = live && live->daylight;
    QImage image;
    if (choice == SamplePicture && measured) {
        image = toImage(live->picture);
    } else if (choice == RelitPicture && measured && live->relitMap) {
        image = toImage(shownRadiance(*live->relitMap, 1));
    } else if (choice == SkyPicture && live && live->sky) {
        image = toImage(shownRadiance(*live->sky, viewingGain(*live->sky)));
    } else if (choice < RelitPicture && maps) {
        image = toImage(shownMap(*maps, static_cast<DaylightMap>(choice)));
    }
    picture_->setPlaceholder(choice == SkyPicture ? tr("No sky camera gives a sky.") : tr("Nothing to show yet."));
    picture_->setPicture(image);
    picture_->setOverlay(choice == SamplePicture && measured ? sampleMarks(live->daylight->samples, 1.5)
                                                             : PictureView::Overlay());
    legend_->setText(choice == SamplePicture ? sampleLegend()
                     : choice == SkyPicture  ? tr("The sky, with the sun taken out")
                                             : tr("All round, from where the probe was taken"));
}

} // namespace penumbra
