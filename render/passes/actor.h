#pragma once

#include "render/lighting/ground.h"
#include "render/passes/occluder.h"

namespace penumbra {

/// A virtual object as it is lit: the soft light on its vertices, and the light that it passes on.
/// Each step needs the step before it to be done for all of its neighbours.
class Actor {
public:
    /// `light` must outlive it.
    Actor(Shared<GpuBake> bake, const GpuSiteLight& light, int mapSide);

    /// Step 1: moves it, draws its shadow maps and looks up the site's light. Its occluder's levels must follow.
    void place(gl::Device& device, const Affine& worldFromModel, float reshaped = 0);
    bool fade(float opacity) { return occluder_.fade(opacity); }
    /// For when the light has other colours and the object has not moved.
    void gatherAmbient(gl::Device& device) const { light_->gatherAmbient(device, vertices_, worldBounds_); }
    /// Step 2: the light that comes straight from the site, and from it the object's own radiance.
    void lightDirectly(gl::Device& device, const std::vector<const Actor*>& neighbours, bool bounce);
    /// Step 3: adds what the neighbours hide and send, and what it sends to itself.
    void finishLight(gl::Device& device, const std::vector<const Actor*>& neighbours, bool bounce);

    /// Makes object_field.frag current for this object, as step 3 left it.
    void useField(gl::Device& device, const Receivers& receivers) const {
        occluder_.useField(device, receivers, finishedGlow_);
    }

    /// Draws its samples for shade.frag.
    void drawSurface(gl::Device& device, const Mat4& clipFromWorld, const std::string& sampleKind) const;

    /// If it is matt and has one colour all over.
    [[nodiscard]] std::optional<Rgb> plainAlbedo() const;

    void setMaterial(const std::optional<Material>& material) { material_ = material; }
    [[nodiscard]] const Occluder& occluder() const { return occluder_; }

private:
    void drawMask(gl::Device& device, const LightBatch& batch, const std::vector<const Actor*>& neighbours,
                  const gl::Texture& mask) const;
    void addLights(gl::Device& device, const LightBatch& batch, const gl::Texture& mask) const;
    void computeRadiance(gl::Device& device, const gl::Texture& glow) const;
    gl::Program& useOnVertices(gl::Device& device, const std::string& fragment, int lightCount = 0) const;
    [[nodiscard]] Rect groundRows() const;

    const GpuSiteLight* light_;
    Occluder occluder_;
    std::optional<Material> material_;
    Box worldBounds_;
    Ground ground_;
    Receivers vertices_;
    std::vector<gl::Texture> softMasks_;
    gl::Texture ambientLight_;
    gl::Texture softLight_;
    gl::Texture sharpLight_; ///< only for what is passed on: the picture has it at every pixel
    gl::Texture gradients_;
    gl::Texture vertexLight_;
    gl::Texture patchRadiance_;
    gl::Texture glow_; ///< after step 2
    gl::Texture finishedGlow_;
    gl::Texture groundChange_;
};

/// Where object_field.frag draws.
gl::Target fieldTarget(const Receivers& receivers);

} // namespace penumbra
