#include "widgets/document/object_edits.h"
#include "widgets/inspectors/pages.h"

namespace penumbra {
namespace {

Field<PlacedModel> selectedModel(const Document& document) {
    return {[&document](Project& project) -> PlacedModel& { return modelAt(project, document.selection()); }};
}

/// The scale along X, which carries the other axes with it.
Binding<double> overallSize(const Field<Vec3d>& scale) {
    return {[scale](Project& project) { return std::abs(scale.in(project).x()); },
            [scale](Project& project, double size) { scale.in(project) *= size / std::abs(scale.in(project).x()); }};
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
                    "It is put on the ground, below the point that the camera looks at."));
    form.addButton({"addFirstVirtual", tr("Add a Virtual Object…")},
                   [&form] { ObjectEdits::addFromFile(form.document(), Part::Virtual, &form); });
}

void Pages::fillRealModel(Form& form) {
    form.addHeading(tr("Real model"));
    addModelRows(form, selectedModel(form.document()));
    form.addNote(tr("Only its shape is used. The Phantoms view shows how well it fits the video."));
}

void Pages::fillVirtualObject(Form& form, LiveLoop& live) {
    const Field<VirtualObject> object{[&document = form.document()](Project& project) -> VirtualObject& {
        return project.virtualObjects.at(document.selection().index);
    }};
    form.addHeading(tr("Virtual object"));
    addModelRows(form, object / &VirtualObject::model);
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

    const auto placement = model / &PlacedModel::placement;
    form.addHeading(tr("Placement"));
    form.addVector({"position", tr("Position"), tr("X east, Y north and Z up, in metres")},
                   placement / &Placement::position, metres());
    form.addVector({"rotation", tr("Rotation"), tr("Degrees about X, then Y, then Z")},
                   placement / &Placement::rotationDeg, angles());
    form.addVector({"scale", tr("Scale"), tr("Along the model's X, Y and Z")}, placement / &Placement::scale, scales());
    form.addNumber({"size", tr("Size"), tr("Scales all three axes together")},
                   overallSize(placement / &Placement::scale), {0.0001, 10'000, 0.05, 4, tr(" ×")});
}

void Pages::addMaterialRows(Form& form, const Field<std::optional<PlainMaterial>>& optional) {
    const Field<PlainMaterial> material = valueOf(optional);
    const Range share{0, 1, 0.01, 2};
    form.addHeading(tr("Material"));
    form.addSwitchedSection({"material", tr("Replace the model's own")}, presenceOf(optional));
    form.addColour({"albedo", tr("Albedo")}, material / &PlainMaterial::albedo);
    form.addSlider({"specular", tr("Mirror"), tr("The strength of a mirror term, added to the rest")},
                   material / &PlainMaterial::specular, share);
    form.addSlider({"metallic", tr("Metallic")}, material / &PlainMaterial::metallic, share);
    form.addSlider({"roughness", tr("Roughness")}, material / &PlainMaterial::roughness, share);
    form.addVector({"emission", tr("Emission"), tr("Red, green and blue radiance; 1 is the video's white")},
                   material / &PlainMaterial::emission, {0, 10'000, 0.1, 3});
    form.showWhile({});
}

void Pages::addMotionRows(Form& form, const Field<Animation>& animation) {
    const Range axis{-1000, 1000, 0.1, 3};
    const Range turning{-3600, 3600, 5, 1, tr(" °/s")};
    const QString axisHint = tr("A direction in the world: X, Y and Z");
    form.addHeading(tr("Motion"));

    const auto spin = animation / &Animation::spin;
    form.addSwitchedSection({"spin", tr("Spin"), tr("Turns it about its own origin")}, presenceOf(spin));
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
    form.addSwitchedSection({"pulse", tr("Pulse"), tr("Grows and shrinks it")}, presenceOf(pulse));
    form.addSlider({"pulseAmplitude", tr("Amplitude"), tr("As a share of its size")},
                   valueOf(pulse) / &Pulse::amplitude, {0, 0.99, 0.01, 2});
    form.addNumber({"pulseSeconds", tr("Period")}, valueOf(pulse) / &Pulse::seconds, period());
    form.showWhile({});
}

} // namespace penumbra
