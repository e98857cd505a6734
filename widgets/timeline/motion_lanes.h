#pragma once

#include "core/motion/clip_list.h"
#include "projects/animation.h"

#include <QCoreApplication>
#include <QStringList>

namespace penumbra {

/// A clip or a procedural motion, as a bar under an object's keys.
struct MotionLane {
    Q_DECLARE_TR_FUNCTIONS(MotionLane)

public:
    enum class Kind { Clip, Spin, Orbit, Bob, Pulse };

    Kind kind = Kind::Clip;
    QString name;
    QString detail;
    double cycleSeconds = 0; ///< 0 if it stands still, or is not known
    bool repeats = true;

    /// `played` is the model's clip that the animation names.
    static std::vector<MotionLane> of(const Animation& animation, const std::optional<ListedClip>& played);
    static QString nameOf(Kind motion);
    /// In the order of `Easing`.
    static QStringList easingNames();

    /// Makes the motion that this lane shows take so long for a cycle. It is for the animation that the lane was made
    /// of.
    void stretch(Animation& animation, double seconds) const;
};

bool hasMotion(const Animation& animation, MotionLane::Kind kind);
void setMotion(Animation& animation, MotionLane::Kind kind, bool present);

} // namespace penumbra
