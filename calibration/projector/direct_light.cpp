#include "calibration/projector/direct_light.h"

#include "calibration/hdr/picture_filters.h"
#include "core/parallel.h"

#include <opencv2/imgproc.hpp>

namespace penumbra {
namespace {

constexpr float leastViewCosine = 0.5F;
constexpr float leastLightCosine = 0.17F;

/// A step in depth of more than so many pixels' widths is an outline.
constexpr double outlineStepPx = 6;

DirectLight directLightIn(const CaptureSetting& setting, const Vec2d& pixel) {
    const std::array<Vec2d, 4> offsets{Vec2d(-0.125, -0.375), {0.375, -0.125}, {0.125, 0.375}, {-0.375, 0.125}};
    Eigen::Array4f distances = Eigen::Array4f::Zero();
    Eigen::Array4f viewCosines = distances;
    Eigen::Array4f lightCosines = distances;
    Eigen::Array4f falloffs = distances;
    int piece = 0;
    for (int i = 0; i < 4; ++i) {
        const std::optional<SitePoint> point = setting.camera.look(setting.site, pixel + offsets[i]);
        if (!point) {
            return {};
        }
        distances[i] = point->hit.distance;
        viewCosines[i] = point->normal.dot(setting.camera.position() - point->position) / point->hit.distance;
        if (const std::optional<SiteDevice::Sight> lit = setting.projector.sight(setting.site, *point)) {
            lightCosines[i] = lit->cosine;
            falloffs[i] = lit->falloff;
            piece = setting.pieces.at(lit->pixel);
        }
    }
    const float distance = distances.mean();
    if (falloffs.minCoeff() <= 0 || lightCosines.mean() < leastLightCosine ||
        viewCosines.maxCoeff() < leastViewCosine ||
        distances.maxCoeff() - distances.minCoeff() > outlineStepPx * distance / setting.camera.lens().fx) {
        return {.distance = distance};
    }
    return {falloffs.mean(),
            hdr::smoothStep(leastViewCosine, 1, viewCosines.mean()) *
                hdr::smoothStep(leastLightCosine, 0.8F, lightCosines.mean()),
            distance, piece};
}

} // namespace

Image<DirectLight> renderDirectLight(const CaptureSetting& setting, const Progress& progress) {
    Image<DirectLight> light(setting.camera.lens().width, setting.camera.lens().height, {});
    parallelFor(
        light.height,
        [&](int y) {
            for (int x = 0; x < light.width; ++x) {
                light.at(x, y) = directLightIn(setting, Vec2d(x, y));
            }
        },
        progress);
    return light;
}

Image<float> blendingWeights(const Image<DirectLight>& light, const Lens& lens) {
    cv::Mat1b inner(light.height, light.width, static_cast<std::uint8_t>(0));
    for (int y = 1; y + 1 < light.height; ++y) {
        for (int x = 1; x + 1 < light.width; ++x) {
            const DirectLight& here = light.at(x, y);
            const float step = std::max(std::abs(light.at(x + 1, y).distance - here.distance),
                                        std::abs(light.at(x, y + 1).distance - here.distance));
            inner(y, x) = here.falloff > 0 && step < outlineStepPx * here.distance / lens.fx ? 1 : 0;
        }
    }
    cv::Mat1f toBorderPx;
    cv::distanceTransform(inner, toBorderPx, cv::DIST_L2, cv::DIST_MASK_5);
    const float featherPx = static_cast<float>(light.width) / 20;
    Image<float> weights(light.width, light.height, 0);
    for (int y = 0; y < light.height; ++y) {
        for (int x = 0; x < light.width; ++x) {
            // The least weight still counts as covered, and yet is next to nothing beside a good view.
            if (const DirectLight& here = light.at(x, y); here.falloff > 0) {
                weights.at(x, y) =
                    std::lerp(0.005F, 1.F, here.quality * hdr::smoothStep(0, featherPx, toBorderPx(y, x)));
            }
        }
    }
    return weights;
}

} // namespace penumbra
