#pragma once

#include "render/gl/device.h"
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

    /// Sets the uniforms of shade.frag and reflection.glsl.
    void bind(gl::Program& program) const;

private:
    Vec3 probePosition_;
    gl::Texture plain_;
    gl::Texture blurred_;
    gl::Texture planes_;
};

} // namespace penumbra
