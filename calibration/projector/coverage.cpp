#include "calibration/projector/coverage.h"

#include "calibration/projector/photograph_mean.h"
#include "core/parallel.h"

namespace penumbra {

double coveredShare(const SiteSurfaces& site, const std::vector<Projector>& projectors, const CapturedAlbedo& albedo,
                    const Progress& progress) {
    constexpr int samplesAcross = 160;
    std::vector<SiteDevice> beams;
    beams.reserve(projectors.size());
    for (const Projector& projector : projectors) {
        beams.emplace_back(projector.camera);
    }
    double lit = 0;
    double covered = 0;
    for (std::size_t i = 0; i < beams.size(); ++i) {
        progress.throwIfCancelled();
        const Lens& lens = beams[i].lens();
        const Vec2d cell = Vec2d(lens.width, lens.height) / samplesAcross;
        for (int sample = 0; sample < samplesAcross * samplesAcross; ++sample) {
            const int row = sample / samplesAcross;
            const Vec2d pixel = cell.cwiseProduct(Vec2d(sample % samplesAcross + 0.5, row + 0.5)).array() - 0.5;
            const std::optional<SitePoint> point = beams[i].look(site, pixel);
            const std::optional<SiteDevice::Sight> sight = point ? beams[i].facing(*point) : std::nullopt;
            // What several projectors light counts for the first of them. Grazing light is of no use.
            const auto lights = [&](const SiteDevice& beam) { return point && beam.sight(site, *point).has_value(); };
            if (point && sight && sight->cosine > 0.1F &&
                std::none_of(beams.begin(), beams.begin() + static_cast<std::ptrdiff_t>(i), lights)) {
                const double area =
                    cell.prod() / (lens.fx * lens.fy) * std::pow(lens.ray(pixel).z(), 3) / sight->falloff;
                lit += area;
                covered += area * albedo.at(point->position, point->normal).confidence;
            }
        }
    }
    return lit > 0 ? covered / lit : 0;
}

AlbedoView::AlbedoView(const SiteSurfaces& site, const CapturedAlbedo& albedo, const Camera& camera,
                       const Progress& progress)
    : site_(site), camera_(camera), texels_(camera.lens.width, camera.lens.height, {}) {
    const auto fillRow = [&](int y) {
        for (int x = 0; x < texels_.width; ++x) {
            if (const std::optional<SitePoint> point = camera_.look(site, Vec2d(x, y))) {
                const CapturedAlbedo::Sample sample = albedo.at(point->position, point->normal);
                texels_.at(x, y) = {point, sample.over(site.standIn(*point)), sample.confidence};
            }
        }
    };
    parallelFor(texels_.height, fillRow, progress);
}

Frame AlbedoView::paint(const std::function<Rgb(int, int, const SitePoint&)>& colour) const {
    RgbImage picture(texels_.width, texels_.height, Rgb::Constant(0.01F));
    parallelFor(picture.height, [&](int y) {
        for (int x = 0; x < picture.width; ++x) {
            if (const std::optional<SitePoint>& point = texels_.at(x, y).point) {
                picture.at(x, y) = colour(x, y, *point);
            }
        }
    });
    return codedPhotograph(picture, SampleType::U8);
}

Frame AlbedoView::coverage() const {
    return paint([&](int x, int y, const SitePoint& point) -> Rgb {
        const Texel& texel = texels_.at(x, y);
        const Rgb stripes = (x + y) / 4 % 2 == 0 ? Rgb(0.9F, 0.05F, 0.7F) : Rgb::Constant(0.03F);
        // A little shading keeps the shapes readable.
        const float facing = std::abs(point.normal.dot((camera_.position() - point.position).normalized()));
        return (texel.confidence > 0.5F ? texel.albedo : stripes) * (0.6F + 0.4F * facing);
    });
}

Frame AlbedoView::relit(const Vec3& lamp) const {
    // The middle of the real parts is equally bright wherever the lamp is.
    const float reach = std::max((lamp - site_.bounds().center()).norm(), site_.bounds().diagonal().norm() / 4);
    return paint([&](int x, int y, const SitePoint& point) -> Rgb {
        const Vec3 toLamp = lamp - point.position;
        const float cosine = point.normal.dot(toLamp.normalized());
        const float light = cosine > 0 && site_.sees(point, lamp) ? cosine * reach * reach / toLamp.squaredNorm() : 0;
        return texels_.at(x, y).albedo * (0.03F + light);
    });
}

Vec3 AlbedoView::lampAt(const Vec2d& pixel, double depth) const {
    const Vec3d direction = camera_.deviceFromSite().linear().transpose() * camera_.lens().ray(pixel);
    return camera_.position() +
           (direction * depth * (site_.bounds().center() - camera_.position()).norm()).cast<float>();
}

Camera cameraAround(const Box& box, const PanTilt& aim, int width, int height) {
    const double focalPx = 1.3 * std::min(width, height);
    const Vec3d centre = box.center().cast<double>();
    return {.lens = {width, height, focalPx, focalPx, (width - 1) / 2.0, (height - 1) / 2.0},
            .position = centre - 1.45 * box.diagonal().norm() * directionOf(aim),
            .lookAt = centre};
}

} // namespace penumbra
