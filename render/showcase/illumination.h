#pragma once

#include "render/showcase/light_maps.h"
#include "render/showcase/occlusion_masks.h"
#include "render/showcase/surface_maps.h"

namespace penumbra::showcase {

/// All that the pictures of one frame share, and the drawing of lit surfaces from it.
class Illumination {
public:
    explicit Illumination(gl::Device& device);

    /// Throws Cancelled, and then changes nothing.
    void setExhibit(const Exhibit& exhibit, const Showing& first, const Progress& progress);

    /// Returns whether the light that the real parts should have is another than in the last frame.
    bool update(const Showing& showing, bool waitsForRadiosity);

    [[nodiscard]] const GpuPieces& pieces() const { return pieces_; }
    [[nodiscard]] bool settling() const { return surfaces_.settling(); }

    /// Draws the real parts into a target whose depth it clears. `kind` names a picture of showcase/real.frag.
    void drawSite(gl::Target target, const Mat4& clipFromWorld, const Vec3& viewpoint, const std::string& kind,
                  const Response& response = {}, int projector = -1) const;

    /// Draws a virtual object into the current target.
    void drawObject(const GpuPieces::Item& item, const Mat4& clipFromWorld, const Vec3& viewpoint,
                    const std::optional<Vec3>& cubeCentre) const;

private:
    void setProjectors(const Exhibit& exhibit);
    void uploadBlock(const Showing& showing) const;
    void bind(gl::Program& program, const Vec3& viewpoint) const;

    gl::Device& device_;
    GpuPieces pieces_;
    SurfaceMaps surfaces_;
    LightMaps lights_;
    OcclusionMasks masks_;
    LookoutMaps projectorMaps_;
    int projectorMapSize_ = 0;
    gl::Texture feathers_;
    gl::Handle block_;
    Shared<World> site_;
    Box siteBounds_;
    std::optional<Showing> last_;
    Defines lightDefines_;
    Defines siteDefines_;
};

} // namespace penumbra::showcase
