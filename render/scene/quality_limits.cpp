#include "render/scene/quality_limits.h"

#include <QCoreApplication>

namespace penumbra {

Quality affordableQuality(const Project& project, Warnings& warnings) {
    constexpr int mostClassicMaps = 256;
    constexpr double mostLayerPixels = 12e6;
    constexpr double mostSoftLookups = 30e6;
    constexpr int widestSoftStep = 8; // the side of the shadow tiles, which must each hold a texel of the soft light
    constexpr int ambientCost = 20;   // in lights
    Quality quality = project.settings.quality;
    const auto lowered = [&](const QString& change) {
        warnings.push_back(
            {{}, QCoreApplication::translate("Render", "The quality settings would take too much memory."), change});
    };
    const auto limitShadows = [&](double most) {
        if (quality.shadowLights > most) {
            quality.shadowLights = static_cast<int>(most);
            lowered(QCoreApplication::translate("Render", "Only the strongest %1 lights cast shadows.")
                        .arg(quality.shadowLights));
        }
    };
    if (project.settings.classic) {
        limitShadows(mostClassicMaps);
        return quality;
    }

    const double pixels = static_cast<double>(project.camera.lens.width) * project.camera.lens.height;
    if (const double most = std::sqrt(mostLayerPixels / pixels); quality.layerScale > most) {
        quality.layerScale = most;
        lowered(QCoreApplication::translate("Render", "A layer scale of %L1 is used.").arg(most, 0, 'f', 2));
    }
    const double layerPixels = pixels * quality.layerScale * quality.layerScale;
    const auto mostShadows = [&](int step) { return mostSoftLookups * step * step / layerPixels - ambientCost; };
    limitShadows(mostShadows(widestSoftStep));
    while (quality.shadowLights > mostShadows(quality.softStep)) {
        quality.softStep *= 2;
    }
    if (quality.softStep != project.settings.quality.softStep) {
        lowered(QCoreApplication::translate("Render", "Soft light is computed once in %1 pixels each way.")
                    .arg(quality.softStep));
    }
    return quality;
}

} // namespace penumbra
