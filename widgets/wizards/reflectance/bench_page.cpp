#include "widgets/wizards/reflectance/bench_page.h"

#include "calibration/projector/coverage.h"
#include "calibration/projector/photograph_mean.h"
#include "capture/simulated/showcase/simulated_bench.h"
#include "projects/records/devices.h"
#include "render/session/project_edits.h"
#include "widgets/outputs/output_window.h"
#include "widgets/viewport/frame_image.h"
#include "widgets/wizards/common/picture_view.h"
#include "widgets/wizards/common/verdict_box.h"

#include <QComboBox>

namespace penumbra {

ReflectanceBenchPage::ReflectanceBenchPage(ReflectanceDraft& draft)
    : ReflectancePage(draft, tr("Projector and Camera"),
                      tr("Darken the room, and aim both at the real parts. One projector is measured at a time.")) {
    view().setPlaceholder(tr("The test shows what the camera sees."));
    form().addFlag({"simulated", tr("Rehearse on the simulated rig"),
                    tr("It stands in for both, and differs a little from what the project says")},
                   {Binding<bool>(sessionField() / &ReflectanceSession::simulated).get,
                    [this](Project& edited, bool on) { this->draft().rehearse(edited, on); }});
    form().showWhile([](Project& edited) { return !showcaseOf(edited).captures.empty(); });
    form().addNote(tr("Changing that drops the marks and the captures."));
    form().showWhile([](Project& edited) { return showcaseOf(edited).projectors.size() < Showcase::mostProjectors; });
    addButton({"addProjector", tr("Add a Projector")}, [this] { addProjector(); });
    addProjectorRows();
    form().addHeading(tr("Camera"));
    form().addNumber({"exposureStops", tr("Exposure"), tr("From the project's own. It may change between captures")},
                     sessionField() / &ReflectanceSession::exposureStops, {-6, 6, 0.5, 1, tr(" stops")});
    form().addNumber({"frames", tr("Frames"), tr("So many are averaged, against noise and a DLP's colour wheel")},
                     sessionField() / &ReflectanceSession::frames, {1, 64, 1, 0});
    addButton({"runTrial", tr("Test, and Find Exposure and Delay"), tr("The projector shows white and black")},
              [this] { runTrial(); });
    form().addHeading(tr("What to do"));
    route_ = addList({"route", tr("Next"), tr("Flat real parts do not tell a lens, and need a board")},
                     {tr("Calibrate on the real parts"), tr("Find the lenses with a board first"),
                      tr("Go straight to the captures")});
}

void ReflectanceBenchPage::addProjectorRows() {
    const auto any = [](Project& edited) { return !showcaseOf(edited).projectors.empty(); };
    form().showWhile(any);
    form().addHeading(tr("Projector"));
    projectors_ = addList({"projector", tr("Measure")});
    connect(projectors_, &QComboBox::currentIndexChanged, this, [this](int index) { draft().chooseProjector(index); });
    form().showWhile([any](Project& edited) { return any(edited) && !reflectanceSessionOf(edited).simulated; });
    outputs_ = addList({"output", tr("Output"), tr("The projector takes its size")});
    outputs_->setPlaceholderText(tr("Choose one"));
    connect(outputs_, &QComboBox::activated, this, [this](int index) { useOutput(outputNames_.value(index)); });
    form().showWhile(any);
    form().addNumber({"delay", tr("Delay"), tr("From sending a picture until it is shown")},
                     projectorField() / &Projector::delayMs, {0, 5000, 10, 0, tr(" ms")});
}

int ReflectanceBenchPage::nextId() const {
    constexpr std::array firstPages{CameraMarksId, BoardId, CapturesId};
    return firstPages.at(route_->currentIndex());
}

void ReflectanceBenchPage::enter() {
    attempt([this](const Progress& progress) { draft().load(progress); });
}

bool ReflectanceBenchPage::display() {
    const Showcase& showcase = showcaseOf(project());
    if (!draft().site() || draft().site()->empty()) {
        return false;
    }
    if (showcase.projectors.empty()) {
        verdict().setProblem({{}, tr("The project has no projector."), tr("Add one.")});
        return false;
    }
    QStringList names;
    for (std::size_t i = 0; i < showcase.projectors.size(); ++i) {
        names << projectorName(showcase, i);
    }
    fillList(*projectors_, names, static_cast<int>(draft().projector()));
    const QString output = QString::fromStdString(projector().screen);
    QStringList outputs = OutputWindow::connectedOutputs() << OutputWindow::rehearsal << output;
    outputs.removeAll(QString());
    outputs.removeDuplicates();
    names.clear();
    std::ranges::transform(outputs, std::back_inserter(names), OutputWindow::describe);
    fillList(*outputs_, names, static_cast<int>(outputs.indexOf(output)));
    outputNames_ = outputs;

    // Captures can be looked at without any device.
    const bool reviewing = nextId() == CapturesId;
    if (!session().simulated && !draft().hasCamera()) {
        verdict().setProblem({{},
                              tr("No camera is connected."),
                              tr("Connect one in the Devices panel, or rehearse on the simulated rig.")});
        return reviewing;
    }
    if (const auto problem = OutputWindow::problemOf(projectors_->currentText(), output);
        problem && !session().simulated) {
        verdict().setProblem(*problem);
        return reviewing;
    }
    if (tried_ != std::pair(draft().projector(), session().simulated)) {
        view().setPicture({});
        verdict().clear();
    } else if (const Record<CameraDevice>& device = project().video.device;
               !session().simulated && device && !device->controls.exposureMs) {
        verdict().setVerdict(
            {Verdict::Grade::Doubtful,
             tr("The camera sees the projection, but its exposure is not locked."),
             {tr("Lock the exposure, the gain and the white balance, in the Devices panel or on the camera.")}});
    } else {
        verdict().setVerdict(
            {Verdict::Grade::Good, tr("The camera sees the projection. The exposure and the delay are set."), {}});
    }
    return true;
}

void ReflectanceBenchPage::addProjector() {
    if (!draft().site() || draft().site()->empty()) {
        return;
    }
    document().edit(tr("Add Projector"), [&](Project& edited) {
        std::vector<Projector>& projectors = edited.showcase.edit().projectors;
        const PanTilt aim{-20 + 50.0 * static_cast<double>(projectors.size()), -40};
        const Camera camera = cameraAround(draft().surfaces().bounds(), aim, 1024, 768);
        projectors.push_back(
            {.camera = camera, .intensity = Vec3d::Constant(3 * (camera.lookAt - camera.position).squaredNorm())});
        draft().chooseProjector(projectors.size() - 1);
        if (reflectanceSessionOf(edited).simulated) {
            simulateShowcaseDevices(edited);
        }
    });
}

void ReflectanceBenchPage::useOutput(const QString& output) {
    document().edit(tr("Choose Output"), [&](Project& edited) {
        Projector& chosen = projectorField().in(edited);
        chosen.screen = output.toStdString();
        const QScreen* screen = OutputWindow::screenOf(output);
        if (screen != nullptr && OutputWindow::problemOf({}, output, sizeOf(chosen.camera.lens))) {
            const QSize size = screen->size() * screen->devicePixelRatio();
            resizeLens(chosen.camera.lens, size.width(), size.height());
            editProjectorSession(edited, draft().projector()) = {};
        }
    });
}

void ReflectanceBenchPage::runTrial() {
    BenchWork::Trial trial;
    tried_.reset();
    if (!attempt([&](const Progress& progress) { trial = draft().work(progress).trial(); })) {
        return;
    }
    tried_ = {draft().projector(), session().simulated};
    view().setPicture(toImage(codedPhotograph(trial.picture, SampleType::U8)));
    document().edit(tr("Find Exposure and Delay"), [&](Project& edited) {
        edited.reflectanceSession.edit().exposureStops = trial.exposureStops;
        projectorField().in(edited).delayMs = trial.delayMs;
    });
}

} // namespace penumbra
