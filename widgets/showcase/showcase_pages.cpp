#include "widgets/showcase/showcase_pages.h"

#include "projects/showcase/animated.h"
#include "projects/showcase/equipment.h"
#include "widgets/inspectors/pages.h"
#include "widgets/timeline/playhead.h"
#include "widgets/window/commands.h"

namespace penumbra {

void ShowcasePages::addName(Form& form, const Field<std::string>& name, NameOf nameOf) {
    form.addText({"name", tr("Name")},
                 {[&document = form.document(), nameOf](Project& project) {
                      return nameOf(showcaseOf(project), document.selection().index);
                  },
                  [name](Project& project, const QString& typed) { name.in(project) = typed.toStdString(); }});
}

void ShowcasePages::addCommandButton(Form& form, const Caption& caption, const char* action) {
    form.addButton(caption, [&form, action] { triggerCommand(form, action); });
}

void ShowcasePages::addLightColour(Form& form, const Caption& colour, const Caption& strength,
                                   const Field<Vec3d>& field, const Range& range) {
    // A projector must give some of every colour.
    const auto hueOf = [](const Vec3d& value) -> Vec3d {
        return value.maxCoeff() > 0 ? Vec3d((value / value.maxCoeff()).cwiseMax(1e-3)) : Vec3d::Ones();
    };
    form.addSlider(
        strength,
        {[field](Project& project) { return field.in(project).maxCoeff(); },
         [field, hueOf](Project& project, double value) { field.in(project) = value * hueOf(field.in(project)); }},
        range);
    form.addColour(colour, {[field, hueOf](Project& project) { return hueOf(field.in(project)); },
                            [field, hueOf](Project& project, const Vec3d& chosen) {
                                field.in(project) = field.in(project).maxCoeff() * hueOf(chosen);
                            }});
}

void ShowcasePages::fillLight(Form& form, LiveLoop& live) {
    const Field<VirtualLight> light = selected(form, &Showcase::lights);
    const auto isA = [light](LightType type) {
        return [light, type](Project& project) { return light.in(project).type == type; };
    };
    std::vector<Binding<double>> position;
    for (const int axis : {0, 1, 2}) {
        position.emplace_back(
            [light, axis, &live](Project& project) {
                return placementAt(standInFor(light.in(project)), live.seconds()).position[axis];
            },
            [light, axis, &live](Project& project, double value) {
                changeThroughStandIn(light.in(project), [&](VirtualObject& object) {
                    const double seconds = secondsForPlacing(live, object);
                    Placement wanted = placementAt(object, seconds);
                    wanted.position[axis] = value;
                    placeAt(object, wanted, seconds);
                });
            });
    }
    QObject::connect(&live, &LiveLoop::pictureChanged, &form, [&form, &live, shown = -1.0]() mutable {
        if (form.isVisible() && !live.controls().playing && std::exchange(shown, live.seconds()) != live.seconds()) {
            form.refresh();
        }
    });

    form.showWhile(isA(LightType::Point));
    form.addHeading(tr("Point light"));
    form.showWhile(isA(LightType::Area));
    form.addHeading(tr("Area light"));
    form.showWhile({});
    addName(form, light / &VirtualLight::name, lightName);
    form.addNumbers({"position", tr("Position"), axes()}, position, metres());
    form.showWhile([light](Project& project) { return !light.in(project).animation.keyframes.empty(); });
    form.addNote(tr("It has keys, so a change here sets the key at the playhead."));
    form.showWhile(isA(LightType::Point));
    addLightColour(
        form, {"lightColour", tr("Colour")},
        {"lightIntensity", tr("Intensity"), tr("At 3.14, a white surface that faces it from a metre away looks white")},
        light / &VirtualLight::intensity, {0.001, 1000, 0.1, 3, {}, true});
    form.showWhile(isA(LightType::Area));
    addLightColour(form, {"areaColour", tr("Colour")},
                   {"lightRadiance", tr("Radiance"), tr("A larger light of the same radiance gives more light")},
                   light / &VirtualLight::radiance, {0.01, 10'000, 1, 2, {}, true});
    form.addHeading(tr("Corners"));
    form.addNote(tr("It shines on the side from which they run anticlockwise. Turn and scale it on the stage."));
    const std::array keys{"corner1", "corner2", "corner3", "corner4"};
    for (std::size_t index = 0; index < keys.size(); ++index) {
        form.addVector({keys.at(index), tr("Corner %1").arg(index + 1), axes()},
                       {[light, index](Project& project) -> Vec3d& { return light.in(project).corners.at(index); }},
                       metres());
    }
    form.showWhile({});
    form.addHeading(tr("Motion"));
    Pages::addSteadyMotionRows(form, light / &VirtualLight::animation, isA(LightType::Area));
    form.addNote(tr("Keys are set in the timeline (Ctrl+T), and cues switch the light in the Cues panel."));
}

void ShowcasePages::fillSettings(Form& form) {
    const Field<Showcase> showcase{[](Project& project) -> Showcase& { return project.showcase.edit(); }};
    form.addHeading(tr("Method"));
    form.addChoice({"showcaseMethod", tr("Light")}, showcase / &Showcase::method, {tr("Direct"), tr("Radiosity")});
    form.addNote("methodNote", [](Project& project) {
        return showcaseOf(project).method == ShowcaseMethod::Direct
                   ? tr("Light comes straight from the virtual lights. Everything may move.")
                   : tr("Light also bounces between real and virtual surfaces. When an object or a light has moved, "
                        "the bounced light takes some seconds to follow. Observers move freely.");
    });
    addLightColour(form, {"ambientColour", tr("Its colour")},
                   {"ambient", tr("Ambient"), tr("Light on every surface, which keeps shadows from going black")},
                   showcase / &Showcase::ambient, {0, 3, 0.02, 2});
    form.addSlider({"coverSoftness", tr("Cover's edge"),
                    tr("How softly an overlay covers the other observers' occlusion shadows. More hides larger errors "
                       "of registration")},
                   showcase / &Showcase::coverSoftnessPx, {0, 32, 0.5, 1, tr(" px")});
    form.addSlider({"showcaseFps", tr("Frame rate"), tr("What the check before the show asks for")},
                   wholeProject() / &Project::settings / &RenderSettings::targetFps, {1, 120, 1, 0, tr(" fps")});
    form.addHeading(tr("Installation"));
    Pages::addKindRow(form);
}

void ShowcasePages::fillNone(Form& form, Part part) {
    if (part == Part::Real) {
        form.addHeading(tr("Real objects"));
        form.addNote(
            tr("Models of what stands in the case, in metres. The projectors paint light and shadow onto them. "
               "A plate is enough to start with."));
        addCommandButton(form, {"addFirstPlate", tr("Add a Real Plate"), tr("60 by 45 cm, at Z = 0")}, "addPlate");
        addCommandButton(form, {"addFirstRealModel", tr("Add a Real Model…")}, "addReal");
    } else if (part == Part::Projector) {
        form.addHeading(tr("Projectors"));
        form.addNote(tr("Projectors are the only light in the case. Two or more fill each other's shadows. "
                        "Place one roughly now; calibration then finds its lens and its place."));
        addCommandButton(form, {"addFirstProjector", tr("Add a Projector")}, "addProjector");
    } else if (part == Part::Observer) {
        form.addHeading(tr("Observers"));
        form.addNote(tr("An observer sees the real objects through a half mirror, which adds the virtual ones from a "
                        "screen. There can be four, fixed or tracked."));
        addCommandButton(form, {"addFirstObserver", tr("Add an Observer")}, "addObserver");
    } else {
        form.addHeading(tr("Virtual lights"));
        form.addNote(tr("Real and virtual objects both look lit by these. A point light casts sharp shadows, and an "
                        "area light soft ones."));
        addCommandButton(form, {"addFirstPointLight", tr("Add a Point Light")}, "addPointLight");
        addCommandButton(form, {"addFirstAreaLight", tr("Add an Area Light")}, "addAreaLight");
    }
}

void ShowcasePages::addAlbedoRows(Form& form, const Field<PlacedModel>& model) {
    const auto albedo = model / &PlacedModel::albedo;
    form.showWhile([](Project& project) { return isShowcase(project); });
    form.addHeading(tr("Reflectance"));
    form.addFlag({"plainAlbedo", tr("One colour in place of the model's own")},
                 {[albedo](Project& project) { return albedo.in(project).has_value(); },
                  [albedo](Project& project, bool plain) {
                      albedo.in(project) = plain ? std::optional<Vec3d>(Vec3d::Constant(0.7)) : std::nullopt;
                  }});
    form.showWhile([albedo](Project& project) { return isShowcase(project) && albedo.in(project); });
    form.addColour({"realAlbedo", tr("Colour")}, valueOf(albedo));
    form.showWhile([](Project& project) { return isShowcase(project); });
    form.addNote(tr("It stands in wherever no capture covers the surface."));
    form.showWhile({});
}

} // namespace penumbra
