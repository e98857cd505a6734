#include "render/lighting/placed_probe.h"

#include "core/parallel.h"

namespace penumbra {

PlacedProbe placeProbe(const RgbImage& radiance, const Vec3& position, const Site& site, const Progress& progress) {
    PlacedProbe probe{position, radiance, {radiance.width, radiance.height, {}}};
    // A probe that was typed as standing on a surface is not blinded by it.
    constexpr float clearance = 1e-3F;
    const auto placeRow = [&](int y) {
        for (int x = 0; x < radiance.width; ++x) {
            PlacedProbe::Pixel& pixel = probe.pixels.at(x, y);
            pixel.direction = latLongDirection({(x + 0.5F) / radiance.width, (y + 0.5F) / radiance.height});
            if (const auto hit = site.rays.cast(position + clearance * pixel.direction, pixel.direction)) {
                pixel.distance = hit->distance + clearance;
                pixel.normal = hit->normalAgainst(pixel.direction);
                pixel.mesh = hit->mesh;
            }
        }
    };
    parallelFor(radiance.height, placeRow, progress);
    return probe;
}

RgbImage resizeLatLong(const RgbImage& map, int width) {
    RgbImage result(width, width / 2, Rgb::Zero());
    const double columnsPerPixel = static_cast<double>(map.width) / result.width;
    const double rowsPerPixel = static_cast<double>(map.height) / result.height;
    const auto heightOf = [&](double row) { return std::cos(row * std::numbers::pi / map.height); };
    parallelFor(result.height, [&](int y) {
        const double top = y * rowsPerPixel;
        const double bottom = top + rowsPerPixel;
        std::vector<Rgb> line(map.width, Rgb::Zero());
        for (int row = static_cast<int>(top); row < std::min<double>(bottom, map.height); ++row) {
            const auto share = static_cast<float>(
                (heightOf(std::max<double>(row, top)) - heightOf(std::min<double>(row + 1, bottom))) /
                (heightOf(top) - heightOf(bottom)));
            for (int x = 0; x < map.width; ++x) {
                line[x] += share * map.at(x, row);
            }
        }
        for (int x = 0; x < result.width; ++x) {
            const double left = x * columnsPerPixel;
            const double right = left + columnsPerPixel;
            for (int column = static_cast<int>(left); column < std::min<double>(right, map.width); ++column) {
                const double overlap = std::min<double>(column + 1, right) - std::max<double>(column, left);
                result.at(x, y) += static_cast<float>(overlap / columnsPerPixel) * line[column];
            }
        }
    });
    return result;
}

std::vector<float> rowSolidAngles(const RgbImage& map) {
    std::vector<float> solidAngles(map.height);
    for (int y = 0; y < map.height; ++y) {
        solidAngles[y] = latLongSolidAngle(y, map.width, map.height);
    }
    return solidAngles;
}

RgbImage toWorkingSize(const RgbImage& map) {
    return resizeLatLong(map, map.width > 512 ? 1024 : map.width > 256 ? 512 : 256);
}

} // namespace penumbra
