#include "render/passes/real_sheet.h"

namespace penumbra {

void RealSheet::forgetObjects() {
    for (const Footprint& footprint : std::exchange(footprints_, {})) {
        stale_ = stale_ | footprint.bounds;
    }
    staleStill_ = stale_;
}

RealLayer& RealSheet::layer(gl::Device& device, gl::PassTimer& timer) {
    if (!layer_) {
        timer.start("site");
        layer_.emplace(device, canvas_, *site_, *light_, softStep_);
    }
    return *layer_;
}

std::optional<RatioLayer> RealSheet::update(gl::Device& device, const Troupe& troupe, const Rect& wanted,
                                            gl::PassTimer& timer) {
    const std::vector<Troupe::Member>& members = troupe.members();
    const bool afresh = footprints_.empty();
    Rect reached;
    for (std::size_t i = 0; i < members.size(); ++i) {
        const Occluder& occluder = members[i].actor.occluder();
        if (afresh) {
            footprints_.emplace_back(occluder, *light_, canvas_, softStep_);
        }
        Rect changed = afresh || members[i].changed ? footprints_[i].bounds : Rect();
        if (!afresh && members[i].moved) {
            footprints_[i] = {occluder, *light_, canvas_, softStep_};
            changed = changed | footprints_[i].bounds;
        }
        stale_ = stale_ | changed;
        if ((afresh || members[i].moved) && !members[i].animated()) {
            staleStill_ = staleStill_ | changed;
        }
        reached = reached | footprints_[i].bounds;
    }
    if (!reached.overlaps(wanted)) {
        return std::nullopt;
    }
    RealLayer& real = layer(device, timer);
    const auto castersIn = [&](const Rect& part) {
        std::vector<Caster> casters;
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (footprints_[i].bounds.overlaps(part.grown(4 * softStep_))) {
                casters.push_back({&members[i].actor, &footprints_[i], members[i].animated()});
            }
        }
        return casters;
    };
    if (const Rect part = std::exchange(staleStill_, {}); !part.empty()) {
        timer.start("soft");
        real.updateStill(device, castersIn(part), part);
    }
    if (const Rect part = ShadowTiles::whole(stale_ & wanted); !part.empty()) {
        const std::vector<Caster> casters = castersIn(part);
        timer.start("soft");
        real.updateSoft(device, casters, part);
        timer.start("sharp");
        real.updateSharp(device, casters, part);
        if (part == stale_) {
            stale_ = {};
        }
    }
    return real.ratio(reached);
}

RatioLayer RealSheet::irradiance(gl::Device& device, gl::PassTimer& timer) {
    return layer(device, timer).irradiance();
}

} // namespace penumbra
