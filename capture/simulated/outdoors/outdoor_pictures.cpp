#include "capture/simulated/outdoors/outdoor_pictures.h"

#include "capture/footage.h"
#include "capture/simulated/outdoors/even_sky.h"
#include "capture/simulated/panorama_tracer.h"
#include "core/parallel.h"

namespace penumbra {
namespace {

constexpr SiteIrradiance::Effort singlePictureEffort{.latticeStepRad = 0.12F, .raysPerNode = 128};

/// Shares the sun among the pixels that its disc covers.
void addSunDisc(RgbImage& probe, const SiteIrradiance& site) {
    constexpr int points = 64;
    const Daylight& light = site.daylight();
    const Mat3 worldFromDisc = frameAround(light.sunDirection);
    for (int index = 0; index < points; ++index) {
        const Vec3 direction = worldFromDisc * spiralDirection(index, points, std::cos(sunRadiusRad));
        if (!site.surfaceAlong(direction)) {
            const Vec2 uv = latLongUv(direction);
            const int x = std::clamp(static_cast<int>(uv.x() * probe.width), 0, probe.width - 1);
            const int y = std::clamp(static_cast<int>(uv.y() * probe.height), 0, probe.height - 1);
            probe.at(x, y) += light.sun / (points * latLongSolidAngle(y, probe.width, probe.height));
        }
    }
}

} // namespace

RgbImage traceOutdoorPicture(const Model& site, const Lens& lens, const Pose& cameraFromWorld, const Daylight& light,
                             const Progress& progress) {
    const Pose worldFromCamera = cameraFromWorld.inverse();
    const SiteIrradiance lit(site, worldFromCamera.translation().cast<float>(), singlePictureEffort, light);
    RgbImage picture(lens.width, lens.height, Rgb::Zero());
    const auto traceRow = [&](int y) {
        for (int x = 0; x < lens.width; ++x) {
            const Vec3 ray = (worldFromCamera.linear() * lens.ray(Vec2d(x, y))).cast<float>();
            const std::optional<Surface> seen = lit.surfaceAlong(ray);
            picture.at(x, y) = seen ? Rgb(seen->emission + seen->albedo.cwiseProduct(lit.irradiance(*seen)) / pi)
                                    : Rgb(light.sky * evenSky(ray));
        }
    };
    parallelFor(lens.height, traceRow, progress);
    return picture;
}

RgbImage traceOutdoorProbe(const Model& site, const Vec3& position, int width, const Daylight& light,
                           const Progress& progress) {
    constexpr int side = 64;
    const PanoramaGrid grid = PanoramaGrid::even(width);
    const SiteIrradiance lit(site, position, singlePictureEffort, light);
    RgbImage probe(grid.width(), grid.height(), Rgb::Zero());
    const auto store = [&](int x, int y, const Rgb& radiance, float open) {
        probe.at(x, y) = radiance + light.sky * (open * evenSky(grid.directionAt(Vec2(x + 0.5F, y + 0.5F))));
    };
    for (int top = 0; top < probe.height; top += side) {
        progress.report(CaptureText::tr("Tracing the light in the site"), static_cast<double>(top) / probe.height);
        parallelFor((probe.width + side - 1) / side,
                    [&](int column) { traceTile(lit, light.sunDirection, grid, {column * side, top, side}, store); });
    }
    addSunDisc(probe, lit);
    return probe;
}

} // namespace penumbra
