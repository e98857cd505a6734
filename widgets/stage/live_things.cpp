#include "widgets/stage/live_things.h"

#include "render/session/live_loop.h"
#include "render/showcase/live/showcase_pictures.h"
#include "widgets/stage/project_things.h"
#include "widgets/stage/thing_drag.h"

#include <QScopedValueRollback>

namespace penumbra {

LiveThings::LiveThings(Document& document, LiveLoop* live, QObject* parent)
    : QObject(parent), document_(document), live_(live) {
    connect(&models_, &StageModels::modelRead, this, &LiveThings::invalidate);
    connect(&document, &Document::changed, this, [this] {
        if (!editing_) {
            start_.reset();
            Q_EMIT dragInterrupted();
        }
        invalidate();
    });
    connect(&document, &Document::selectionChanged, this, &LiveThings::invalidate);
    if (live != nullptr) {
        connect(live, &LiveLoop::pictureChanged, this, &LiveThings::invalidate);
        connect(live, &LiveLoop::controlsChanged, this, &LiveThings::invalidate);
        connect(live, &LiveLoop::statusChanged, this, [this] {
            models_.forgetChanged();
            invalidate();
        });
    }
}

void LiveThings::invalidate() {
    things_.reset();
    Q_EMIT changed();
}

double LiveThings::seconds() const {
    return live_ != nullptr && live_->picture() ? live_->picture()->seconds : 0;
}

bool LiveThings::playing() const {
    return live_ != nullptr && live_->controls().playing;
}

const ShowcasePictures* LiveThings::showcasePictures() const {
    return live_ != nullptr && live_->picture() ? live_->picture()->showcase.get() : nullptr;
}

std::optional<Lens> LiveThings::lens() const {
    if (const ShowcasePictures* showcase = showcasePictures()) {
        return showcase->camera ? std::optional(showcase->camera->lens) : std::nullopt;
    }
    const Project& project = document_.project();
    return project.settings.rectify ? project.camera.lens.withoutDistortion() : project.camera.lens;
}

Pose LiveThings::cameraFromWorld() const {
    if (const ShowcasePictures* showcase = showcasePictures(); showcase != nullptr && showcase->camera) {
        return penumbra::cameraFromWorld(*showcase->camera, 0);
    }
    const Camera& camera = document_.project().camera;
    if (live_ == nullptr || !live_->picture()) {
        return penumbra::cameraFromWorld(camera, 0);
    }
    if (const std::optional<HeadReading>& reading = live_->picture()->reading) {
        return penumbra::cameraFromWorld(camera, *reading);
    }
    return live_->status().loaded.rig ? penumbra::cameraFromWorld(camera, 0)
                                      : penumbra::cameraFromWorld(camera, seconds(), live_->controls().turn);
}

const StageThings& LiveThings::things() {
    if (!things_) {
        things_ = ProjectThings::of(
            document_.project(),
            {seconds(), cameraFromWorld(), live_ != nullptr ? live_->status().loaded.probe.get() : nullptr,
             document_.selectedLight(), playing(), document_.selection(),
             showcasePictures() != nullptr ? showcasePictures()->trackedEyes : std::vector<std::optional<Vec3d>>()});
        models_.attach(*things_);
    }
    return *things_;
}

void LiveThings::drag(const Selection& part, const PlacementChange& change) {
    if (!start_) {
        const StageThing* thing = thingFor(things(), part);
        if (thing == nullptr || (change.shift.isZero(0) && change.turnDeg == 0 && change.stretch == Vec3d::Ones())) {
            return;
        }
        start_ = {document_.project(), ThingDrag::stepName(change, thing->name),
                  playing() ? std::nullopt : std::optional(seconds())};
        document_.endGesture();
    }
    const QScopedValueRollback own(editing_, true);
    document_.continueGesture(start_->name, [&](Project& project) {
        project = start_->project;
        ProjectThings::change(project, part, change, start_->keySeconds);
    });
}

void LiveThings::endDrag(bool keep) {
    if (start_ && !keep) {
        // A gesture that ends where it began leaves no step.
        const QScopedValueRollback own(editing_, true);
        document_.continueGesture(start_->name, [&](Project& project) { project = start_->project; });
    }
    start_.reset();
    document_.endGesture();
}

} // namespace penumbra
