#include "widgets/document/object_edits.h"

#include "projects/assets/model_import.h"
#include "render/session/project_edits.h"
#include "widgets/forms/file_chooser.h"
#include "widgets/import/importer.h"
#include "widgets/showcase/equipment_edits.h"
#include "widgets/window/task.h"

#include <QStandardPaths>

namespace penumbra {

void ObjectEdits::add(Document& document, Part part, const Path& file) {
    int index = 0;
    document.edit(tr("Add %1").arg(toQString(file.stem())), [&](Project& project) {
        if (part == Part::Real) {
            index = static_cast<int>(project.realModels.size());
            project.realModels.push_back({.file = file});
        } else {
            index = static_cast<int>(project.virtualObjects.size());
            project.virtualObjects.push_back(
                {.model = {.file = file, .placement = {.position = groundInView(project.camera)}}});
        }
    });
    document.select({part, index});
}

void ObjectEdits::addFromFile(Document& document, Part part, QWidget* parent) {
    const QString title = part == Part::Real ? tr("Add a Real Model") : tr("Add a Virtual Object");
    if (const Path file = FileChooser::open(parent, title, FileKind::Model); !file.empty()) {
        Importer(document, parent).importModel(file, part);
    }
}

void ObjectEdits::addFloor(Document& document, QWidget* parent) {
    const Path folder = toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
    Path file;
    if (Task::run(parent, tr("Add a Level Floor"), [&](const Progress&) { file = writeFloorModel(folder); })) {
        add(document, Part::Real, file);
    }
}

void ObjectEdits::duplicateSelected(Document& document) {
    const Selection selected = document.selection();
    if (!selected.isModel()) {
        EquipmentEdits::duplicateSelected(document);
        return;
    }
    const Selection copy{selected.part, selected.index + 1};
    document.edit(tr("Duplicate"), [&](Project& project) {
        const auto repeat = [&](auto& list) { list.insert(list.begin() + copy.index, list[selected.index]); };
        selected.part == Part::Real ? repeat(project.realModels) : repeat(project.virtualObjects);
        PlacedModel& model = modelAt(project, copy);
        model.name = unusedName(project, tr("%1 copy").arg(displayName(model)).toStdString());
    });
    document.select(copy);
}

void ObjectEdits::removeSelected(Document& document) {
    const Selection selected = document.selection();
    if (!selected.isModel()) {
        EquipmentEdits::removeSelected(document);
        return;
    }
    document.edit(tr("Remove"), [&](Project& project) {
        const auto erase = [&](auto& list) { list.erase(list.begin() + selected.index); };
        selected.part == Part::Real ? erase(project.realModels) : erase(project.virtualObjects);
    });
}

} // namespace penumbra
