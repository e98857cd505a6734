#pragma once

#include "render/lighting/moment_light.h"
#include "render/passes/depth_maps.h"
#include "render/passes/receivers.h"
#include "render/scene/scene.h"

namespace penumbra {

/// Up to four shadow-mapped lights of one kind, one for each channel of a mask.
struct LightBatch {
    int first = 0; ///< among the shadow-mapped lights
    int count = 0;
    std::array<Vec4, 4> places;
    std::array<Vec4, 4> shapes;
    std::array<Vec4, 4> powers;
    gl::Texture siteVisibility; ///< on the site's grid

    /// Sets the uniforms of lights.glsl.
    gl::Program& bind(gl::Program& program) const;
};

/// The light of the empty site, on the device. The site never moves, so all of this lasts until the light changes.
class GpuSiteLight {
public:
    /// A light with shadow maps.
    struct Source {
        ShadowSource shape;
        float share; ///< of all the light
    };

    GpuSiteLight(gl::Device& device, const Scene& scene, const GpuModel& site);

    /// Gives the same lights other colours. Their shadows stay.
    void recolour(const MomentLight& light);
    /// Grows with each `recolour`.
    [[nodiscard]] int version() const { return version_; }
    /// With their present colours.
    [[nodiscard]] const LightSet& lights() const { return *lights_; }

    [[nodiscard]] const Site& site() const { return *site_; }

    /// The sharp ones come first.
    [[nodiscard]] const std::vector<Source>& sources() const { return sources_; }
    [[nodiscard]] const LightBatch& sharp() const { return sharp_; }
    [[nodiscard]] const std::vector<LightBatch>& soft() const { return soft_; }

    /// Sets the uniforms of site_grid.glsl: for real surfaces, or for an object within `objectBounds`.
    gl::Program& bindGrid(gl::Program& program, const std::optional<Box>& objectBounds) const;

    /// Fills in the receivers' ambient radiance and irradiance.
    void gatherAmbient(gl::Device& device, const Receivers& receivers, const std::optional<Box>& objectBounds) const;

    /// Multiplies the site's shadows into the current target. It is faster if the receivers lie within known balls.
    /// Returns whether they are noisy.
    bool drawShadows(gl::Device& device, const SampledReceivers& receivers, const LightBatch& batch, const Rect& part,
                     std::span<const Ball> within = {}) const;

private:
    Shared<Site> site_;
    Shared<LightSet> lights_;
    int version_ = 0;
    WarpedGrid grid_;
    float stageRadius_;
    std::vector<Source> sources_;
    LightBatch sharp_;
    std::vector<LightBatch> soft_;
    gl::Texture radiance_;
    DepthMaps sharpMaps_; ///< a near and a far one for each light; none without a site
    DepthMaps softMaps_;
};

} // namespace penumbra
