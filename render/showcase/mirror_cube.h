#pragma once

#include "render/showcase/illumination.h"

namespace penumbra::showcase {

/// The relit real parts as a virtual object sees them from its centre, for it to reflect.
class MirrorCube {
public:
    /// Nothing for a body that is matt. The sharper its reflections, the larger the cube.
    static std::optional<MirrorCube> forBody(const Body& body);

    void draw(gl::Device& device, const Illumination& illumination, const Box& object, const Rgb& ambient);

    /// For showcase/virtual.frag. Returns the centre.
    [[nodiscard]] Vec3 bind() const;

private:
    explicit MirrorCube(int size);

    gl::Texture face_;
    gl::Texture depth_;
    gl::Handle cube_;
    Vec3 centre_ = Vec3::Zero();
};

} // namespace penumbra::showcase
