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
    const Eigen::Array2f size(texture.image->width, texture.image->height);
    const Eigen::Array2f place = uv.array() * size - 0.5F;
    const Eigen::Array2f share = place - place.floor();
    const Eigen::Array2f low = (place.floor() + 0.5F) / size;
    const Eigen::Array2f high = low + size.inverse();
    const auto inRow = [&](float v) -> Vec4 {
        return texelAt(texture, {low.x(), v}) * (1 - share.x()) + texelAt(texture, {high.x(), v}) * share.x();
    };
    const Vec4 coded = inRow(low.y()) * (1 - share.y()) + inRow(high.y()) * share.y();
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
