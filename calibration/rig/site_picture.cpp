#include "calibration/rig/site_picture.h"

#include "core/parallel.h"

namespace penumbra {
namespace {

Rgba8 shadeSiteHit(const Model& model, const RayHit& hit, const Vec3& ray) {
    const Material& material = model.meshes[hit.mesh].material;
    const Vertex surface = surfaceAt(model, hit);
    const Vec3 normal = hit.normalAgainst(ray);
    // The slanted term tells apart walls that face the eye equally.
    const float light = 0.45F - 0.35F * normal.dot(ray) + 0.2F * normal.dot(Vec3(0.48F, -0.28F, 0.83F));
    const Rgb texel = texelAt(material.baseColourTexture, surface.uv).head<3>();
    // A square root is near enough to sRGB, and the lift keeps edges visible on black.
    const Rgb colour = material.baseColour.cwiseProduct(surface.colour).cwiseProduct(texel.cwiseAbs2());
    const Rgb coded = 255 * (light * (0.85F * colour.array() + 0.08F)).max(0).min(1).sqrt();
    return {static_cast<std::uint8_t>(coded.x()), static_cast<std::uint8_t>(coded.y()),
            static_cast<std::uint8_t>(coded.z()), 255};
}

} // namespace

Rgba8Image drawSite(const SiteModel& site, const Lens& pinhole, const Pose& cameraFromWorld, const Progress& progress) {
    const Pose worldFromCamera = cameraFromWorld.inverse();
    Rgba8Image picture(pinhole.width, pinhole.height, {});
    const auto drawRow = [&](int y) {
        for (int x = 0; x < picture.width; ++x) {
            const Vec3d ray = worldFromCamera.linear() *
                              Vec3d((x - pinhole.cx) / pinhole.fx, (y - pinhole.cy) / pinhole.fy, 1).normalized();
            if (const auto hit = site.cast(worldFromCamera.translation(), ray, SiteModel::Walls::CutAway)) {
                picture.at(x, y) = shadeSiteHit(site.model(), *hit, ray.cast<float>());
            }
        }
    };
    parallelFor(picture.height, drawRow, progress);
    return picture;
}

} // namespace penumbra
