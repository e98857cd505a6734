#pragma once

#include "core/geometry.h"

#include <optional>
#include <string>
#include <vector>

namespace penumbra {

struct Placement {
    Vec3d position = Vec3d::Zero();
    Vec3d rotationDeg = Vec3d::Zero(); ///< about X, then Y, then Z
    Vec3d scale = Vec3d::Ones();
    bool operator==(const Placement&) const = default;
};

/// Turns the object about its own origin. The axis is in the world's frame.
struct Spin {
    Vec3d axis = Vec3d::UnitZ();
    double degreesPerSecond = 45;
    bool operator==(const Spin&) const = default;
};

/// Carries the object round a centre, from where it stands.
struct Orbit {
    Vec3d centre = Vec3d::Zero();
    Vec3d axis = Vec3d::UnitZ();
    double degreesPerSecond = 30;
    bool turnsObject = false; ///< whether it keeps the same side towards the centre
    bool operator==(const Orbit&) const = default;
};

/// Moves the object either way along an axis, as a sine.
struct Bob {
    Vec3d axis = Vec3d::UnitZ();
    double amplitude = 0.1; ///< metres
    double seconds = 2;
    bool operator==(const Bob&) const = default;
};

/// Grows and shrinks the object about its own origin, as a sine.
struct Pulse {
    double amplitude = 0.1; ///< a share of its size, below 1
    double seconds = 2;
    bool operator==(const Pulse&) const = default;
};

/// How the way from a key to the next is paced.
enum class Easing { Linear, In, Out, InOut, Hold };

/// One of the model's own animations.
struct Clip {
    std::string name; ///< empty for the first
    double speed = 1;
    bool loop = true;
    bool operator==(const Clip&) const = default;
};

/// What a key leaves out is interpolated between the keys that have it, or is the object's own if none has.
struct Keyframe {
    double seconds = 0;
    std::optional<Vec3d> position;
    std::optional<Vec3d> rotationDeg;
    std::optional<Vec3d> scale;
    Easing easing = Easing::Linear;
    bool operator==(const Keyframe&) const = default;
};

/// Keyframes replace the placement; the other motions are added to the result and are at rest at time 0.
struct Animation {
    std::optional<Spin> spin;
    std::optional<Orbit> orbit;
    std::optional<Bob> bob;
    std::optional<Pulse> pulse;
    std::vector<Keyframe> keyframes; ///< in order of time
    bool loop = true;                ///< whether the keyframes start again after the last
    std::optional<Clip> clip;

    /// Whether the object simply stands at its placement.
    [[nodiscard]] bool empty() const { return !spin && !orbit && !bob && !pulse && keyframes.empty() && !clip; }
    bool operator==(const Animation&) const = default;
};

Affine worldFromObject(const Placement& placement, const Animation& animation = {}, double seconds = 0);

/// A box in the world that holds the object at every time.
Box sweptBounds(const Box& objectBounds, const Placement& placement, const Animation& animation);

} // namespace penumbra
