#include "widgets/showcase/equipment_edits.h"

#include "projects/assets/model_import.h"
#include "projects/records/reflectance_session.h"
#include "projects/showcase/equipment.h"
#include "widgets/showcase/offer.h"
#include "widgets/window/commands.h"

namespace penumbra {

QList<QAction*> EquipmentEdits::addCommands(Document& document, QObject* owner) {
    QList<QAction*> commands;
    const auto adding = [&](const char* name, const QString& text, Part part, const Document::Change& add) {
        commands << command(owner, name, text, {}, [&document, step = withoutAltKey(text), part, add] {
            const Project before = document.project();
            document.edit(step, add);
            if (document.project() != before) {
                constexpr int last = std::numeric_limits<int>::max();
                document.select({part, last});
            }
        });
    };
    const auto addingReal = [&](const char* name, const QString& text, Shape shape, const Vec3d& size) {
        adding(name, text, Part::Real, [shape, size](Project& project) {
            PlacedModel model{.placement = {.scale = size}, .shape = shape, .albedo = Vec3d::Constant(0.7)};
            model.name = unusedName(project, (shape == Shape::Floor ? tr("Plate") : displayName(model)).toStdString());
            project.realModels.push_back(std::move(model));
        });
    };
    addingReal("addPlate", tr("Add a Real P&late"), Shape::Floor, {0.6, 0.45, 1});
    addingReal("addBlock", tr("Add a Real &Box"), Shape::Block, {0.1, 0.1, 0.1});
    addingReal("addColumn", tr("Add a Real &Cylinder"), Shape::Cylinder, {0.08, 0.08, 0.15});
    adding("addProjector", tr("Add a &Projector"), Part::Projector,
           [](Project& project) { addProjector(project.showcase.edit()); });
    adding("addObserver", tr("Add an &Observer"), Part::Observer,
           [](Project& project) { addObserver(project.showcase.edit()); });
    commands << command(owner, "addDisplay", tr("Add a &Screen and Mirror"), {}, [&document] { addDisplay(document); });
    adding("addPointLight", tr("Add a Poin&t Light"), Part::Light,
           [](Project& project) { addLight(project.showcase.edit(), LightType::Point); });
    adding("addAreaLight", tr("Add an &Area Light"), Part::Light,
           [](Project& project) { addLight(project.showcase.edit(), LightType::Area); });
    for (QAction* action : std::as_const(commands)) {
        offerInShowcase(action, document);
    }
    return commands;
}

/// For the selected observer if that has none, else for the first that has none, else for a new one.
void EquipmentEdits::addDisplay(Document& document) {
    int index = document.selection().part == Part::Observer ? document.selection().index : -1;
    const Project before = document.project();
    document.edit(tr("Add a Screen and Mirror"), [&](Project& project) {
        Showcase& showcase = project.showcase.edit();
        std::vector<Observer>& observers = showcase.observers;
        if (index < 0 || observers[index].display) {
            index =
                static_cast<int>(std::ranges::find_if(observers, [](const Observer& each) { return !each.display; }) -
                                 observers.begin());
        }
        if (index == std::ssize(observers)) {
            addObserver(showcase);
        }
        observers[index].display = displayFor(observers[index].camera);
    });
    if (document.project() != before) {
        document.select({Part::Screen, index});
    }
}

void EquipmentEdits::duplicateSelected(Document& document) {
    const Selection selected = document.selection();
    if (selected.index < 0 || selected.part < Part::Projector || selected.part > Part::Light) {
        return;
    }
    const Project before = document.project();
    document.edit(tr("Duplicate"), [&](Project& project) {
        Showcase& showcase = project.showcase.edit();
        // At the end, since captures know their projector by its place in the list.
        const auto repeat = [&](auto& list, const QString& name) -> auto& {
            auto copy = list.at(selected.index);
            copy.name = tr("%1 copy").arg(name).toStdString();
            return list.emplace_back(std::move(copy));
        };
        if (selected.part == Part::Projector) {
            repeat(showcase.projectors, projectorName(showcase, selected.index)).screen.clear();
        } else if (selected.part == Part::Observer) {
            Observer& copy = repeat(showcase.observers, observerName(showcase, selected.index));
            copy.screen.clear();
            copy.tracker = {};
        } else {
            repeat(showcase.lights, lightName(showcase, selected.index));
        }
    });
    if (document.project() != before) {
        document.select({selected.part, std::numeric_limits<int>::max()});
    }
}

void EquipmentEdits::removeSelected(Document& document) {
    const Selection selected = document.selection();
    if (selected.index < 0 || selected.part < Part::Projector) {
        return;
    }
    document.edit(tr("Remove"), [&](Project& project) {
        Showcase& showcase = project.showcase.edit();
        if (selected.part == Part::Projector) {
            removeProjector(showcase, selected.index);
            forgetProjectorSession(project, selected.index);
        } else if (selected.part == Part::Observer) {
            showcase.observers.erase(showcase.observers.begin() + selected.index);
        } else if (selected.part == Part::Light) {
            showcase.lights.erase(showcase.lights.begin() + selected.index);
        } else {
            showcase.observers.at(selected.index).display.reset();
        }
    });
}

} // namespace penumbra
