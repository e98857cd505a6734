#include "capture/simulated/panorama_grid.h"

namespace penumbra {
namespace {

/// The density fades over an angle, so that no line shows where the sharp part ends.
std::vector<float> edgesOf(const PanoramaGrid::Density& density, double fromRad, double toRad) {
    const double fadeRad = std::min(0.25, 300 / density.sharpPerRad);
    std::vector<double> edges{fromRad};
    while (edges.back() < toRad - 1e-9) {
        const double outside = std::max(density.sharpFromRad - edges.back(), edges.back() - density.sharpToRad);
        const double faded = std::clamp(outside / fadeRad, 0.0, 1.0);
        edges.push_back(edges.back() + std::lerp(1 / density.sharpPerRad, 1 / density.elsewherePerRad, faded));
    }
    std::vector<float> fitted;
    fitted.reserve(edges.size());
    for (const double edge : edges) {
        fitted.push_back(static_cast<float>(std::lerp(fromRad, toRad, (edge - fromRad) / (edges.back() - fromRad))));
    }
    return fitted;
}

float angleAt(const std::vector<float>& edges, float place) {
    const int texel = std::clamp(static_cast<int>(place), 0, static_cast<int>(edges.size()) - 2);
    return edges[texel] + (edges[texel + 1] - edges[texel]) * (place - texel);
}

float placeAt(const std::vector<float>& edges, float angle) {
    const auto after = std::upper_bound(edges.begin() + 1, edges.end() - 1, angle);
    return static_cast<float>(after - edges.begin()) - (*after - angle) / (*after - *(after - 1));
}

} // namespace

PanoramaGrid PanoramaGrid::even(int width) {
    const double perRad = width / (2 * std::numbers::pi);
    const Density density{0, 0, perRad, perRad};
    return {std::numbers::pi / 2, density, density};
}

PanoramaGrid::PanoramaGrid(double middlePanRad, const Density& pan, const Density& down)
    : middlePanRad_(static_cast<float>(middlePanRad)), panEdges_(edgesOf(pan, -std::numbers::pi, std::numbers::pi)),
      downEdges_(edgesOf(down, 0, std::numbers::pi)) {}

Vec3 PanoramaGrid::directionAt(const Vec2& place) const {
    const float pan = middlePanRad_ + angleAt(panEdges_, place.x());
    const float down = angleAt(downEdges_, place.y());
    return {std::sin(down) * std::sin(pan), std::sin(down) * std::cos(pan), std::cos(down)};
}

Vec2 PanoramaGrid::placeOf(const Vec3& direction) const {
    const float pan = std::remainder(std::atan2(direction.x(), direction.y()) - middlePanRad_, 2 * pi);
    return {placeAt(panEdges_, pan), placeAt(downEdges_, std::atan2(direction.head<2>().norm(), direction.z()))};
}

std::vector<float> PanoramaGrid::fingerprint() const {
    std::vector<float> numbers = panEdges_;
    numbers.insert(numbers.end(), downEdges_.begin(), downEdges_.end());
    numbers.push_back(middlePanRad_);
    return numbers;
}

} // namespace penumbra
