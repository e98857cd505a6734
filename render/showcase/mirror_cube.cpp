#include "render/showcase/mirror_cube.h"

#include <bit>

namespace penumbra::showcase {
namespace {

constexpr GLuint cubeUnit = 24;
constexpr float largestHalf = 60000;

/// In OpenGL's order and orientation.
Lookout cubeFace(const Vec3& centre, int face) {
    const Vec3 ahead = (face % 2 == 0 ? 1.0F : -1.0F) * Vec3::Unit(face / 2);
    const Vec3 down = face / 2 == 1 ? Vec3(0, 0, ahead.y()) : Vec3(0, -1, 0);
    const Vec3 across = ahead.cross(down);
    return Lookout::through(centre, centre + ahead - across - down, 2 * across, 2 * down);
}

} // namespace

std::optional<MirrorCube> MirrorCube::forBody(const Body& body) {
    int size = 0;
    for (const Mesh& mesh : body.model().meshes) {
        const Material& material = mesh.material;
        if (material.mirror > 0 || material.metallic > 0 || material.dielectricSpecular > 0) {
            const bool sharp = material.mirror > 0 || material.roughness < 0.2F;
            size = std::max(size, sharp                                                                  ? 192
                                  : material.roughness < 0.5F || material.metallicRoughnessTexture.image ? 64
                                                                                                         : 16);
        }
    }
    return size > 0 ? std::optional(MirrorCube(size)) : std::nullopt;
}

MirrorCube::MirrorCube(int size)
    : face_(gl::Texture::plane(GL_RGBA16F, size, size)), depth_(gl::Texture::plane(GL_DEPTH_COMPONENT32F, size, size)) {
    GLuint name = 0;
    glCreateTextures(GL_TEXTURE_CUBE_MAP, 1, &name);
    cube_ = {name, [](GLuint owned) { glDeleteTextures(1, &owned); }};
    glTextureStorage2D(name, static_cast<GLsizei>(std::bit_width(static_cast<unsigned>(size))), GL_RGBA16F, size, size);
    glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
}

void MirrorCube::draw(gl::Device& device, const Illumination& illumination, const Box& object, const Rgb& ambient) {
    centre_ = object.center();
    Vec4 nothing;
    nothing << (ambient / pi).cwiseMin(largestHalf), std::min(4 * object.diagonal().norm(), largestHalf);
    for (int face = 0; face < 6; ++face) {
        device.drawTo({.colours = {{&face_}}});
        clearColour(0, nothing);
        illumination.drawSite({.colours = {{&face_}}, .depth = {&depth_}}, cubeFace(centre_, face).clipFromWorld(),
                              centre_, "REFLECTION");
        glCopyImageSubData(face_.name(), GL_TEXTURE_2D, 0, 0, 0, 0, cube_.name(), GL_TEXTURE_CUBE_MAP, 0, 0, 0, face,
                           face_.width(), face_.height(), 1);
    }
    glGenerateTextureMipmap(cube_.name());
}

Vec3 MirrorCube::bind() const {
    glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
    glBindTextureUnit(cubeUnit, cube_.name());
    return centre_;
}

} // namespace penumbra::showcase
