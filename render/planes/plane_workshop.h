#pragma once

#include "calibration/verdict.h"
#include "render/planes/plane_bake.h"

namespace penumbra {

/// What placing planes by hand needs of a project.
struct PlaneWorkshop {
    Shared<PlaneSubject> subject;
    std::vector<ShadowSpot> spots;
    std::vector<ShadowPlane> proposal;
    DomeLight probeLight; ///< with the sun in it

    /// Throws InputError, also if the project has nothing that planes could serve, and Cancelled.
    static PlaneWorkshop of(const Project& project, const Progress& progress = {});
};

Verdict verdictOn(const PlaneCover& cover);

/// The dome with only its nearest light to a direction shining, which shows that light's basis image.
DomeLight loneLight(const Vec3& direction);

/// The light that is left on a plane, near the objects and evenly spaced, as 8-bit RGBA with the plane's Y upward.
Frame planePicture(const DomeBasis& basis, const DomeLight& light);

/// Makes a project use planes that have just been baked for it.
void adoptPlanes(Project& project, const std::vector<ShadowPlane>& planes);

} // namespace penumbra
