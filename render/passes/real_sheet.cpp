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

Footprint RealSheet::footprintOf(const Occluder& occluder, const GpuPlanes* planes) const {
    Footprint footprint(occluder, *light_, canvas_, softStep_);
    if (planes != nullptr) {
        footprint.bounds =
            footprint.bounds | ShadowTiles::whole(planes->boundsOn(canvas_).grown(3 * softStep_) & canvas_.rect());
    }
    return footprint;
}

std::optional<RatioLayer> RealSheet::update(gl::Device& device, const Troupe& troupe, const GpuPlanes& planes,
                                            const Rect& wanted, gl::PassTimer& timer) {
    if (std::exchange(planeShapes_, planes.shapeVersion()) != planes.shapeVersion()) {
        forgetObjects();
    }
    const bool reweighed = std::exchange(planeLight_, planes.lightVersion()) != planes.lightVersion();
    const auto planesOf = [&](const Troupe::Member& member) {
        return planes.serving() && !member.animated() ? &planes : nullptr;
    };
    const std::vector<Troupe::Member>& members = troupe.members();
    const bool afresh = footprints_.empty();
    Rect reached;
    for (std::size_t i = 0; i < members.size(); ++i) {
        const Occluder& occluder = members[i].actor.occluder();
        if (afresh) {
            footprints_.push_back(footprintOf(occluder, planesOf(members[i])));
        }
        Rect changed = afresh || reweighed || members[i].changed ? footprints_[i].bounds : Rect();
        if (!afresh && members[i].moved) {
            footprints_[i] = footprintOf(occluder, planesOf(members[i]));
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
                casters.push_back({&members[i].actor, &footprints_[i], members[i].animated(), planesOf(members[i])});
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
    layer(device, timer).followLight(device, canvas_.rect());
    return layer_->irradiance();
}

} // namespace penumbra
