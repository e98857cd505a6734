#pragma once

#include "render/passes/real_sheet.h"
#include "render/passes/sheet_lattice.h"

#include <list>

namespace penumbra {

/// The real layer for a camera that may look anywhere. Within its sweep one sheet serves; beyond, those of a lattice,
/// which are read with parallax for as long as the camera stays near the place from which they were drawn.
class RealSheets {
public:
    /// The site and the light must outlive it.
    RealSheets(const Scene& scene, const FieldOfView& view, const Canvas& sweep, const GpuModel& site,
               const GpuSiteLight& light);

    /// Comes before either of the next two.
    void lookFrom(const FieldOfView& view, const Pose& cameraFromWorld);

    /// Follows the troupe's last update. With `onlyInView`, what the camera does not see is left for later.
    std::vector<RatioLayer> ratios(gl::Device& device, const Troupe& troupe, const GpuPlanes& planes, bool onlyInView,
                                   gl::PassTimer& timer);
    std::vector<RatioLayer> irradiances(gl::Device& device, gl::PassTimer& timer);

    /// For when the troupe has other members.
    void forgetObjects();

private:
    struct Kept {
        std::optional<SheetLattice::Key> key; ///< none for the sweep's
        RealSheet sheet;
        Rect seen;
    };

    Kept& bringToFront(const std::optional<SheetLattice::Key>& key, const Vec3& eye, bool& renewedOne);

    Canvas sweep_;
    SheetLattice lattice_;
    Stage stage_;
    const GpuModel* site_;
    const GpuSiteLight* light_;
    int softStep_;
    std::list<Kept> kept_; ///< the last seen first
};

} // namespace penumbra
