#include "capture/simulated/outdoors/outdoor_panorama.h"

#include "calibration/daylight/sun_position.h"
#include "capture/footage.h"
#include "capture/simulated/panorama_tracer.h"
#include "core/parallel.h"

#include <bit>

namespace penumbra {
namespace {

constexpr int patchSide = 64;
/// The sun is then never more than a quarter of its own width from its place.
constexpr double shadowStepSeconds = 60;
constexpr double bounceStepSeconds = 900;
constexpr SiteIrradiance::Effort liveEffort{.latticeStepRad = 0.08F, .raysPerNode = 128};

using TexelLanes = float __attribute__((vector_size(16)));
using TexelBits = std::uint32_t __attribute__((vector_size(16)));
using TexelHalves = std::uint16_t __attribute__((vector_size(8)));

PackedRadiance packedLanes(TexelLanes values) {
    return std::bit_cast<PackedRadiance>(
        __builtin_convertvector((std::bit_cast<TexelBits>(values) + 0x8000U) >> 16U, TexelHalves));
}

TexelLanes unpackedLanes(const PackedRadiance& packed) {
    return std::bit_cast<TexelLanes>(__builtin_convertvector(std::bit_cast<TexelHalves>(packed), TexelBits) << 16U);
}

TexelLanes lanesOf(const Rgb& colour, float spare = 0) {
    return TexelLanes{colour.x(), colour.y(), colour.z(), spare};
}

Model readUnlitSite(const Path& file, Warnings& warnings) {
    if (file.empty()) {
        throw InputError({}, CaptureText::tr("The simulated camera has no site to film."),
                         CaptureText::tr("Choose a model with colours in the Devices panel."));
    }
    Model site = readModel(file, UpAxis::Z, warnings);
    for (Mesh& mesh : site.meshes) {
        mesh.material.emission.setZero();
    }
    return site;
}

double middleOfStep(double seconds, double step, double phase = 0) {
    return (std::floor((seconds + phase) / step) + 0.5) * step - phase;
}

} // namespace

OutdoorPanorama::OutdoorPanorama(const Path& site, const Vec3& eye, PanoramaGrid grid, const Weather& weather,
                                 Warnings& warnings)
    : site_(readUnlitSite(site, warnings)), eye_(eye), weather_(weather),
      skylight_(site_, eye, liveEffort, {.sky = Rgb::Ones()}), mixed_{std::move(grid), {}} {
    const PanoramaGrid& texels = mixed_.grid;
    mixed_.texels = {texels.width(), texels.height(), {}};
    for (int top = 0; top < texels.height(); top += patchSide) {
        for (int left = 0; left < texels.width(); left += patchSide) {
            const auto along = [&](float right, float down) {
                return texels.directionAt(Vec2(left, top) + patchSide * Vec2(right, down));
            };
            Patch patch{.left = left, .top = top, .middle = along(0.5F, 0.5F)};
            for (const Vec3& corner : {along(0, 0), along(1, 0), along(0, 1), along(1, 1)}) {
                patch.reach = std::max(patch.reach, 1.1F * (corner - patch.middle).norm());
            }
            patches_.push_back(patch);
        }
    }
}

std::vector<OutdoorPanorama::Patch*> OutdoorPanorama::patchesInView(const Lens& lens, const Mat3& worldFromCamera) {
    Eigen::AlignedBox2d slopes;
    for (const double y : {0.0, lens.cy, lens.height - 1.0}) {
        for (const double x : {0.0, lens.cx, lens.width - 1.0}) {
            slopes.extend(Vec2d(lens.unproject({x, y}).head<2>()));
        }
    }
    const std::array<Vec3d, 4> inward{Vec3d(1, 0, -slopes.min().x()), Vec3d(-1, 0, slopes.max().x()),
                                      Vec3d(0, 1, -slopes.min().y()), Vec3d(0, -1, slopes.max().y())};
    std::vector<Patch*> inView;
    for (Patch& patch : patches_) {
        const Vec3d middle = (worldFromCamera.transpose() * patch.middle).cast<double>();
        const auto within = [&](const Vec3d& side) { return side.normalized().dot(middle) > -patch.reach; };
        if (lens.model == LensModel::Fisheye || std::ranges::all_of(inward, within)) {
            inView.push_back(&patch);
        }
    }
    return inView;
}

const SiteIrradiance& OutdoorPanorama::sunlightAround(double unixSeconds) {
    const double middle = middleOfStep(unixSeconds, bounceStepSeconds);
    std::unique_ptr<SiteIrradiance>& light = sunlights_[middle];
    if (!light) {
        light = std::make_unique<SiteIrradiance>(
            site_, eye_, liveEffort, Daylight{sunDirection(middle, weather_.place).cast<float>(), Rgb::Ones()});
    }
    return *light;
}

std::vector<PackedRadiance> OutdoorPanorama::traced(const Patch& patch, const SiteIrradiance& light,
                                                    const Vec3& sun) const {
    std::vector<PackedRadiance> layer(std::size_t{patchSide} * patchSide);
    traceTile(light, sun, mixed_.grid, {patch.left, patch.top, patchSide},
              [&](int x, int y, const Rgb& radiance, float open) {
                  layer[(y - patch.top) * patchSide + x - patch.left] = packedLanes(lanesOf(radiance, open));
              });
    return layer;
}

void OutdoorPanorama::mix(const Patch& patch, const SimulatedSky& sky) {
    // Clouds are soft, so they are looked up at every eighth texel.
    constexpr int step = 8;
    constexpr int nodes = patchSide / step + 1;
    std::array<std::array<TexelLanes, nodes>, nodes> clouds{};
    for (int row = 0; row < nodes && patch.open; ++row) {
        for (int column = 0; column < nodes; ++column) {
            clouds[row][column] = lanesOf(
                sky.radiance(mixed_.grid.directionAt(Vec2(patch.left + column * step, patch.top + row * step))));
        }
    }
    const TexelLanes skyWeight = lanesOf(sky.light().sky);
    const TexelLanes sunWeight = lanesOf(sky.light().sun);
    const int width = std::min(patchSide, mixed_.texels.width - patch.left);
    for (int y = 0; y < std::min(patchSide, mixed_.texels.height - patch.top); ++y) {
        PackedRadiance* row = &mixed_.texels.at(patch.left, patch.top + y);
        for (int x = 0; x < width; ++x) {
            const TexelLanes underSky = unpackedLanes(patch.sky[y * patchSide + x]);
            TexelLanes sum = underSky * skyWeight + unpackedLanes(patch.sun[y * patchSide + x]) * sunWeight;
            if (underSky[3] > 0) {
                const auto along = [&](const std::array<TexelLanes, nodes>& line) {
                    return line[x / step] +
                           (line[x / step + 1] - line[x / step]) * (static_cast<float>(x % step) / step);
                };
                const TexelLanes upper = along(clouds[y / step]);
                sum += (upper + (along(clouds[y / step + 1]) - upper) * (static_cast<float>(y % step) / step)) *
                       underSky[3];
            }
            row[x] = packedLanes(sum);
        }
    }
}

const RadiancePanorama& OutdoorPanorama::seenAt(double unixSeconds, const Lens& lens, const Mat3& worldFromCamera,
                                                const Progress& progress) {
    std::erase_if(sunlights_,
                  [&](const auto& entry) { return std::abs(entry.first - unixSeconds) > bounceStepSeconds; });
    struct Job {
        Patch* patch;
        double sunSeconds;
        const SiteIrradiance* sunlight;
    };
    const std::vector<Patch*> inView = patchesInView(lens, worldFromCamera);
    std::vector<Job> jobs;
    for (Patch* patch : inView) {
        // Each takes its turn at another part of the minute.
        const double phase =
            std::fmod(static_cast<double>(patch - patches_.data()) * std::numbers::phi, 1) * shadowStepSeconds;
        const double sunSeconds = middleOfStep(unixSeconds, shadowStepSeconds, phase);
        if (patch->sun.empty() || patch->sunSeconds != sunSeconds) {
            jobs.push_back({patch, sunSeconds, &sunlightAround(sunSeconds)});
        }
    }
    constexpr int batch = 32;
    for (int first = 0; first < std::ssize(jobs); first += batch) {
        progress.report(CaptureText::tr("Tracing the light in the site"), static_cast<double>(first) / jobs.size());
        parallelFor(std::min(batch, static_cast<int>(jobs.size()) - first), [&](int index) {
            const Job& job = jobs[first + index];
            Patch& patch = *job.patch;
            if (patch.sky.empty()) {
                patch.sky = traced(patch, skylight_, Vec3::UnitZ());
                patch.open = std::ranges::any_of(patch.sky, [](const PackedRadiance& texel) { return texel[3] != 0; });
            }
            patch.sun = traced(patch, *job.sunlight, sunDirection(job.sunSeconds, weather_.place).cast<float>());
            patch.sunSeconds = job.sunSeconds;
        });
    }
    const SimulatedSky sky = weather_.at(unixSeconds);
    parallelFor(static_cast<int>(inView.size()), [&](int index) { mix(*inView[index], sky); });
    return mixed_;
}

} // namespace penumbra
