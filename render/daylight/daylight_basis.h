#pragma once

#include "calibration/daylight/estimate/daylight_model.h"
#include "render/lighting/moment_light.h"
#include "render/lighting/site_volume.h"

namespace penumbra {

/// Outdoors, the sun is light 0 and the others are cut from the whole sky, behind the site too. What real surfaces
/// send is in no light: it is all in the ambient volume. The set is that of a clear day at the probe's time.
LightSet daylightLights(const DaylightModel& model, int count, int shadowed);

/// What depends on the sun's place, for a unit of its light.
struct SunStep {
    Shared<DaylightTerm> term;
    std::vector<RadianceFit> ambient;
    Shared<LightVisibility> visibility;
};

/// The irradiance volume of Jensen and others, kept as one term for the sun and one for the sky, so that the light
/// of any moment is a weighted sum and needs no rays.
class DaylightBasis {
public:
    struct Inputs {
        Shared<Site> site;
        Shared<DaylightModel> model;
        Shared<SiteGrid> grid;
        Shared<LightSet> lights; ///< of `daylightLights`, with their gains
        Shared<LightVisibility> visibility;
        bool operator==(const Inputs&) const = default;
    };

    DaylightBasis(Inputs inputs, const Progress& progress);

    [[nodiscard]] const Shared<DaylightModel>& model() const { return in_.model; }

    /// For any thread.
    [[nodiscard]] SunStep stepFor(const Vec3& sunDirection) const;

    /// `sky`, from an all-sky camera, replaces the shape of the model's sky.
    [[nodiscard]] MomentLight lightOf(const SunStep& step, const Daylight& sunAndSky,
                                      const RgbImage* sky = nullptr) const;

private:
    static constexpr int rayCount = 192;
    using RayLight = Eigen::Matrix<float, 3, rayCount>;

    void castRays(const Progress& progress);
    /// The mean of a far map about each ray, without the lights that have shadow maps.
    [[nodiscard]] RayLight farByRay(const RgbImage& far) const;
    [[nodiscard]] std::vector<RadianceFit> gather(const std::vector<Rgb>& pieces, const RayLight& far) const;
    /// Of that part of the sky which the volume holds: the lights with maps take their own share.
    [[nodiscard]] SectorGains ambientGains(const RgbImage& sky) const;
    [[nodiscard]] LightSet relit(const SunStep& step, const Daylight& sunAndSky, const RgbImage* sky) const;

    Inputs in_;
    Eigen::Matrix<float, rayCount, 9> terms_;
    std::vector<int> rayOfFarPixel_;
    std::vector<int> hits_; ///< for each ray of each node, a piece of the model or one of the constants in the source
    std::vector<RadianceFit> skyAmbient_;
    std::array<std::vector<RadianceFit>, skySectorCount> sectorAmbient_; ///< the part of it straight from each sector
};

} // namespace penumbra
