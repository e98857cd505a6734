#include "render/passes/real_sheet.h"

namespace penumbra {

void RealSheet::forgetObjects() {
    for (const Footprint& footprint : std::exchange(footprints_, {})) {
        stale_ = stale_ | footprint.bounds;
    }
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
        } else if (members[i].moved) {
            stale_ = stale_ | std::exchange(footprints_[i], {occluder, *light_, canvas_, softStep_}).bounds;
        }
        if (afresh || members[i].changed) {
            stale_ = stale_ | footprints_[i].bounds;
        }
        reached = reached | footprints_[i].bounds;
    }
    if (!reached.overlaps(wanted)) {
        return std::nullopt;
    }
    RealLayer& real = layer(device, timer);
    if (const Rect part = ShadowTiles::whole(stale_ & wanted); !part.empty()) {
        std::vector<RealLayer::Caster> casters;
        for (std::size_t i = 0; i < members.size(); ++i) {
            if (footprints_[i].bounds.overlaps(part)) {
                casters.push_back({&members[i].actor, &footprints_[i]});
            }
        }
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
