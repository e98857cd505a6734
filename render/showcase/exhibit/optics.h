#pragma once

#include "core/image.h"
#include "projects/records/showcase.h"
#include "render/showcase/exhibit/lookout.h"

namespace penumbra::showcase {

/// A lens, and the pinhole picture that is drawn for it.
struct Optics {
    explicit Optics(const Lens& real);

    Lens lens;
    Lens drawn;       ///< without distortion, and wide enough to hold all that `lens` shows
    Image<Vec2> warp; ///< where each pixel lies in the drawn picture, from 0 to 1; empty if the two are the same

    [[nodiscard]] Lookout lookout(const Pose& cameraFromWorld) const;
};

/// One eye's picture.
struct Eye {
    Lookout view;
    /// The overlay reaches the eye only where both of these see: the half mirror, and the screen's image in it.
    std::array<Lookout, 2> gates;

    [[nodiscard]] bool overlays(const Vec3& point) const { return gates[0].sees(point) && gates[1].sees(point); }
    bool operator==(const Eye&) const = default;
};

/// The lens that shapes an observer's overlay. A screen bends nothing.
Lens overlayLens(const Observer& observer);

/// One eye, or the left and the right, as the overlay is drawn for them. `optics` are those of `overlayLens`.
std::vector<Eye> eyesOf(const Observer& observer, const Optics& optics, const std::optional<Vec3d>& tracked);

/// The first of those eyes, looking through the observer's camera, whose optics these are.
Eye previewEye(const Observer& observer, const Optics& optics, const std::optional<Vec3d>& tracked);

/// Whether any part of the screen shows in the mirror.
bool seesOverlay(const Eye& eye);

} // namespace penumbra::showcase
