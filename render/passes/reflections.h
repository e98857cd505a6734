#pragma once

#include "render/gl/device.h"
#include "render/lighting/moment_light.h"
#include "render/scene/scene.h"

namespace penumbra {

/// The probe, with its lights' gains, as a texture that wraps round.
gl::Texture uploadProbe(const LightSet& lights);

/// What glossy surfaces and mirrors reflect.
class Reflections {
public:
    /// The GGX alpha of the blurred probe's level 0.
    static constexpr float sharpestAlpha = 0.016F;

    Reflections(gl::Device& device, const PlacedProbe& probe, const LightSet& lights);

    /// For a light that changes: it reflects nothing until the first `recolour`.
    explicit Reflections(const PlacedProbe& probe);
    void recolour(gl::Device& device, const MomentLight& light);

    /// Sets the uniforms of shade.frag and reflection.glsl.
    void bind(gl::Program& program) const;

private:
    Vec3 probePosition_;
    gl::Texture plain_;
    gl::Texture blurred_;
    gl::Texture planes_;
    std::array<Shared<RgbImage>, 2> termMaps_;
    std::array<gl::Texture, 2> blurredTerms_;
};

} // namespace penumbra
