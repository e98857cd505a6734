#include "render/showcase/live/showcase_engine.h"

#include "capture/devices/live_rig.h"
#include "projects/showcase/animated.h"
#include "projects/showcase/equipment.h"
#include "projects/showcase/equipment_placing.h"
#include "render/session/stopwatch.h"
#include "render/showcase/live/showcase_pictures.h"

namespace penumbra {
namespace {

ShowcaseRequest requestFor(const Project& project, double seconds, const std::vector<ObjectState>& states) {
    const auto firstLight = states.begin() + std::min(std::ssize(states), std::ssize(project.virtualObjects));
    return {.seconds = seconds, .objects = {states.begin(), firstLight}, .lights = {firstLight, states.end()}};
}

} // namespace

LoadedProject ShowcaseEngine::prepare(const Project& project, const Progress& progress,
                                      const std::vector<ObjectState>& states) {
    LoadedProject loaded;
    const Showcase& showcase = showcaseOf(project);
    renderer_.setProject(project, loaded.warnings, progress, requestFor(project, seconds_, states));
    project_ = project;
    trackers_.follow(showcase);
    for (std::size_t index = 0; index < showcase.observers.size(); ++index) {
        if (const auto problem = displayProblem(observerName(showcase, index), showcase.observers[index])) {
            loaded.warnings.push_back(*problem);
        }
    }
    // No picture needs the camera, but the Devices panel and the wizards do.
    if (project.video.device) {
        try {
            loaded.rig = LiveRig::connect(project, loaded.warnings, progress);
        } catch (const InputError& error) {
            loaded.warnings.push_back(error.problem());
        }
    }
    loaded.changesWithTime = trackers_.any() || std::ranges::any_of(animatedObjects(project), inMotion);
    return loaded;
}

LivePicture ShowcaseEngine::draw(double seconds, const ShowcaseControls& controls,
                                 const std::vector<ObjectState>& states) {
    const auto pictures = std::make_shared<ShowcasePictures>();
    pictures->view = controls.view;
    pictures->trackedEyes = trackers_.positions();
    pictures->trackerProblems = trackers_.problems();
    LivePicture live{.seconds = seconds, .quality = project_.settings.quality};
    live.showcase = pictures;
    if (firstLack(project_)) {
        return live;
    }

    const Stopwatch frame;
    seconds_ = seconds;
    ShowcaseRequest request = requestFor(project_, seconds, states);
    request.observers = pictures->trackedEyes;
    request.projectorsLive = controls.projectorsLive;
    request.waitsForRadiosity = controls.waitsForRadiosity;
    renderer_.draw(request);
    live.passes.push_back({"showcase", frame.ms()});

    const Stopwatch reading;
    const Showcase& showcase = showcaseOf(project_);
    for (int index = 0; controls.feedsOutputs && index < std::ssize(showcase.projectors); ++index) {
        pictures->projectors.push_back(showcase.projectors[index].screen.empty() ? Frame()
                                                                                 : renderer_.projectorPicture(index));
    }
    for (int index = 0; controls.feedsOutputs && index < std::ssize(showcase.observers); ++index) {
        pictures->overlays.push_back(showcase.observers[index].screen.empty() ? Frame() : renderer_.overlay(index));
    }
    live.passes.push_back({"readback", reading.ms()});

    const Stopwatch previewing;
    live.picture = viewed(controls.view, *pictures);
    live.passes.push_back({"preview", previewing.ms()});
    live.frameMs = frame.ms();
    // A tracked observer moves on while the animation is paused.
    live.fading = renderer_.settling() || trackers_.any();
    return live;
}

Frame ShowcaseEngine::viewed(const ShowcaseView& view, ShowcasePictures& pictures) {
    using Kind = ShowcaseView::Kind;
    const Showcase& showcase = showcaseOf(project_);
    if (view.kind == Kind::Projector) {
        const int index = std::clamp(view.projector, 0, static_cast<int>(showcase.projectors.size()) - 1);
        pictures.camera = showcase.projectors[index].camera;
        return renderer_.projectorPicture(index);
    }
    const int index = std::clamp(view.observer, 0, static_cast<int>(showcase.observers.size()) - 1);
    const Observer& observer = showcase.observers[index];
    if (view.kind != Kind::Overlay || (!observer.display && observer.eyeDistance == 0)) {
        pictures.camera = observer.camera;
        pictures.camera->position = pictures.trackedEyes[index].value_or(observer.camera.position);
    }
    if (view.kind != Kind::Shortfall) {
        return view.kind == Kind::Seen ? renderer_.preview(index) : renderer_.overlay(index);
    }
    Shortfall shortfall = renderer_.shortfall(index);
    pictures.tooDim = shortfall.tooDim;
    pictures.unreached = shortfall.unreached;
    return std::move(shortfall.picture);
}

} // namespace penumbra
