#pragma once

#include "core/image.h"

#include <array>
#include <memory>
#include <string>

namespace penumbra {

struct Texture {
    enum class Wrap { Repeat, Clamp, Mirror };
    std::shared_ptr<const Rgba8Image> image; ///< null for none; uv (0, 0) is its top-left corner
    Wrap wrap = Wrap::Repeat;
    bool operator==(const Texture&) const = default;
};

/// glTF's metallic-roughness material, and the paper's mirror term. Each factor is multiplied by its texture.
struct Material {
    Rgb baseColour = Rgb::Constant(0.8F);
    float alpha = 1;
    float alphaCutoff = 0; ///< a point whose alpha is below this is cut out
    float metallic = 0;
    float roughness = 1;
    float dielectricSpecular = 1; ///< scales a non-metal's sheen; 0 makes it Lambertian
    float mirror = 0;             ///< the strength of a plain mirror term, added to the rest
    float normalScale = 1;
    Rgb emission = Rgb::Zero();
    Texture baseColourTexture;        ///< sRGB, with alpha
    Texture metallicRoughnessTexture; ///< roughness in green, metallic in blue
    Texture normalTexture;            ///< tangent space; green points towards the picture's top
    Texture emissionTexture;          ///< sRGB
    bool operator==(const Material&) const = default;
};

struct Vertex {
    Vec3 position = Vec3::Zero();
    Vec3 normal = Vec3::UnitZ(); ///< of unit length
    Vec2 uv = Vec2::Zero();
    Rgb colour = Rgb::Ones(); ///< multiplies the base colour
};

/// Triangles of one material, anticlockwise from outside.
struct Mesh {
    std::string name;
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
    Material material;
};

/// Meshes in one frame: metres, +Z up.
struct Model {
    std::vector<Mesh> meshes;

    [[nodiscard]] Box bounds() const;
    [[nodiscard]] std::size_t triangleCount() const;
};

/// Moves a mesh, keeping its normals and its winding right under any scale.
void transform(Mesh& mesh, const Affine& newFromOld);

/// The nearest texel's stored values from 0 to 1; white where there is no texture.
Vec4 texelAt(const Texture& texture, const Vec2& uv);

/// That texel of an sRGB texture, as a linear colour.
Rgb linearTexelAt(const Texture& texture, const Vec2& uv);

std::array<Vec3, 3> cornersOf(const Mesh& mesh, std::size_t triangle);

} // namespace penumbra
