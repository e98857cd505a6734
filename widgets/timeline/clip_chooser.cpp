#include "widgets/timeline/clip_chooser.h"

#include "widgets/timeline/clip_catalogue.h"

#include <QWheelEvent>

namespace penumbra {

const VirtualObject* selectedVirtualObject(const Document& document) {
    const Selection& selection = document.selection();
    const std::vector<VirtualObject>& objects = document.project().virtualObjects;
    const bool any = selection.part == Part::Virtual && selection.index >= 0 && selection.index < std::ssize(objects);
    return any ? &objects[selection.index] : nullptr;
}

ClipChooser::ClipChooser(Document& document, QWidget* parent) : QComboBox(parent), document_(document) {
    setAccessibleName(tr("Clip"));
    setFocusPolicy(Qt::StrongFocus);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(12);
    connect(&document, &Document::changed, this, &ClipChooser::list);
    connect(&document, &Document::selectionChanged, this, &ClipChooser::list);
    connect(&ClipCatalogue::of(document), &ClipCatalogue::changed, this, &ClipChooser::list);
    connect(this, &QComboBox::activated, this, &ClipChooser::choose);
}

void ClipChooser::showEvent(QShowEvent* event) {
    QComboBox::showEvent(event);
    list();
}

void ClipChooser::wheelEvent(QWheelEvent* event) {
    event->ignore();
}

void ClipChooser::list() {
    if (!isVisible()) {
        return;
    }
    clear();
    addItem(tr("No clip"));
    if (const VirtualObject* object = selectedVirtualObject(document_)) {
        ClipCatalogue& catalogue = ClipCatalogue::of(document_);
        for (const ListedClip& clip : catalogue.clipsIn(object->model)) {
            const QString name = QString::fromStdString(clip.name);
            addItem(name, name);
        }
        if (const auto played = catalogue.playedBy(*object)) {
            setCurrentIndex(findData(QString::fromStdString(played->name)));
        } else if (const auto& wanted = object->animation.clip) {
            const QString name = QString::fromStdString(wanted->name);
            addItem(tr("%1 (not found)").arg(name), name);
            setCurrentIndex(count() - 1);
        }
    }
    setEnabled(count() > 1);
    setToolTip(isEnabled() ? tr("One of the model's own animations") : tr("The model has no animations of its own"));
}

void ClipChooser::choose() {
    const bool none = currentIndex() == 0;
    const std::string name = currentData().toString().toStdString();
    document_.edit(tr("Change the Clip"), [&](Project& project) {
        std::optional<Clip>& clip = project.virtualObjects.at(document_.selection().index).animation.clip;
        Clip chosen = clip.value_or(Clip());
        chosen.name = name;
        clip = none ? std::nullopt : std::optional(chosen);
    });
}

} // namespace penumbra
