#include "capture/simulated/surface.h"

#include "core/response.h"

namespace penumbra {
namespace {

float linearFromSrgb(float value) {
    constexpr int steps = 4095;
    static const auto table = [] {
        std::array<float, steps + 1> values{};
        for (int i = 0; i <= steps; ++i) {
            values[i] = Response().decode(static_cast<float>(i) / steps);
        }
        return values;
    }();
    return table[static_cast<std::size_t>(std::lrint(value * steps))];
}

Rgb filteredColour(const Texture& texture, const Vec2& uv) {
    if (!texture.image) {
        return Rgb::Ones();
    }
    const Rgba8Image& image = *texture.image;
    const Eigen::Array2f size(image.width, image.height);
    const Eigen::Array2f inTile =
        texture.wrap == Texture::Wrap::Repeat ? Eigen::Array2f(uv.array() - uv.array().floor()) : uv.array();
    const Eigen::Array2f place = inTile * size - 0.5F;
    const Eigen::Array2f first = place.floor();
    const Eigen::Array2f share = place - first;
    // Only at the picture's rim does the way of wrapping matter.
    const bool inside = (first >= 0).all() && (first + 1 < size).all();
    const auto texel = [&](int right, int down) -> Vec4 {
        if (!inside) {
            return texelAt(texture, (first + Eigen::Array2f(right, down) + 0.5F) / size);
        }
        const Rgba8& stored = image.at(static_cast<int>(first.x()) + right, static_cast<int>(first.y()) + down);
        return Vec4(stored[0], stored[1], stored[2], 0) * (1.0F / 255);
    };
    const Vec4 coded = (texel(0, 0) * (1 - share.x()) + texel(1, 0) * share.x()) * (1 - share.y()) +
                       (texel(0, 1) * (1 - share.x()) + texel(1, 1) * share.x()) * share.y();
    return coded.head<3>().unaryExpr(&linearFromSrgb);
}

} // namespace

Rgb emissionAt(const Material& material, const Vec2& uv) {
    return material.emission.cwiseProduct(filteredColour(material.emissionTexture, uv));
}

std::optional<Surface> findSurface(const Model& model, const RayCaster& caster, const Vec3& origin,
                                   const Vec3& direction) {
    const std::optional<RayHit> hit = caster.cast(origin, direction);
    if (!hit) {
        return std::nullopt;
    }
    const Material& material = model.meshes[hit->mesh].material;
    const Vertex vertex = surfaceAt(model, *hit);
    const bool front = hit->faceNormal.dot(direction) < 0;
    const Vec3 faceNormal = front ? hit->faceNormal : -hit->faceNormal;
    return Surface{*hit,
                   vertex.position,
                   vertex.normal.dot(faceNormal) < 0 ? -vertex.normal : vertex.normal,
                   faceNormal,
                   front,
                   material.baseColour.cwiseProduct(vertex.colour)
                       .cwiseProduct(filteredColour(material.baseColourTexture, vertex.uv)),
                   front ? emissionAt(material, vertex.uv) : Rgb::Zero()};
}

} // namespace penumbra
