#include "calibration/daylight/estimate/daylight_model.h"

#include "calibration/daylight/estimate/probe_albedo.h"
#include "core/parallel.h"
#include "core/quantile.h"

#include <QCoreApplication>

namespace penumbra {
namespace {

struct ModelText {
    Q_DECLARE_TR_FUNCTIONS(Daylight)
};

using ModelPixels = Image<DaylightModel::Pixel>;

ModelPixels castFromProbe(const RayCaster& rays, const Vec3& position, const Progress& progress) {
    constexpr int width = DaylightModel::mapWidth;
    constexpr float clearance = 1e-3F;
    ModelPixels pixels(width, width / 2, {.spot = {Vec3::Zero(), Vec3::Zero()}});
    const auto castOne = [&](int i) {
        const Vec3 direction = latLongCentre(i, width);
        if (const auto hit = rays.cast(position + clearance * direction, direction)) {
            pixels.pixels[i].spot = {position + (hit->distance + clearance) * direction, hit->normalAgainst(direction),
                                     hit->mesh};
        }
    };
    parallelFor(width * width / 2, castOne, progress);
    return pixels;
}

float nearMetresOf(const ModelPixels& pixels, const Vec3& position) {
    std::vector<float> distances;
    for (const DaylightModel::Pixel& pixel : pixels.pixels) {
        if (pixel.spot.mesh >= 0) {
            distances.push_back((pixel.spot.position - position).norm());
        }
    }
    return std::max(quantile(std::move(distances), 0.4), 0.25F);
}

bool sameSurface(const Surfels::Spot& a, const Surfels::Spot& b) {
    const Vec3 apart = b.position - a.position;
    const float off = apart.dot(a.normal);
    return a.normal.dot(b.normal) > 0.8F && off * off <= 0.25F * apart.squaredNorm();
}

template <class Value>
bool allNeighbours(const Image<Value>& map, int x, int y, const auto& alike) {
    for (int row = std::max(y - 1, 0); row <= std::min(y + 1, map.height - 1); ++row) {
        for (int column = x - 1; column <= x + 1; ++column) {
            if (!alike(map.at(x, y), map.at((column + map.width) % map.width, row))) {
                return false;
            }
        }
    }
    return true;
}

/// After Kasten and Young, 1989.
float airMass(const Vec3& sunDirection) {
    const float sine = std::clamp(sunDirection.z(), 0.0F, 1.0F);
    return 1 / (sine + 0.50572F * std::pow(degrees(std::asin(sine)) + 6.07995F, -1.6364F));
}

} // namespace

bool awayFromShadowEdge(const Image<float>& direct, int x, int y) {
    return allNeighbours(direct, x, y, [](float a, float b) { return (a > 0) == (b > 0); });
}

DaylightModel::DaylightModel(const Probe& probe, const RayCaster& rays, Warnings& warnings, const Progress& progress)
    : rays_(&rays), position_(probe.position), pixels_(castFromProbe(rays, probe.position, progress)),
      surfels_(rays, probe.position, nearMetresOf(pixels_, probe.position)) {
    findLight(probe, warnings);
    for (Pixel& pixel : pixels_.pixels) {
        pixel.piece = pixel.spot.mesh >= 0 ? surfels_.add(pixel.spot) : -1;
    }
    surfels_.link(progress);
    findAlbedos(probe.radiance, sunOnPixels(probeLight_.sunDirection), warnings, probe.file);
    progress.throwIfCancelled();

    const Rgb level = probeLight_.sky + probeLight_.sunDirection.z() * probeLight_.sun;
    farGround_ = RgbImage(mapWidth, mapWidth / 2, Rgb::Zero());
    RgbImage far = sky_.shape;
    for (std::size_t i = far.pixels.size() / 2; i < far.pixels.size(); ++i) {
        far.pixels[i] = farGround_.pixels[i] = sky_.far.pixels[i].cwiseQuotient(level.cwiseMax(1e-12F));
    }
    skyTerm_ = solve(std::move(far), std::vector<float>(surfels_.count()), {mapWidth, mapWidth / 2, 0});
    findSectorShares();
}

void DaylightModel::findLight(const Probe& probe, Warnings& warnings) {
    if (probe.sunDirection.z() <= 0) {
        throw InputError(probe.file,
                         ModelText::tr("By its time and the site's place, the probe was taken at night: the sun stood "
                                       "%L1° below the horizon.")
                             .arg(degrees(std::asin(std::min(-probe.sunDirection.z(), 1.0F))), 0, 'f', 0),
                         ModelText::tr("Check the probe's time, its offset and the signs of latitude and longitude, "
                                       "or take a probe by day."));
    }
    Image<std::uint8_t> open(mapWidth, mapWidth / 2, 0);
    std::ranges::transform(pixels_.pixels, open.pixels.begin(), [](const Pixel& p) { return p.spot.mesh < 0 ? 1 : 0; });
    std::optional<ProbeSky> sky = separateSky(probe.radiance, open);
    if (!sky) {
        throw InputError(probe.file,
                         ModelText::tr("The probe shows no sky: it is black there, or real models hide it."),
                         ModelText::tr("Check the probe's position, remove any model of the sky, or choose indoor "
                                       "lighting."));
    }
    sky_ = std::move(*sky);
    probeLight_ = {probe.sunDirection, Rgb::Zero(), sky_.irradiance};
    if (!sky_.sun) {
        return;
    }
    const float offDeg = degrees(std::acos(std::min(sky_.sun->direction.dot(probe.sunDirection), 1.0F)));
    const bool strong = luminance(sky_.sun->irradiance) > 0.5F * luminance(sky_.irradiance);
    if (offDeg < 5 || strong) {
        probeLight_.sun = sky_.sun->irradiance;
    }
    if (offDeg > 1 && strong) {
        probeLight_.sunDirection = sky_.sun->direction;
    }
    if (offDeg > 2 && strong) {
        warnings.push_back({probe.file,
                            ModelText::tr("The probe's sun is %L1° from where its time and the site's place put it.")
                                .arg(offDeg, 0, 'f', 1),
                            ModelText::tr("Shadows will fall the wrong way. Check the probe's time and its offset, and "
                                          "find north in the daylight wizard.")});
    }
}

void DaylightModel::findAlbedos(const RgbImage& probe, const Image<float>& direct, Warnings& warnings,
                                const Path& file) {
    parallelFor(pixels_.height, [&](int y) {
        for (int x = 0; x < mapWidth; ++x) {
            pixels_.at(x, y).sound = pixels_.at(x, y).piece >= 0 && awayFromShadowEdge(direct, x, y) &&
                                     allNeighbours(pixels_, x, y, [](const Pixel& a, const Pixel& b) {
                                         return sameSurface(a.spot, b.spot);
                                     });
        }
    });
    const RgbImage far = shrunkLatLong(sky_.far, Surfels::farWidth);
    ProbeBalance balance(probe, pixels_, surfels_, direct);
    balance.settle(far, probeLight_);
    // A probe that stood in the shade, or whose sun is clipped, still shows the sun's strength in its shadows.
    const std::optional<Rgb> byShadows = balance.sunByShadows();
    if (byShadows && luminance(*byShadows) > 1.4F * luminance(probeLight_.sun) + 0.2F * luminance(probeLight_.sky)) {
        if (!rays_->blocked(position_, probeLight_.sunDirection)) {
            warnings.push_back({file,
                                ModelText::tr("The probe's sun is weaker than its shadows show; it may be clipped."),
                                ModelText::tr("Its strength is taken from the shadows, which is less exact.")});
        }
        probeLight_.sun = *byShadows;
        balance.settle(far, probeLight_);
    }
    albedos_ = balance.albedos();
    const RgbImage indirect = spreadOverPixels(balance.indirect());
    for (std::size_t i = 0; i < probe.pixels.size(); ++i) {
        if (Pixel& pixel = pixels_.pixels[i]; pixel.piece >= 0) {
            const Rgb irradiance = (indirect.pixels[i] + direct.pixels[i] * probeLight_.sun).cwiseMax(1e-12F);
            pixel.albedo = pixel.sound ? Rgb(pi * probe.pixels[i].cwiseQuotient(irradiance)) : albedos_[pixel.piece];
        }
    }
}

void DaylightModel::findSectorShares() {
    shares_.resize(surfels_.count());
    const std::vector<Rgb> black(surfels_.count(), Rgb::Zero());
    // Three sectors at a time, one in each channel.
    for (int first = 0; first < skySectorCount; first += 3) {
        RgbImage far(Surfels::farWidth, Surfels::farWidth / 2, Rgb::Zero());
        for (int i = 0; i < std::ssize(far.pixels) / 2; ++i) {
            if (const int channel = skySectorOf(latLongCentre(i, far.width)) - first; channel >= 0 && channel < 3) {
                far.pixels[i][channel] = luminance(skyTerm_.far.pixels[i]);
            }
        }
        const std::vector<Rgb> received = surfels_.gather(black, far);
        for (int piece = 0; piece < surfels_.count(); ++piece) {
            std::ranges::copy(received[piece], shares_[piece].begin() + first);
        }
    }
}

Image<float> DaylightModel::sunOnPixels(const Vec3& sunDirection) const {
    Image<float> direct(mapWidth, mapWidth / 2, 0);
    parallelFor(static_cast<int>(direct.pixels.size()), [&](int i) {
        direct.pixels[i] = pixels_.pixels[i].piece >= 0 ? surfels_.sunAt(pixels_.pixels[i].spot, sunDirection) : 0;
    });
    return direct;
}

/// Blurred along each surface, so that the pieces do not show.
RgbImage DaylightModel::spreadOverPixels(const std::vector<Rgb>& onPieces) const {
    RgbImage map(mapWidth, mapWidth / 2, Rgb::Zero());
    std::ranges::transform(pixels_.pixels, map.pixels.begin(),
                           [&](const Pixel& pixel) { return pixel.piece >= 0 ? onPieces[pixel.piece] : Rgb::Zero(); });
    constexpr int reach = 6;
    for (const int down : {0, 1}) {
        const RgbImage before = map;
        parallelFor(map.height, [&](int y) {
            for (int x = 0; x < mapWidth; ++x) {
                Vec4 sum = Vec4::Zero();
                for (int step = -reach; step <= reach && pixels_.at(x, y).piece >= 0; ++step) {
                    const int column = (x + step * (1 - down) + mapWidth) % mapWidth;
                    const int row = std::clamp(y + step * down, 0, map.height - 1);
                    if (step == 0 || sameSurface(pixels_.at(x, y).spot, pixels_.at(column, row).spot)) {
                        sum += before.at(column, row).homogeneous();
                    }
                }
                map.at(x, y) = sum.head<3>() / std::max(sum.w(), 1.0F);
            }
        });
    }
    return map;
}

DaylightTerm DaylightModel::solve(RgbImage far, const std::vector<float>& direct, Image<float> directOnPixels) const {
    DaylightTerm term{.far = shrunkLatLong(far, Surfels::farWidth), .direct = std::move(directOnPixels)};
    std::vector<Rgb> indirect(surfels_.count(), Rgb::Zero());
    term.pieces = indirect;
    for (int bounce = 0; bounce < 6; ++bounce) {
        if (bounce > 0) {
            indirect = surfels_.gather(term.pieces, term.far);
        }
        for (int piece = 0; piece < surfels_.count(); ++piece) {
            term.pieces[piece] = albedos_[piece].cwiseProduct(indirect[piece] + Rgb::Constant(direct[piece])) / pi;
        }
    }
    term.irradiance = spreadOverPixels(indirect);
    term.radiance = std::move(far);
    for (std::size_t i = 0; i < pixels_.pixels.size(); ++i) {
        if (const Pixel& pixel = pixels_.pixels[i]; pixel.piece >= 0) {
            term.irradiance.pixels[i] += Rgb::Constant(term.direct.pixels[i]);
            term.radiance.pixels[i] = pixel.albedo.cwiseMin(1.0F).cwiseProduct(term.irradiance.pixels[i]) / pi;
        }
    }
    return term;
}

DaylightTerm DaylightModel::sunTerm(const Vec3& sunDirection) const {
    RgbImage far = farGround_;
    for (Rgb& pixel : far.pixels) {
        pixel *= std::max(sunDirection.z(), 0.0F);
    }
    DaylightTerm term = solve(std::move(far), surfels_.sunOnPieces(sunDirection), sunOnPixels(sunDirection));
    term.sunDirection = sunDirection;
    return term;
}

Daylight DaylightModel::clearDay(const Vec3& sunDirection) const {
    const Rgb depthPerAirMass(0.11F, 0.16F, 0.26F);
    const bool sunny = luminance(probeLight_.sun) > luminance(probeLight_.sky);
    const Rgb sun = sunny ? probeLight_.sun : Rgb::Constant(3 * luminance(probeLight_.sky));
    const Rgb dimming = (depthPerAirMass * (airMass(probeLight_.sunDirection) - airMass(sunDirection))).array().exp();
    // The sky fades to the end of civil twilight, at 6 degrees below the horizon.
    const auto skyAt = [](const Vec3& towards) { return std::pow(std::max(towards.z() + 0.105F, 0.0F), 0.8F) + 1e-3F; };
    return {sunDirection, sunDirection.z() > 0 ? Rgb(sun.cwiseProduct(dimming)) : Rgb::Zero(),
            probeLight_.sky * skyAt(sunDirection) / skyAt(probeLight_.sunDirection)};
}

} // namespace penumbra
