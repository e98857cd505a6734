#pragma once

#include "capture/simulated/outdoors/weather.h"
#include "capture/simulated/site_irradiance.h"
#include "capture/simulated/site_panorama.h"

#include <map>

namespace penumbra {

/// What a pan-tilt camera sees of a site outdoors, at any moment. Light adds, so each tile is traced once under a sun
/// of 1 and once under a sky of 1, when it is first looked at, and a frame only weighs the two. The sun's layer is
/// traced again each minute, a few tiles at a time. The picture depends on the moment alone.
/// One thread at a time may use it.
class OutdoorPanorama {
public:
    /// Reads the model, whose lamps are left off. Throws InputError.
    OutdoorPanorama(const Path& site, const Vec3& eye, PanoramaGrid grid, const Weather& weather, Warnings& warnings);

    /// Right wherever the camera looks. Throws Cancelled.
    const RadiancePanorama& seenAt(double unixSeconds, const Lens& lens, const Mat3& worldFromCamera,
                                   const Progress& progress = {});

private:
    struct Patch {
        int left = 0;
        int top = 0;
        Vec3 middle = Vec3::UnitZ();
        float reach = 0;                 ///< the sine of the angle from its middle to its corners
        std::vector<PackedRadiance> sky; ///< the spare holds the share of the texel that is open sky
        std::vector<PackedRadiance> sun;
        bool open = false;
        double sunSeconds = 0;
    };

    [[nodiscard]] std::vector<Patch*> patchesInView(const Lens& lens, const Mat3& worldFromCamera);
    const SiteIrradiance& sunlightAround(double unixSeconds);
    [[nodiscard]] std::vector<PackedRadiance> traced(const Patch& patch, const SiteIrradiance& light,
                                                     const Vec3& sun) const;
    void mix(const Patch& patch, const SimulatedSky& sky);

    Model site_;
    Vec3 eye_;
    Weather weather_;
    SiteIrradiance skylight_;
    std::map<double, std::unique_ptr<SiteIrradiance>> sunlights_; ///< by the moment of their bounced light
    std::vector<Patch> patches_;
    RadiancePanorama mixed_;
};

} // namespace penumbra
