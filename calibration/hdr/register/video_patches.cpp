#include "calibration/hdr/register/video_patches.h"

namespace penumbra::hdr {

Image<VideoPatch> patchesOf(const VideoStill& still, const SiteModel& site, const Vec3d& probePosition, int columns) {
    constexpr double farMetres = 1e4;
    const int side = std::max(still.radiance.width / columns, 1);
    const RgbImage means = shrunk(still.radiance, side);
    const FloatImage clipped =
        shrunk(eachPixel<float>(still.radiance,
                                [&](const Rgb& p) { return p.maxCoeff() >= still.clippedRadiance ? 1.0F : 0.0F; }),
               side);
    const Pose worldFromCamera = still.cameraFromWorld.inverse();
    const Vec3d eye = worldFromCamera.translation();
    Image<VideoPatch> patches(means.width, means.height, {});
    for (int y = 0; y < means.height; ++y) {
        for (int x = 0; x < means.width; ++x) {
            const Vec3d ray = worldFromCamera.linear() * still.lens.ray((Vec2d(x, y).array() + 0.5) * side - 0.5);
            const auto hit = site.empty() ? std::nullopt : site.cast(eye, ray, SiteModel::Walls::Solid);
            const Vec3d point = eye + ray * (hit ? hit->distance : farMetres);
            const Vec3d toProbe = (probePosition - point).normalized();
            // At a grazing angle the probe's pixels are smeared over the surface, and it shines.
            const bool facing = !hit || hit->normalAgainst(ray.cast<float>()).dot(toProbe.cast<float>()) > 0.15F;
            const bool shared =
                facing && (site.empty() || (hit ? site.visible(point, probePosition)
                                                : !site.cast(probePosition, ray, SiteModel::Walls::Solid)));
            const Rgb& radiance = means.at(x, y);
            patches.at(x, y) = {point, radiance, std::log(std::max(luminance(radiance), 1e-3F)),
                                shared && clipped.at(x, y) < 0.05F && luminance(radiance) > 2e-3F};
        }
    }
    return patches;
}

} // namespace penumbra::hdr
