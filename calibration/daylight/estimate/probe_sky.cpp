#include "calibration/daylight/estimate/probe_sky.h"

#include "calibration/daylight/estimate/surfels.h"
#include "core/quantile.h"

namespace penumbra {
namespace {

std::vector<float> openLuminances(const RgbImage& map, const Image<std::uint8_t>& open, int top, int bottom) {
    std::vector<float> values;
    for (int i = top * map.width; i < bottom * map.width; ++i) {
        if (open.pixels[i] != 0) {
            values.push_back(luminance(map.pixels[i]));
        }
    }
    return values;
}

/// Takes the brightest spot of the sky out of `map` if it is far brighter than the rest, down to the ring round it.
std::optional<SunDisc> removeSun(RgbImage& map, const Image<std::uint8_t>& open, float usual) {
    const int upper = map.width * (map.height / 2 + 1);
    int peak = 0;
    float brightest = 0;
    for (int i = 0; i < upper; ++i) {
        if (open.pixels[i] != 0 && luminance(map.pixels[i]) > brightest) {
            brightest = luminance(map.pixels[i]);
            peak = i;
        }
    }
    if (brightest <= 30 * usual) {
        return std::nullopt;
    }
    const Vec3 towards = latLongCentre(peak, map.width);
    std::vector<int> disc;
    Rgb ring = Rgb::Zero();
    float ringCount = 1e-9F;
    for (int i = 0; i < upper; ++i) {
        const float cosine = latLongCentre(i, map.width).dot(towards);
        if (cosine > std::cos(radians(5.0F))) {
            disc.push_back(i);
        } else if (cosine > std::cos(radians(7.0F)) && open.pixels[i] != 0) {
            ring += map.pixels[i];
            ++ringCount;
        }
    }
    SunDisc sun{Vec3::Zero(), Rgb::Zero()};
    for (const int i : disc) {
        const Rgb kept = map.pixels[i].cwiseMin(ring / ringCount);
        if (open.pixels[i] != 0 || luminance(map.pixels[i]) > 30 * usual) {
            const Rgb excess = (map.pixels[i] - kept) * latLongSolidAngle(i / map.width, map.width, map.height);
            sun.irradiance += excess;
            sun.direction += luminance(excess) * latLongCentre(i, map.width);
            map.pixels[i] = kept;
        }
    }
    sun.direction.normalize();
    return sun;
}

/// Each row is continued by its own mean, or by that of the nearest row above that shows enough.
void fillBehindSite(RgbImage& map, const Image<std::uint8_t>& open) {
    std::vector<std::optional<Rgb>> means(map.height);
    Rgb allSky = Rgb::Zero();
    float skyCount = 0;
    Rgb allSite = Rgb::Zero();
    float siteCount = 1e-9F;
    for (int y = 0; y < map.height; ++y) {
        Rgb sum = Rgb::Zero();
        int count = 0;
        for (int x = 0; x < map.width; ++x) {
            // A pixel beside the site's outline is partly the site's, and wholly where the model is a little off.
            const bool clear = open.at(x, y) != 0 && open.at(x, std::min(y + 1, map.height - 1)) != 0;
            sum += clear ? map.at(x, y) : Rgb::Zero();
            count += clear ? 1 : 0;
            if (open.at(x, y) == 0 && y >= map.height / 2) {
                allSite += map.at(x, y);
                ++siteCount;
            }
        }
        means[y] = count > map.width / 20 ? std::optional<Rgb>(sum / count) : std::nullopt;
        if (y < map.height / 2) {
            allSky += sum;
            skyCount += count;
        }
    }
    Rgb fill = allSky / std::max(skyCount, 1.0F);
    for (int y = 0; y < map.height; ++y) {
        fill = means[y].value_or(y < map.height / 2 ? fill : Rgb(allSite / siteCount));
        for (int x = 0; x < map.width; ++x) {
            map.at(x, y) = open.at(x, y) != 0 ? map.at(x, y) : fill;
        }
    }
}

RgbImage shapeOf(const RgbImage& far, float usual) {
    RgbImage shape(far.width, far.height, Rgb::Zero());
    for (int i = 0; i < far.width * (far.height / 2); ++i) {
        shape.pixels[i] = far.pixels[i] * std::min(2 * usual / std::max(luminance(far.pixels[i]), 1e-12F), 1.0F);
    }
    const Rgb level = levelIrradiance(shape).cwiseMax(1e-12F);
    for (Rgb& pixel : shape.pixels) {
        pixel = pixel.cwiseQuotient(level);
    }
    return shape;
}

SectorGains sectorPowers(const RgbImage& map) {
    SectorGains powers;
    powers.fill(Rgb::Constant(1e-9F));
    const Rgb level = levelIrradiance(map).cwiseMax(1e-12F);
    for (int y = 0; y < map.height / 2; ++y) {
        const Rgb weight = latLongSolidAngle(y, map.width, map.height) * level.cwiseInverse();
        for (int x = 0; x < map.width; ++x) {
            powers.at(skySectorOf(latLongCentre(y * map.width + x, map.width))) += weight.cwiseProduct(map.at(x, y));
        }
    }
    return powers;
}

} // namespace

std::optional<ProbeSky> separateSky(const RgbImage& probe, const Image<std::uint8_t>& open) {
    const std::vector<float> sky = openLuminances(probe, open, 0, probe.height / 2);
    const float usual = quantile(sky, 0.5);
    if (sky.size() < probe.pixels.size() / 500 || usual <= 0) {
        return std::nullopt;
    }
    ProbeSky separated{.far = probe};
    separated.sun = removeSun(separated.far, open, usual);
    fillBehindSite(separated.far, open);
    separated.irradiance = levelIrradiance(separated.far);
    separated.shape = shapeOf(separated.far, usual);
    return separated;
}

Rgb levelIrradiance(const RgbImage& map) {
    Rgb sum = Rgb::Zero();
    for (int y = 0; y < map.height / 2; ++y) {
        Rgb row = Rgb::Zero();
        for (int x = 0; x < map.width; ++x) {
            row += map.at(x, y);
        }
        sum += latLongSolidAngle(y, map.width, map.height) * std::cos(pi * (y + 0.5F) / map.height) * row;
    }
    return sum;
}

RgbImage shrunkLatLong(const RgbImage& map, int width) {
    const int step = map.width / width;
    RgbImage shrunk(width, width / 2, Rgb::Zero());
    for (int y = 0; y < map.height; ++y) {
        for (int x = 0; x < map.width; ++x) {
            shrunk.at(x / step, y / step) += map.at(x, y) / (step * step);
        }
    }
    return shrunk;
}

int skySectorOf(const Vec3& direction) {
    constexpr int around = skySectorCount - 1;
    if (direction.z() > 0.85F) {
        return around;
    }
    return std::min(static_cast<int>(around * (std::atan2(direction.y(), direction.x()) / (2 * pi) + 0.5F)),
                    around - 1);
}

SectorGains sectorGains(const RgbImage& sky, const RgbImage& shape) {
    SectorGains gains = sectorPowers(shrunkLatLong(sky, Surfels::farWidth));
    const SectorGains usual = sectorPowers(shape);
    for (int sector = 0; sector < skySectorCount; ++sector) {
        gains.at(sector) = gains.at(sector).cwiseQuotient(usual.at(sector)).cwiseMin(20.0F);
    }
    return gains;
}

} // namespace penumbra
