#pragma once

#include "calibration/rig/site_outline.h"
#include "core/progress.h"
#include "core/ray_caster.h"
#include "projects/project.h"

namespace penumbra {

struct SitePick {
    Vec3d position;
    bool corner = false; ///< whether it snapped to one
};

/// The real geometry in the world's frame, to pick points on and to draw over pictures. Any thread may use it.
class SiteModel {
public:
    enum class Walls {
        Solid,  ///< as a camera sees them
        CutAway ///< a face that is seen from behind hides nothing, so that one can look into a room from outside
    };

    /// Joins the visible ones of a project's real models. Throws InputError.
    SiteModel(const std::vector<PlacedModel>& realModels, Warnings& warnings, const Progress& progress = {});
    explicit SiteModel(Model inWorld);

    [[nodiscard]] bool empty() const { return model_.meshes.empty(); }
    [[nodiscard]] const Model& model() const { return model_; }
    [[nodiscard]] const SiteOutline& outline() const { return outline_; }

    /// `direction` is of unit length.
    [[nodiscard]] std::optional<RayHit> cast(const Vec3d& eye, const Vec3d& direction, Walls walls) const;

    /// Whether nothing stands between the eye and a point, which may lie on a surface.
    [[nodiscard]] bool visible(const Vec3d& point, const Vec3d& eye, Walls walls = Walls::Solid) const;

    /// The visible corner nearest to a ray, if one is within `snapDeg` of it; else where the ray meets the site.
    [[nodiscard]] std::optional<SitePick> pick(const Vec3d& eye, const Vec3d& direction, double snapDeg,
                                               Walls walls = Walls::Solid) const;

    /// The visible parts of the outline in every direction, in pieces short enough for `projectEdges`.
    [[nodiscard]] std::vector<SiteEdge> edgesSeenFrom(const Vec3d& eye, Walls walls = Walls::Solid,
                                                      const Progress& progress = {}) const;

private:
    Model model_;
    RayCaster caster_;
    SiteOutline outline_;
};

} // namespace penumbra
