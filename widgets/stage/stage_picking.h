#pragma once

#include "projects/placing/vantage.h"
#include "widgets/stage/stage_thing.h"

namespace penumbra {

/// Which of the real surfaces the eye sees through.
struct CutAway {
    bool backs = false; ///< faces that are seen from behind
    bool all = false;
    Box kept{Vec3::Constant(-1e9F), Vec3::Constant(1e9F)};

    [[nodiscard]] bool cuts(const Vec3d& point, bool fromBehind) const {
        return all || (backs && fromBehind) || !kept.contains(point.cast<float>());
    }
};

/// Takes away the ceiling and the outer walls that stand between an eye and the probe, however thick they are.
CutAway cutAwayFor(const StageThings& things, const Vec3d& eye);

struct StageHit {
    const StageThing* thing = nullptr;
    Vec3d point = Vec3d::Zero();
};

/// What a click selects: equipment, else the nearest model, with real ones that are seen through coming last.
std::optional<StageHit> thingAt(const StageThings& things, const Vantage& vantage, const Vec2d& pixel,
                                const CutAway& cut);

/// The nearest model on a line, but for `ignored`.
std::optional<StageHit> modelOn(const StageThings& things, const SightLine& sight, const CutAway& cut = {},
                                const StageThing* ignored = nullptr);

/// The visible corner of a real part that is nearest to a pixel, within a finger's width.
std::optional<Vec3d> cornerNear(const StageThings& things, const Vantage& vantage, const Vec2d& pixel);

/// In the world. A point for a thing without a model.
Box boundsOf(const StageThing& thing);

/// The middle of its underside.
Vec3d footOf(const StageThing& thing);

/// How far a thing must rise to rest on the highest surface that is under it, or else on the ground.
double riseToRest(const StageThings& things, const StageThing& thing);

const StageThing* thingFor(const StageThings& things, const Selection& part);
StageThings realThings(StageThings things);

} // namespace penumbra
