#include "render/passes/real_sheets.h"

namespace penumbra {

RealSheets::RealSheets(const Scene& scene, const FieldOfView& view, const Canvas& sweep, const GpuModel& site,
                       const GpuSiteLight& light)
    : sweep_(sweep), lattice_(view, static_cast<float>(scene.settings.quality.layerScale)), stage_(scene.stage),
      site_(&site), light_(&light), softStep_(scene.settings.quality.softStep) {}

RealSheets::Kept& RealSheets::bringToFront(const std::optional<SheetLattice::Key>& key, const Vec3& eye,
                                           bool& renewedOne) {
    if (const auto found = std::ranges::find(kept_, key, &Kept::key); found != kept_.end()) {
        const float parallaxRad =
            (eye - found->sheet.canvas().eye()).norm() / std::max((eye - stage_.centre).norm(), stage_.radius);
        // A camera that travels renews one sheet in a frame, a little early, so that they do not all fall due at once.
        const bool renew = parallaxRad > lattice_.overlapRad() * (renewedOne ? 1.5F : 0.9F);
        if (!renew) {
            kept_.splice(kept_.begin(), kept_, found);
            return kept_.front();
        }
        renewedOne = true;
        kept_.erase(found);
    }
    return kept_.emplace_front(
        Kept{key, RealSheet(key ? lattice_.canvasOf(*key, eye) : sweep_, *site_, *light_, softStep_), {}});
}

void RealSheets::lookFrom(const FieldOfView& view, const Pose& cameraFromWorld) {
    constexpr std::size_t mostUnseen = 8;
    for (Kept& kept : kept_) {
        kept.seen = {};
    }
    std::vector<std::optional<SheetLattice::Key>> keys(1);
    if (!sweep_.holds(view, cameraFromWorld)) {
        const std::set<SheetLattice::Key> seen = lattice_.sheetsSeen(cameraFromWorld);
        keys.assign(seen.begin(), seen.end());
    }
    const Vec3 eye = eyeOf(cameraFromWorld);
    bool renewedOne = false;
    for (const auto& key : keys) {
        Kept& kept = bringToFront(key, eye, renewedOne);
        const Canvas& canvas = kept.sheet.canvas();
        kept.seen = canvas.standsAt(eye) ? canvas.partSeen(view, cameraFromWorld) : canvas.rect();
    }
    while (kept_.size() > keys.size() + mostUnseen) {
        kept_.pop_back();
    }
}

std::vector<RatioLayer> RealSheets::ratios(gl::Device& device, const Troupe& troupe, const GpuPlanes& planes,
                                           bool onlyInView, gl::PassTimer& timer) {
    const bool anyChanged = std::ranges::any_of(troupe.members(), &Troupe::Member::changed);
    std::vector<RatioLayer> layers;
    for (auto& [key, sheet, seen] : kept_) {
        if (seen.empty()) {
            if (anyChanged) {
                sheet.forgetObjects();
            }
        } else if (auto layer =
                       sheet.update(device, troupe, planes, onlyInView ? seen : sheet.canvas().rect(), timer)) {
            layers.push_back(*layer);
        }
    }
    return layers;
}

std::vector<RatioLayer> RealSheets::irradiances(gl::Device& device, gl::PassTimer& timer) {
    std::vector<RatioLayer> layers;
    for (Kept& kept : kept_) {
        if (!kept.seen.empty()) {
            layers.push_back(kept.sheet.irradiance(device, timer));
        }
    }
    return layers;
}

void RealSheets::forgetObjects() {
    for (Kept& kept : kept_) {
        kept.sheet.forgetObjects();
    }
}

} // namespace penumbra
