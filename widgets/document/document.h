#pragma once

#include "projects/project_files.h"

#include <QUndoStack>

namespace penumbra {

/// The parts of a project that are set one at a time, in the order of the work. Shadowing planes are no step.
/// A showcase has Real, Virtual and those after Plane.
enum class Part {
    Camera,
    Video,
    Probe,
    Real,
    Virtual,
    Finish,
    Plane,
    Projector,
    Observer,
    Light,
    Screen,
    Mirror,
    Showcase
};

struct Selection {
    Part part = Part::Camera;
    int index = -1;  ///< in the part's list, which for a screen and a mirror is the observers'; -1 for none
    int corner = -1; ///< of a screen or a mirror; -1 for the whole

    /// Whether it names a real model or a virtual object.
    [[nodiscard]] bool isModel() const { return index >= 0 && (part == Part::Real || part == Part::Virtual); }
    bool operator==(const Selection&) const = default;
};

/// The open project, with its history and what is selected in it. The project is valid at all times.
class Document : public QObject {
    Q_OBJECT

public:
    using Change = std::function<void(Project&)>;

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Replaces the project and forgets the history. `source` is what was opened, or empty for a new project.
    void reset(const OpenedProject& opened, const Path& source, const Warnings& warnings);

    /// Takes the project as it was saved, with the paths of its copied assets. The history stays.
    void markSaved(const Project& saved, const Path& folder, const Warnings& warnings);

    /// Makes a change as one step of the history. An invalid one is refused, and one that changes nothing is dropped.
    void edit(const QString& name, const Change& change);

    /// As `edit`, but joins the last step if that is of the same gesture, such as a drag.
    void continueGesture(const QString& name, const Change& change);
    void endGesture() { ++gesture_; }

    void select(const Selection& selection);

    /// A light is known by a direction in its region, so that the choice outlives a change of N.
    void selectLight(const std::optional<Vec3>& direction);

    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] const Path& folder() const { return folder_; }
    [[nodiscard]] const Path& source() const { return source_; }
    [[nodiscard]] const Warnings& warnings() const { return warnings_; }
    [[nodiscard]] const Selection& selection() const { return selection_; }
    [[nodiscard]] const std::optional<Vec3>& selectedLight() const { return selectedLight_; }
    [[nodiscard]] bool modified() const { return !history_.isClean(); }
    [[nodiscard]] QString title() const;
    QUndoStack& history() { return history_; }

Q_SIGNALS:
    /// Another project is open. `changed` follows.
    void replaced();
    void changed();
    void selectionChanged();

    /// The user chose a part or a light, and so wants to see its settings.
    void partChosen();
    void lightChosen();

    /// An edit was refused or repaired. After a refusal `changed` follows, so that fields show the value that holds.
    void objected(const QString& reason);

private:
    class Step;

    void push(const QString& name, const Change& change, int gesture);
    void swapProject(Project& other);
    [[nodiscard]] Selection withinProject(Selection selection) const;

    Project project_;
    Path folder_;
    Path source_;
    Warnings warnings_;
    Selection selection_;
    std::optional<Vec3> selectedLight_;
    int gesture_ = 0;
    bool announcing_ = false;
    QUndoStack history_;
};

/// The name that the user gave, or else the file's or the shape's.
QString displayName(const PlacedModel& model);

/// The real model or the virtual object's model that a selection names. There must be one.
PlacedModel& modelAt(Project& project, const Selection& selection);

/// The index among `animatedObjects` of the virtual object or the light that a selection names, or -1; and back.
int animatedIndexOf(const Project& project, const Selection& selection);
Selection selectionOfAnimated(const Project& project, int index);

} // namespace penumbra
