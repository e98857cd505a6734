#include "widgets/document/document.h"

#include "projects/records/plane_setup.h"
#include "projects/records/showcase.h"
#include "projects/show/cues.h"

#include <QScopedValueRollback>

namespace penumbra {

/// Holds the project that is not in force, and trades it for the one that is.
class Document::Step : public QUndoCommand {
public:
    Step(Document& document, const QString& name, Project other, int gesture)
        : QUndoCommand(name), document_(document), other_(std::move(other)), gesture_(gesture) {}

    void undo() override { document_.swapProject(other_); }
    void redo() override { document_.swapProject(other_); }
    [[nodiscard]] int id() const override { return gesture_; }

    bool mergeWith(const QUndoCommand* next) override {
        if (next->text() != text()) {
            return false;
        }
        setObsolete(other_ == document_.project_);
        return true;
    }

private:
    Document& document_;
    Project other_;
    int gesture_;
};

Document::Document(QObject* parent) : QObject(parent) {}

// The stack signals as it empties, when its listeners may be half gone.
Document::~Document() {
    history_.disconnect();
}

void Document::reset(const OpenedProject& opened, const Path& source, const Warnings& warnings) {
    const QScopedValueRollback announcement(announcing_, true);
    project_ = opened.project;
    // So that it stays one while its projectors are replaced.
    if (isShowcase(project_)) {
        project_.installation = Installation::Showcase;
    }
    folder_ = opened.folder;
    source_ = folder_.empty() ? source : folder_;
    warnings_ = warnings;
    selection_ = withinProject({project_.video.empty() && !isShowcase(project_) ? Part::Video : Part::Virtual, 0});
    selectedLight_.reset();
    history_.clear();
    Q_EMIT replaced();
    Q_EMIT changed();
    Q_EMIT selectionChanged();
}

void Document::markSaved(const Project& saved, const Path& folder, const Warnings& warnings) {
    project_ = saved;
    folder_ = folder;
    source_ = folder;
    warnings_ = warnings;
    history_.setClean();
    Q_EMIT changed();
}

void Document::edit(const QString& name, const Change& change) {
    constexpr int neverMerged = -1;
    push(name, change, neverMerged);
}

void Document::continueGesture(const QString& name, const Change& change) {
    push(name, change, gesture_);
}

void Document::push(const QString& name, const Change& change, int gesture) {
    // A field that is put away by a change hands in what was being typed, for something that may be gone.
    if (announcing_) {
        return;
    }
    Project edited = project_;
    Warnings repairs;
    try {
        change(edited);
        keepCuesWithObjects(project_, edited, animatedIndexOf(project_, selection_));
        validate(edited, {}, repairs);
    } catch (const InputError& error) {
        Q_EMIT objected(error.problem().text());
        Q_EMIT changed();
        return;
    }
    if (!repairs.empty()) {
        Q_EMIT objected(repairs.front().text());
    }
    if (edited != project_) {
        history_.push(new Step(*this, name, std::move(edited), gesture));
    } else if (!repairs.empty()) {
        Q_EMIT changed();
    }
}

void Document::swapProject(Project& other) {
    const QScopedValueRollback announcement(announcing_, true);
    std::swap(project_, other);
    const Selection before = selection_;
    selection_ = withinProject(selection_);
    Q_EMIT changed();
    if (selection_ != before) {
        Q_EMIT selectionChanged();
    }
}

Selection Document::withinProject(Selection selection) const {
    const Showcase& showcase = showcaseOf(project_);
    const bool common = selection.part == Part::Real || selection.part == Part::Virtual;
    if (!common && (selection.part > Part::Plane) != isShowcase(project_)) {
        return {isShowcase(project_) ? Part::Showcase : Part::Camera};
    }
    const bool pane = selection.part == Part::Screen || selection.part == Part::Mirror;
    const std::size_t planes = project_.planes ? project_.planes->planes.size() : 0;
    const std::size_t count = selection.part == Part::Real               ? project_.realModels.size()
                              : selection.part == Part::Virtual          ? project_.virtualObjects.size()
                              : selection.part == Part::Plane            ? planes
                              : selection.part == Part::Projector        ? showcase.projectors.size()
                              : selection.part == Part::Light            ? showcase.lights.size()
                              : selection.part == Part::Observer || pane ? showcase.observers.size()
                                                                         : 0;
    selection.index = std::min(std::max(selection.index, 0), static_cast<int>(count) - 1);
    if (pane && (selection.index < 0 || !showcase.observers[selection.index].display)) {
        return {Part::Observer, selection.index};
    }
    return selection;
}

void Document::select(const Selection& selection) {
    endGesture();
    const QScopedValueRollback announcement(announcing_, true);
    selection_ = withinProject(selection);
    Q_EMIT selectionChanged();
    Q_EMIT partChosen();
}

void Document::selectLight(const std::optional<Vec3>& direction) {
    endGesture();
    selectedLight_ = direction;
    Q_EMIT selectionChanged();
    Q_EMIT lightChosen();
}

QString Document::title() const {
    if (source_.empty()) {
        return tr("Untitled");
    }
    // Scene files are often all called alike, each in a folder of its own.
    return toQString(folder_.empty() ? source_.parent_path().filename() / source_.filename() : folder_.filename());
}

QString displayName(const PlacedModel& model) {
    if (!model.name.empty()) {
        return QString::fromStdString(model.name);
    }
    const std::array byShape{toQString(model.file.stem()), Document::tr("Floor"), Document::tr("Wall"),
                             Document::tr("Box"), Document::tr("Cylinder")};
    return byShape.at(static_cast<std::size_t>(model.shape));
}

PlacedModel& modelAt(Project& project, const Selection& selection) {
    return selection.part == Part::Real ? project.realModels.at(selection.index)
                                        : project.virtualObjects.at(selection.index).model;
}

int animatedIndexOf(const Project& project, const Selection& selection) {
    if (selection.part == Part::Light && selection.index >= 0) {
        return static_cast<int>(project.virtualObjects.size()) + selection.index;
    }
    return selection.part == Part::Virtual ? selection.index : -1;
}

Selection selectionOfAnimated(const Project& project, int index) {
    const auto objects = static_cast<int>(project.virtualObjects.size());
    return index < objects ? Selection{Part::Virtual, index} : Selection{Part::Light, index - objects};
}

} // namespace penumbra
