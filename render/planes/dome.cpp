#include "render/planes/dome.h"

#include <cassert>
#include <numbers>

namespace penumbra {
namespace {

/// Between neighbouring lights, on average.
constexpr float domeSpacingRad = 1.2F / Dome::frequency;

/// An icosahedron's, with one at the zenith.
std::vector<Vec3> icosahedronCorners() {
    std::vector<Vec3> corners{Vec3::UnitZ(), -Vec3::UnitZ()};
    for (int i = 0; i < 10; ++i) {
        const float azimuth = static_cast<float>(i) * pi / 5;
        corners.push_back(Vec3(std::cos(azimuth), std::sin(azimuth), i % 2 == 0 ? 0.5F : -0.5F).normalized());
    }
    return corners;
}

void addFace(const Vec3& a, const Vec3& b, const Vec3& c, std::vector<Vec3>& directions) {
    for (int i = 0; i <= Dome::frequency; ++i) {
        for (int j = 0; i + j <= Dome::frequency; ++j) {
            const Vec3 added = (i * a + j * b + (Dome::frequency - i - j) * c).normalized();
            if (std::ranges::none_of(directions, [&](const Vec3& other) { return other.dot(added) > 0.9999F; })) {
                directions.push_back(added);
            }
        }
    }
}

std::vector<Vec3> geodesicDirections() {
    const std::vector<Vec3> corners = icosahedronCorners();
    const auto joined = [&](std::size_t a, std::size_t b) { return corners[a].dot(corners[b]) > 0.4F; };
    std::vector<Vec3> directions;
    for (std::size_t a = 0; a < corners.size(); ++a) {
        for (std::size_t b = 0; b < a; ++b) {
            for (std::size_t c = 0; c < b; ++c) {
                if (joined(a, b) && joined(b, c) && joined(a, c)) {
                    addFace(corners[a], corners[b], corners[c], directions);
                }
            }
        }
    }
    return directions;
}

/// The mean radiance of each light. Where the probe shows none of this kind, the mean of all that it shows stands in.
std::vector<Rgb> meansOf(const std::vector<Vec4>& sums) {
    constexpr float trace = 1e-5F;
    Vec4 all = Vec4::Zero();
    for (const Vec4& sum : sums) {
        all += sum;
    }
    const Rgb mean = all.head<3>() / std::max(all.w(), trace);
    std::vector<Rgb> means;
    means.reserve(sums.size());
    for (const Vec4& sum : sums) {
        means.emplace_back((sum.head<3>() + trace * mean) / (sum.w() + trace));
    }
    return means;
}

} // namespace

const Dome& Dome::shared() {
    static const Dome dome;
    return dome;
}

Dome::Dome() : directions_(geodesicDirections()), solidAngles_(directions_.size()), taps_(directions_.size()) {
    const float edge = std::cos(1.1F * domeSpacingRad);
    std::vector<std::pair<int, float>> near;
    for (int pixel = 0; pixel < mapWidth * mapHeight; ++pixel) {
        const int row = pixel / mapWidth;
        const Vec3 towards = latLongDirection({(pixel % mapWidth + 0.5F) / mapWidth, (row + 0.5F) / mapHeight});
        near.clear();
        float total = 0;
        for (int light = 0; light < count(); ++light) {
            if (const float inside = directions_[light].dot(towards) - edge; inside > 0) {
                near.emplace_back(light, inside * inside);
                total += inside * inside;
            }
        }
        for (const auto& [light, weight] : near) {
            taps_[light].push_back({pixel, weight / total * latLongSolidAngle(row, mapWidth, mapHeight)});
            solidAngles_[light] += taps_[light].back().solidAngle;
        }
    }
}

float Dome::radiusRad() {
    return 0.56F * domeSpacingRad;
}

std::vector<Vec3> Dome::raysOf(int light) const {
    constexpr int rayCount = 8;
    // Each light's pattern is turned differently, so that the rays of neighbours do not line up.
    const Mat3 frame = frameAround(directions_[light]) *
                       Eigen::AngleAxisf(std::numbers::phi_v<float> * static_cast<float>(light), Vec3::UnitZ());
    std::vector<Vec3> rays;
    rays.reserve(rayCount);
    for (int i = 0; i < rayCount; ++i) {
        rays.emplace_back(frame * spiralDirection(i, rayCount, std::cos(radiusRad())));
    }
    return rays;
}

DomeLight Dome::weigh(const RgbImage& map, const Image<float>& openShares) const {
    assert(map.width == mapWidth && map.height == mapHeight && openShares.pixels.size() == map.pixels.size());
    std::vector<Vec4> sky(directions_.size(), Vec4::Zero());
    std::vector<Vec4> surfaces = sky;
    for (int light = 0; light < count(); ++light) {
        for (const Tap& tap : taps_[light]) {
            const Rgb& radiance = map.pixels[tap.pixel];
            const Vec4 flux = tap.solidAngle * Vec4(radiance.x(), radiance.y(), radiance.z(), 1);
            sky[light] += openShares.pixels[tap.pixel] * flux;
            surfaces[light] += (1 - openShares.pixels[tap.pixel]) * flux;
        }
    }
    return {meansOf(sky), meansOf(surfaces)};
}

Image<float> openSharesOf(const PlacedProbe& probe) {
    RgbImage open(probe.pixels.width, probe.pixels.height, Rgb::Zero());
    for (std::size_t i = 0; i < open.pixels.size(); ++i) {
        open.pixels[i].x() = probe.pixels.pixels[i].mesh < 0 ? 1 : 0;
    }
    Image<float> shares(Dome::mapWidth, Dome::mapHeight, 0);
    std::ranges::transform(resizeLatLong(open, Dome::mapWidth).pixels, shares.pixels.begin(),
                           [](const Rgb& pixel) { return std::clamp(pixel.x(), 0.0F, 1.0F); });
    return shares;
}

RgbImage softMapOf(const LightSet& lights) {
    std::vector<float> gains;
    gains.reserve(lights.lights.size());
    for (const Light& light : lights.lights) {
        gains.push_back(light.shadow == Light::Shadow::Sharp ? 0 : light.gain);
    }
    // Outdoors this runs in every frame, so it is one pass over whole blocks.
    const RgbImage& fine = lights.probe;
    const int block = fine.width / Dome::mapWidth;
    assert(block * Dome::mapWidth == fine.width && block * Dome::mapHeight == fine.height);
    RgbImage map(Dome::mapWidth, Dome::mapHeight, Rgb::Zero());
    for (int y = 0; y < fine.height; ++y) {
        const float share =
            latLongSolidAngle(y, fine.width, fine.height) / latLongSolidAngle(y / block, map.width, map.height);
        for (int column = 0; column < map.width; ++column) {
            Rgb sum = Rgb::Zero();
            for (int x = column * block; x < (column + 1) * block; ++x) {
                sum += gains[lights.regions.at(x, y)] * fine.at(x, y);
            }
            map.at(column, y / block) += share * sum;
        }
    }
    return map;
}

} // namespace penumbra
