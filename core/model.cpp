#include "core/model.h"

#include "core/response.h"

#include <algorithm>

namespace penumbra {
namespace {

int wrapped(float coordinate, int size, Texture::Wrap wrap) {
    if (wrap == Texture::Wrap::Repeat) {
        coordinate -= std::floor(coordinate);
    } else if (wrap == Texture::Wrap::Mirror) {
        coordinate = std::abs(coordinate - 2 * std::round(coordinate / 2));
    }
    return std::clamp(static_cast<int>(std::clamp(coordinate, 0.0F, 1.0F) * size), 0, size - 1);
}

} // namespace

Box Model::bounds() const {
    Box box;
    for (const Mesh& mesh : meshes) {
        for (const Vertex& vertex : mesh.vertices) {
            box.extend(vertex.position);
        }
    }
    return box;
}

std::size_t Model::triangleCount() const {
    std::size_t count = 0;
    for (const Mesh& mesh : meshes) {
        count += mesh.indices.size() / 3;
    }
    return count;
}

void transform(Mesh& mesh, const Affine& newFromOld) {
    const Mat3 forNormals = newFromOld.linear().inverse().transpose();
    for (Vertex& vertex : mesh.vertices) {
        vertex.position = newFromOld * vertex.position;
        vertex.normal = (forNormals * vertex.normal).normalized();
    }
    if (newFromOld.linear().determinant() < 0) {
        for (std::size_t i = 0; i + 2 < mesh.indices.size(); i += 3) {
            std::swap(mesh.indices[i + 1], mesh.indices[i + 2]);
        }
    }
}

Vec4 texelAt(const Texture& texture, const Vec2& uv) {
    if (!texture.image) {
        return Vec4::Ones();
    }
    const Rgba8Image& image = *texture.image;
    const Rgba8& texel =
        image.at(wrapped(uv.x(), image.width, texture.wrap), wrapped(uv.y(), image.height, texture.wrap));
    return Vec4(texel[0], texel[1], texel[2], texel[3]) / 255;
}

Rgb linearTexelAt(const Texture& texture, const Vec2& uv) {
    if (!texture.image) {
        return Rgb::Ones();
    }
    return texelAt(texture, uv).head<3>().unaryExpr([](float coded) { return Response().decode(coded); });
}

std::array<Vec3, 3> cornersOf(const Mesh& mesh, std::size_t triangle) {
    const auto corner = [&](std::size_t i) { return mesh.vertices[mesh.indices[3 * triangle + i]].position; };
    return {corner(0), corner(1), corner(2)};
}

} // namespace penumbra
