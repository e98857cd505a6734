#include "widgets/timeline/motion_lanes.h"

#include <algorithm>
#include <cmath>

namespace penumbra {
namespace {

/// Calls `use` with the animation's optional of that kind.
template <class AnyAnimation, class Use>
auto withMotion(AnyAnimation& animation, MotionLane::Kind kind, const Use& use) {
    switch (kind) {
    case MotionLane::Kind::Spin:
        return use(animation.spin);
    case MotionLane::Kind::Orbit:
        return use(animation.orbit);
    case MotionLane::Kind::Bob:
        return use(animation.bob);
    case MotionLane::Kind::Pulse:
        return use(animation.pulse);
    case MotionLane::Kind::Clip:
        break;
    }
    return use(animation.clip);
}

double secondsToCover(double whole, double perSecond) {
    return perSecond != 0 ? whole / std::abs(perSecond) : 0;
}

} // namespace

QString MotionLane::nameOf(Kind motion) {
    return QStringList{tr("Clip"), tr("Spin"), tr("Orbit"), tr("Bob"), tr("Pulse")}.at(static_cast<int>(motion));
}

QStringList MotionLane::easingNames() {
    return {tr("Linear"), tr("Ease in"), tr("Ease out"), tr("Ease in and out"), tr("Hold")};
}

std::vector<MotionLane> MotionLane::of(const Animation& animation, const std::optional<ListedClip>& played) {
    std::vector<MotionLane> lanes;
    const auto number = [](double value) { return QString::number(value, 'g', 3); };
    if (const auto& clip = animation.clip) {
        const QString shown = QString::fromStdString(played ? played->name : clip->name);
        lanes.push_back({Kind::Clip, nameOf(Kind::Clip),
                         clip->speed == 1 ? shown : tr("%1, %2 ×").arg(shown, number(clip->speed)),
                         secondsToCover(played ? played->seconds : 0, clip->speed), clip->loop});
    }
    const auto addTurning = [&](Kind as, const auto& motion) {
        if (motion) {
            lanes.push_back({as, nameOf(as), tr("%1 °/s").arg(number(motion->degreesPerSecond)),
                             secondsToCover(360, motion->degreesPerSecond)});
        }
    };
    const auto addWaving = [&](Kind as, const auto& motion) {
        if (motion) {
            lanes.push_back({as, nameOf(as), tr("%1 s").arg(number(motion->seconds)), motion->seconds});
        }
    };
    addTurning(Kind::Spin, animation.spin);
    addTurning(Kind::Orbit, animation.orbit);
    addWaving(Kind::Bob, animation.bob);
    addWaving(Kind::Pulse, animation.pulse);
    return lanes;
}

void MotionLane::stretch(Animation& animation, double seconds) const {
    seconds = std::clamp(seconds, 0.1, 3600.0);
    withMotion(animation, kind, [&](auto& motion) {
        if constexpr (requires { motion->speed; }) {
            motion->speed = std::clamp(motion->speed * cycleSeconds / seconds, -100.0, 100.0);
        } else if constexpr (requires { motion->degreesPerSecond; }) {
            motion->degreesPerSecond = std::copysign(360 / seconds, motion->degreesPerSecond);
        } else {
            motion->seconds = seconds;
        }
    });
}

bool hasMotion(const Animation& animation, MotionLane::Kind kind) {
    return withMotion(animation, kind, [](const auto& motion) { return motion.has_value(); });
}

void setMotion(Animation& animation, MotionLane::Kind kind, bool present) {
    withMotion(animation, kind, [present](auto& motion) {
        if (!present) {
            motion.reset();
        } else if (!motion) {
            motion.emplace();
        }
    });
}

} // namespace penumbra
