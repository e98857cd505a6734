#pragma once

#include "widgets/document/document.h"

#include <QColor>

namespace penumbra {

struct StageModel;

/// One thing that stands on the stage. A new kind of equipment is a `Camera` if it has a lens, else a `Ball` or a
/// `Mark`.
struct StageThing {
    enum class Look {
        Real,    ///< a model that is cut away where it would hide the inside of a room
        Virtual, ///< a solid model
        Sheet,   ///< a translucent model
        Camera,  ///< with its field of view; its frame is x right, y down, z forward
        Ball,
        Light,
        Mark,
        Lamp, ///< a virtual light
        Pane  ///< a screen or a mirror
    };

    Look look = Look::Mark;
    QString name;
    std::optional<Selection> part; ///< what a click on it selects
    std::optional<Vec3> light;     ///< or, as `Document::selectLight` takes it
    Mat4 worldFromThing = Mat4::Identity();
    QColor colour;              ///< for a model, invalid to keep its own
    PlacedModel source;         ///< of a model: only its file or shape, up axis and unit count
    Lens lens;                  ///< of a camera
    std::vector<Vec3d> outline; ///< of a pane or an area light, in the world; it faces along its own Z
    bool moves = false;
    bool turns = false;
    bool scales = false;
    QString note;                            ///< shown while it is selected, such as why it cannot be moved
    std::shared_ptr<const StageModel> model; ///< filled in by `StageModels`, once it is read

    [[nodiscard]] bool hasModel() const { return look == Look::Real || look == Look::Virtual || look == Look::Sheet; }
    [[nodiscard]] Affine pose() const { return Affine(worldFromThing); }
    [[nodiscard]] Vec3d origin() const { return worldFromThing.col(3).head<3>().cast<double>(); }
    bool operator==(const StageThing&) const = default;
};

using StageThings = std::vector<StageThing>;

} // namespace penumbra
