#include "render/daylight/daylight_basis.h"

#include "core/parallel.h"
#include "render/lighting/probe_lights.h"

#include <span>

namespace penumbra {
namespace {

constexpr int rayMissed = -1;
constexpr int rayMetUnknown = -2;

Light sunLight(const Daylight& sunAndSky) {
    // Below the horizon it has no power, and its maps are kept where they are well formed.
    const Vec3 direction = sunAndSky.sunDirection.z() > 0 ? sunAndSky.sunDirection : Vec3::UnitZ();
    return {.direction = direction,
            .power = sunAndSky.sun,
            .radiusRad = radians(0.27F),
            .shadow = Light::Shadow::Sharp,
            .lamp = true,
            .samples = {Vec4(direction.x(), direction.y(), direction.z(), 0)}};
}

RgbImage mixedMap(const DaylightTerm& sun, const DaylightTerm& sky, const Daylight& sunAndSky) {
    RgbImage map = sun.radiance;
    for (std::size_t i = 0; i < map.pixels.size(); ++i) {
        map.pixels[i] = map.pixels[i].cwiseProduct(sunAndSky.sun) + sky.radiance.pixels[i].cwiseProduct(sunAndSky.sky);
    }
    return map;
}

void paintSun(LightSet& set, const DaylightModel& model) {
    const Light& sun = set.lights.front();
    const int pixel = latLongIndex(sun.direction, set.probe.width);
    set.regions.pixels[pixel] = 0;
    if (model.pixels().pixels[pixel].piece < 0) {
        set.probe.pixels[pixel] +=
            sun.power / latLongSolidAngle(pixel / set.probe.width, set.probe.width, set.probe.height);
    }
}

} // namespace

LightSet daylightLights(const DaylightModel& model, int count, int shadowed) {
    const Daylight clear = model.clearDay(model.probeLight().sunDirection);
    LightSet set = lightsFromProbe(placeProbe(model.skyShape(), model.position(), Site(Model())),
                                   std::max(count - 1, 1), std::max(shadowed - 1, 0), CutRule::Adaptive);
    for (Light& light : set.lights) {
        light.power = light.power.cwiseProduct(clear.sky);
        light.shadow = std::min(light.shadow, Light::Shadow::Soft);
    }
    for (std::int16_t& region : set.regions.pixels) {
        ++region;
    }
    set.lights.insert(set.lights.begin(), sunLight(clear));
    set.probe = mixedMap(model.sunTerm(clear.sunDirection), model.skyTerm(), clear);
    paintSun(set, model);
    return set;
}

DaylightBasis::DaylightBasis(Inputs inputs, const Progress& progress) : in_(std::move(inputs)) {
    std::vector<Vec3> rays(rayCount);
    for (int ray = 0; ray < rayCount; ++ray) {
        rays[ray] = spiralDirection(ray, rayCount);
        terms_.row(ray) = fitTerms(rays[ray]) * 4 * pi / rayCount;
    }
    for (int i = 0; i < Surfels::farWidth * Surfels::farWidth / 2; ++i) {
        const Vec3 direction = latLongCentre(i, Surfels::farWidth);
        const auto nearest = std::ranges::max_element(rays, {}, [&](const Vec3& ray) { return ray.dot(direction); });
        rayOfFarPixel_.push_back(static_cast<int>(nearest - rays.begin()));
    }
    castRays(progress);
    const DaylightTerm& sky = in_.model->skyTerm();
    const RayLight far = farByRay(sky.far);
    skyAmbient_ = gather(sky.pieces, far);
    for (int sector = 0; sector < skySectorCount; ++sector) {
        progress.throwIfCancelled();
        RayLight part = RayLight::Zero();
        for (int ray = 0; ray < rayCount; ++ray) {
            if (rays[ray].z() > 0 && skySectorOf(rays[ray]) == sector) {
                part.col(ray) = far.col(ray);
            }
        }
        sectorAmbient_.at(sector) = gather({}, part);
    }
}

void DaylightBasis::castRays(const Progress& progress) {
    const SiteGrid& nodes = *in_.grid;
    hits_.assign(nodes.source.size() * rayCount, rayMissed);
    std::vector<Vec3> rays(rayCount);
    for (int ray = 0; ray < rayCount; ++ray) {
        rays[ray] = spiralDirection(ray, rayCount);
    }
    const auto castFrom = [&](int node) {
        if (nodes.source[node] != node) {
            return;
        }
        const Vec3 at = nodes.grid.position(node);
        const std::vector<std::optional<RayHit>> found = in_.site->casters().rays.castFan(at, rays);
        for (int ray = 0; ray < rayCount; ++ray) {
            if (const std::optional<RayHit>& hit = found[ray]) {
                const int piece = in_.model->surfels().find(
                    {at + hit->distance * rays[ray], hit->normalAgainst(rays[ray]), hit->mesh});
                hits_[node * rayCount + ray] = piece >= 0 ? piece : rayMetUnknown;
            }
        }
    };
    parallelFor(nodes.grid.count(), castFrom, progress);
}

DaylightBasis::RayLight DaylightBasis::farByRay(const RgbImage& far) const {
    const LightSet& set = *in_.lights;
    const int step = set.regions.width / far.width;
    RayLight sums = RayLight::Zero();
    Eigen::Matrix<float, rayCount, 1> angles = Eigen::Matrix<float, rayCount, 1>::Constant(1e-9F);
    for (int y = 0; y < set.regions.height; ++y) {
        const float solidAngle = latLongSolidAngle(y, set.regions.width, set.regions.height);
        for (int x = 0; x < set.regions.width; ++x) {
            const Light& light = set.lights[set.regions.at(x, y)];
            const float kept = 2 * y >= set.regions.height ? 1 : light.shadow == Light::Shadow::Field ? light.gain : 0;
            const int ray = rayOfFarPixel_[y / step * far.width + x / step];
            sums.col(ray) += kept * solidAngle * far.at(x / step, y / step);
            angles[ray] += solidAngle;
        }
    }
    return sums * angles.cwiseInverse().asDiagonal();
}

/// Without `pieces` the surfaces are black.
std::vector<RadianceFit> DaylightBasis::gather(const std::vector<Rgb>& pieces, const RayLight& far) const {
    Rgb usual = Rgb::Zero();
    for (const Rgb& piece : pieces) {
        usual += piece / pieces.size();
    }
    std::vector<int> rays;
    for (int ray = 0; ray < rayCount; ++ray) {
        if (!pieces.empty() || !far.col(ray).isZero(0)) {
            rays.push_back(ray);
        }
    }
    const std::vector<int>& source = in_.grid->source;
    std::vector<RadianceFit> fits(source.size());
    parallelFor(static_cast<int>(source.size()), [&](int node) {
        Eigen::Matrix<float, 4, 9> sum = Eigen::Matrix<float, 4, 9>::Zero();
        for (const int ray : source[node] == node ? std::span(rays) : std::span<int>()) {
            const int hit = hits_[node * rayCount + ray];
            const Rgb radiance = hit == rayMissed              ? Rgb(far.col(ray))
                                 : hit >= 0 && !pieces.empty() ? pieces[hit]
                                                               : usual;
            sum.noalias() += Vec4(radiance.x(), radiance.y(), radiance.z(), 0) * terms_.row(ray);
        }
        fits[node] = sum.topRows<3>();
    });
    for (std::size_t node = 0; node < fits.size(); ++node) {
        fits[node] = fits[source[node]];
    }
    return fits;
}

SunStep DaylightBasis::stepFor(const Vec3& sunDirection) const {
    auto term = std::make_shared<const DaylightTerm>(in_.model->sunTerm(sunDirection));
    auto visibility = std::make_shared<LightVisibility>(*in_.visibility);
    visibility->front() = gatherVisibility(*in_.grid, *in_.site, {{sunLight({sunDirection})}}).front();
    return {term, gather(term->pieces, farByRay(term->far)), std::move(visibility)};
}

LightSet DaylightBasis::relit(const SunStep& step, const Daylight& sunAndSky, const RgbImage* sky) const {
    const DaylightModel& model = *in_.model;
    const LightSet& clear = *in_.lights;
    const float sunGain = clear.lights.front().gain;
    LightSet set{clear.lights, mixedMap(*step.term, model.skyTerm(), {{}, sunGain * sunAndSky.sun, sunAndSky.sky}),
                 clear.regions};
    const int probesSun = latLongIndex(clear.lights.front().direction, set.regions.width);
    set.regions.pixels[probesSun] = set.regions.pixels[probesSun ^ 1];
    const Rgb scale = sunAndSky.sky.cwiseQuotient(model.clearDay(model.probeLight().sunDirection).sky.cwiseMax(1e-12F));
    for (Light& light : set.lights) {
        light.power = sky != nullptr ? Rgb::Zero() : Rgb(light.power.cwiseProduct(scale));
    }
    if (sky != nullptr) {
        const Rgb perUnit = sunAndSky.sky.cwiseQuotient(levelIrradiance(*sky).cwiseMax(1e-12F));
        const int coarser = set.probe.width / sky->width;
        std::vector<Rgb> onLevel(set.lights.size(), Rgb::Zero());
        for (int y = 0; y < set.probe.height / 2; ++y) {
            const float solidAngle = latLongSolidAngle(y, set.probe.width, set.probe.height);
            const float cosine = latLongCentre(y * set.probe.width, set.probe.width).z();
            for (int x = 0; x < set.probe.width; ++x) {
                const Rgb radiance = perUnit.cwiseProduct(sky->at(x / coarser, y / coarser));
                set.lights[set.regions.at(x, y)].power += solidAngle * radiance;
                onLevel[set.regions.at(x, y)] += solidAngle * cosine * radiance;
                if (model.pixels().at(x, y).piece < 0) {
                    set.probe.at(x, y) = radiance;
                }
            }
        }
        // A light keeps its direction though a bright cloud lies at the edge of its region. It must still give level
        // ground what the region does, or the sun's shadows would be too light or too dark.
        for (std::size_t i = 0; i < set.lights.size(); ++i) {
            Light& light = set.lights[i];
            light.power =
                (onLevel[i] / std::max(light.direction.z(), 1e-3F)).cwiseMax(light.power / 2).cwiseMin(2 * light.power);
        }
    }
    set.lights.front() = sunLight({step.term->sunDirection, sunAndSky.sun});
    set.lights.front().gain = sunGain;
    paintSun(set, model);
    return set;
}

SectorGains DaylightBasis::ambientGains(const RgbImage& sky) const {
    const LightSet& set = *in_.lights;
    const RgbImage& usual = in_.model->skyTerm().far;
    const int width = set.regions.width;
    SectorGains now;
    now.fill(Rgb::Constant(1e-9F));
    SectorGains before = now;
    const Rgb perUnit = levelIrradiance(sky).cwiseMax(1e-12F).cwiseInverse();
    for (int y = 0; y < sky.height / 2; ++y) {
        for (int x = 0; x < sky.width; ++x) {
            if (set.lights[set.regions.at(x * width / sky.width, y * width / sky.width)].shadow ==
                Light::Shadow::Field) {
                const Vec3 direction = latLongCentre(y * sky.width + x, sky.width);
                const float weight = latLongSolidAngle(y, sky.width, sky.height) * direction.z();
                const int sector = skySectorOf(direction);
                now.at(sector) += weight * perUnit.cwiseProduct(sky.at(x, y));
                before.at(sector) += weight * usual.at(x * usual.width / sky.width, y * usual.width / sky.width);
            }
        }
    }
    for (int sector = 0; sector < skySectorCount; ++sector) {
        now.at(sector) = now.at(sector).cwiseQuotient(before.at(sector)).cwiseMin(200.0F);
    }
    return now;
}

MomentLight DaylightBasis::lightOf(const SunStep& step, const Daylight& sunAndSky, const RgbImage* sky) const {
    using Flat = Eigen::Map<const Eigen::Array<float, 27, 1>>;
    const auto everyTerm = [](const Rgb& colour) { return Eigen::Array<float, 27, 1>(colour.replicate<9, 1>()); };
    const Rgb sun = in_.lights->lights.front().gain * sunAndSky.sun;
    auto ambient = std::make_shared<std::vector<RadianceFit>>(skyAmbient_.size(), RadianceFit::Zero());
    const auto add = [&](const std::vector<RadianceFit>& term, const Rgb& colour) {
        const Eigen::Array<float, 27, 1> weights = everyTerm(colour);
        for (std::size_t node = 0; node < term.size(); ++node) {
            Eigen::Map<Eigen::Array<float, 27, 1>>((*ambient)[node].data()) += weights * Flat(term[node].data());
        }
    };
    add(step.ambient, sun);
    add(skyAmbient_, sunAndSky.sky);
    const std::optional<SectorGains> sectors = sky != nullptr ? std::optional(ambientGains(*sky)) : std::nullopt;
    for (int sector = 0; sectors && sector < skySectorCount; ++sector) {
        add(sectorAmbient_.at(sector), sunAndSky.sky.cwiseProduct(sectors->at(sector) - Rgb::Ones()));
    }
    return {std::make_shared<LightSet>(relit(step, sunAndSky, sky)),
            std::move(ambient),
            {Shared<RgbImage>(step.term, &step.term->radiance),
             Shared<RgbImage>(in_.model, &in_.model->skyTerm().radiance)},
            {sun, sunAndSky.sky}};
}

} // namespace penumbra
