#include "widgets/document/object_edits.h"
#include "widgets/import/model_rows.h"
#include "widgets/inspectors/pages.h"
#include "widgets/showcase/showcase_pages.h"
#include "widgets/timeline/clip_chooser.h"
#include "widgets/timeline/playhead.h"

#include <utility>

namespace penumbra {

/// How the rows read a placement and change it, which for an object with keys depends on the time.
struct PlacementAccess {
    using Change = std::function<void(Placement&)>;
    std::function<Placement(Project&)> get;
    std::function<void(Project&, const Change&)> change;
};

namespace {

Field<PlacedModel> selectedModel(const Document& document) {
    return {[&document](Project& project) -> PlacedModel& { return modelAt(project, document.selection()); }};
}

/// The scale along X, which carries the other axes with it.
Binding<double> overallSize(const PlacementAccess& placement) {
    return {[placement](Project& project) { return std::abs(placement.get(project).scale.x()); },
            [placement](Project& project, double size) {
                placement.change(project, [size](Placement& now) { now.scale *= size / std::abs(now.scale.x()); });
            }};
}

std::vector<Binding<double>> axesOf(const PlacementAccess& placement, Vec3d Placement::* part) {
    std::vector<Binding<double>> axes;
    for (const int axis : {0, 1, 2}) {
        axes.emplace_back([=](Project& project) { return (placement.get(project).*part)[axis]; },
                          [=](Project& project, double value) {
                              placement.change(project, [&](Placement& now) { (now.*part)[axis] = value; });
                          });
    }
    return axes;
}

/// Where an object is at the playhead. The form follows the playhead while that stands still.
PlacementAccess placementAtPlayhead(Form& form, const Field<VirtualObject>& object, LiveLoop& live) {
    QObject::connect(&live, &LiveLoop::pictureChanged, &form, [&form, &live, shown = -1.0]() mutable {
        const VirtualObject* selected = selectedVirtualObject(form.document());
        if (form.isVisible() && selected != nullptr && !selected->animation.keyframes.empty() &&
            !live.controls().playing && std::exchange(shown, live.seconds()) != live.seconds()) {
            form.refresh();
        }
    });
    return {[object, &live](Project& project) { return placementAt(object.in(project), live.seconds()); },
            [object, &live](Project& project, const PlacementAccess::Change& change) {
                VirtualObject& placed = object.in(project);
                const double seconds = secondsForPlacing(live, placed);
                Placement wanted = placementAt(placed, seconds);
                change(wanted);
                placeAt(placed, wanted, seconds);
            }};
}

} // namespace

void Pages::fillNoRealModel(Form& form) {
    form.addHeading(tr("Real site"));
    form.addNote(tr("Models of the real surfaces catch the virtual shadows and hide virtual objects. "
                    "Only their shape is used. A floor is enough to start with."));
    form.addButton({"addFloor", tr("Add a Level Floor"), tr("20 by 20 metres, at Z = 0")},
                   [&form] { ObjectEdits::addFloor(form.document(), &form); });
    form.addButton({"addFirstReal", tr("Add a Real Model…")},
                   [&form] { ObjectEdits::addFromFile(form.document(), Part::Real, &form); });
}

void Pages::fillNoVirtualObject(Form& form) {
    form.addHeading(tr("Virtual objects"));
    form.addNote(tr("Add a model in glTF, OBJ, FBX, PLY, STL or DirectX format. "
                    "You can also drop its file on this window."));
    form.addButton({"addFirstVirtual", tr("Add a Virtual Object…")},
                   [&form] { ObjectEdits::addFromFile(form.document(), Part::Virtual, &form); });
}

void Pages::fillRealModel(Form& form) {
    form.addHeading(tr("Real model"));
    addModelRows(form, selectedModel(form.document()));
    const auto placement = selectedModel(form.document()) / &PlacedModel::placement;
    addPlacementRows(form, {placement.in, [placement](Project& project, const PlacementAccess::Change& change) {
                                change(placement.in(project));
                            }});
    ShowcasePages::addAlbedoRows(form, selectedModel(form.document()));
    form.showWhile([](Project& project) { return !isShowcase(project); });
    ModelRows::addRole(form, selectedModel(form.document()));
    form.addNote(tr("Only its shape is used. The Phantoms view shows how well it fits the video."));
}

void Pages::fillVirtualObject(Form& form, LiveLoop& live) {
    const Field<VirtualObject> object{[&document = form.document()](Project& project) -> VirtualObject& {
        return project.virtualObjects.at(document.selection().index);
    }};
    form.addHeading(tr("Virtual object"));
    addModelRows(form, object / &VirtualObject::model);
    addPlacementRows(form, placementAtPlayhead(form, object, live));
    form.showWhile([object](Project& project) { return !object.in(project).animation.keyframes.empty(); });
    form.addNote(tr("It has keys, so a change here sets the key at the playhead."));
    form.showWhile({});
    addMaterialRows(form, object / &VirtualObject::material);
    addMotionRows(form, object / &VirtualObject::animation);
    addKeyframeRows(form, object, live);
}

void Pages::addModelRows(Form& form, const Field<PlacedModel>& model) {
    form.addText({"name", tr("Name")},
                 {[model](Project& project) { return displayName(model.in(project)); },
                  [model](Project& project, const QString& name) { model.in(project).name = name.toStdString(); }});
    form.addFile({"modelFile", tr("Model"), tr("Choose a Model")}, model / &PlacedModel::file, FileKind::Model);
    form.addChoice({"up", tr("Up axis"), tr("For formats that do not say which way is up")}, model / &PlacedModel::up,
                   {tr("Z"), tr("Y")});
    ModelRows::addUnit(form, model);
}

void Pages::addPlacementRows(Form& form, const PlacementAccess& placement) {
    form.addHeading(tr("Placement"));
    form.addNumbers({"position", tr("Position"), tr("X east, Y north and Z up, in metres")},
                    axesOf(placement, &Placement::position), metres());
    form.addNumbers({"rotation", tr("Rotation"), tr("Degrees about X, then Y, then Z")},
                    axesOf(placement, &Placement::rotationDeg), angles());
    form.addNumbers({"scale", tr("Scale"), tr("Along the model's X, Y and Z")}, axesOf(placement, &Placement::scale),
                    scales());
    form.addNumber({"size", tr("Size"), tr("Scales all three axes together")}, overallSize(placement),
                   {0.0001, 10'000, 0.05, 4, tr(" ×")});
}

void Pages::addMotionRows(Form& form, const Field<Animation>& animation) {
    form.addHeading(tr("Motion"));

    const auto clip = animation / &Animation::clip;
    form.addRow({"clip", tr("Clip")}, new ClipChooser(form.document()));
    form.showWhile(presenceOf(clip).get);
    form.addNumber({"clipSpeed", tr("Speed"), tr("Below 0 it plays backwards")}, valueOf(clip) / &Clip::speed,
                   {-100, 100, 0.1, 2, tr(" ×")});
    form.addChoice({"clipLoop", tr("At its end")}, valueOf(clip) / &Clip::loop, {tr("Stop"), tr("Start again")});
    addSteadyMotionRows(form, animation, [](Project&) { return true; });
}

void Pages::addSteadyMotionRows(Form& form, const Field<Animation>& animation, const Form::Condition& hasSize) {
    const Range axis{-1000, 1000, 0.1, 3};
    const Range turning{-3600, 3600, 5, 1, tr(" °/s")};
    const QString axisHint = tr("A direction in the world: X, Y and Z");
    const auto addSizedSection = [&](const Caption& caption, const Binding<bool>& on) {
        form.showWhile(hasSize);
        form.addFlag(caption, on);
        form.showWhile([hasSize, on](Project& project) { return hasSize(project) && on.get(project); });
    };

    const auto spin = animation / &Animation::spin;
    addSizedSection({"spin", tr("Spin"), tr("Turns it about its own origin")}, presenceOf(spin));
    form.addVector({"spinAxis", tr("Axis"), axisHint}, valueOf(spin) / &Spin::axis, axis);
    form.addNumber({"spinSpeed", tr("Speed")}, valueOf(spin) / &Spin::degreesPerSecond, turning);

    const auto orbit = animation / &Animation::orbit;
    form.addSwitchedSection({"orbit", tr("Orbit"), tr("Carries it round a centre")}, presenceOf(orbit));
    form.addVector({"orbitCentre", tr("Centre")}, valueOf(orbit) / &Orbit::centre, metres());
    form.addVector({"orbitAxis", tr("Axis"), axisHint}, valueOf(orbit) / &Orbit::axis, axis);
    form.addNumber({"orbitSpeed", tr("Speed")}, valueOf(orbit) / &Orbit::degreesPerSecond, turning);
    form.addChoice({"orbitTurns", tr("Facing")}, valueOf(orbit) / &Orbit::turnsObject,
                   {tr("Stays the same"), tr("Turns with the orbit")});

    const auto bob = animation / &Animation::bob;
    form.addSwitchedSection({"bob", tr("Bob"), tr("Moves it to and fro along an axis")}, presenceOf(bob));
    form.addVector({"bobAxis", tr("Axis"), axisHint}, valueOf(bob) / &Bob::axis, axis);
    form.addNumber({"bobAmplitude", tr("Amplitude")}, valueOf(bob) / &Bob::amplitude, {0, 1000, 0.02, 3, tr(" m")});
    form.addNumber({"bobSeconds", tr("Period")}, valueOf(bob) / &Bob::seconds, period());

    const auto pulse = animation / &Animation::pulse;
    addSizedSection({"pulse", tr("Pulse"), tr("Grows and shrinks it")}, presenceOf(pulse));
    form.addSlider({"pulseAmplitude", tr("Amplitude"), tr("As a share of its size")},
                   valueOf(pulse) / &Pulse::amplitude, {0, 0.99, 0.01, 2});
    form.addNumber({"pulseSeconds", tr("Period")}, valueOf(pulse) / &Pulse::seconds, period());
    form.showWhile({});
}

} // namespace penumbra
